export type Cell = string | number | boolean | null;

/** Comma-separated and quoted as in RFC 4180. Text that a spreadsheet would run as a formula gets an apostrophe. */
export function csvText(rows: Cell[][]): string {
  return rows.map((row) => `${csvCells(row)}\n`).join('');
}

/** A row of `csvText`, or a part of one. */
export function csvCells(cells: Cell[]): string {
  return cells.map(csvCell).join(',');
}

const NEEDS_CARE = /^[\s=+\-@]|[",;\t\r\n]/;

/** Numbers are left to `join`, which is quicker at them and writes null as nothing. */
function csvCell(cell: Cell): Cell {
  if (typeof cell !== 'string' || !NEEDS_CARE.test(cell)) return cell;
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  // Semicolons and tabs too: a spreadsheet may split on them.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
