export type Cell = string | number | boolean | null;

/** Comma-separated and quoted as in RFC 4180. Text that a spreadsheet would run as a formula gets an apostrophe. */
export function csvText(rows: Cell[][]): string {
  return rows.map((row) => `${row.map(csvCell).join(',')}\n`).join('');
}

function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return cell === null ? '' : String(cell);
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  // Semicolons and tabs too: a spreadsheet may split on them.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
