/** Whether the value in which a file ends, with no line end after it, looks as if it had lost digits. */
export function isCutShort(previous: number | null, last: number | null): boolean {
  return previous !== null && (last === null || (previous >= 10 && last * 5 < previous));
}
