export const ISO_SLOTS = 100 * 13 * 32;

/** A slot of its own for each ISO date of this century, and -1 for other text. It is found faster than a map's entry. */
export function isoSlot(text: string): number {
  if (text.length !== 10 || text[0] !== '2' || text[1] !== '0' || text[4] !== '-' || text[7] !== '-') return -1;
  const year = twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  return year < 100 && month < 13 && day < 32 ? (year * 13 + month) * 32 + day : -1;
}

/** Their value, or 100 if they are not digits. */
function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : 100;
}
