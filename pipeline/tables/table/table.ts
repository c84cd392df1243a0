import { UserError } from '../../io/user-error.ts';
import type { InputSettings } from '../settings.ts';
import { UNDECODABLE } from './decode.ts';
import type { Header } from './find-header.ts';

export interface InputFile {
  path: string;
  /** What messages call the file. */
  label: string;
}

/** `fileError(file, 'the date is missing.', 7)` says "cases.csv, line 7: the date is missing." */
export function fileError(file: InputFile, problem: string, line?: number): UserError {
  return new UserError(`${file.label}${line === undefined ? '' : `, line ${line}`}: ${problem}`);
}

/** A file's own text, short and on one line, for a message. */
export function quoted(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return `"${shown.replaceAll(UNDECODABLE, '\uFFFD').replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')}"`;
}

const MOST_LISTED = 5;

/** `"a", "b", "c", "d", "e" and 2 more` */
export function listed(texts: string[]): string {
  const more = texts.length > MOST_LISTED ? ` and ${texts.length - MOST_LISTED} more` : '';
  return texts.slice(0, MOST_LISTED).map(quoted).join(', ') + more;
}

/** One way to read a file, with the settings under `input` that choose it. */
export interface Choice {
  meaning: string;
  settings: object;
}

/** The refusal of a file that can be read in several ways. */
export class OpenQuestion extends UserError {
  readonly choices: Choice[];

  constructor(file: InputFile, problem: string, choices: Choice[], line?: number) {
    super(fileError(file, problem, line).message);
    this.choices = choices;
  }
}

/** A file whose header is found. Its rows are streamed, as often as needed. */
export interface Table {
  file: InputFile;
  header: Header;
  settings: InputSettings;
  /** Counts that the settings name may then be in another file. */
  isOneOfSeveral?: boolean;
  /** To look for if it is a list of cases. */
  listColumns?: readonly ListColumn[];
}

/** A column of a publisher's list of cases that says how many cases or deaths a row stands for. */
export interface ListColumn {
  name: string;
  measure: 'cases' | 'deaths';
  field: (table: Table, count: CountFields) => Field<number>;
  /** How many of the list's last days are still filling up. */
  incompleteDays: number;
}

/** Makes the field of a column of counts, which is null where a cell is empty or the column is absent. */
export type CountFields = (column: number | null, sign?: 'not-negative') => Field<number | null>;

export interface Row {
  /** At least as many as the header has names. */
  cells: string[];
  line: number;
  /** The file ends in this row with no line end, so its last cell may be cut short. */
  open: boolean;
}

/** Reads one column's value from a row. */
export type Field<Value> = (row: Row) => Value;

/** The position of the first of these columns that the table has. */
export function findColumn({ file, header }: Table, ...names: string[]): number | null {
  const key = names.map(columnKey).find((name) => header.keys.includes(name));
  if (key === undefined) return null;
  const column = header.keys.indexOf(key);
  if (column === header.keys.lastIndexOf(key)) return column;
  throw fileError(file, `two columns are called ${quoted(header.names[column])}. Rename or remove one.`, header.line);
}

export function columnOf(table: Table, ...names: string[]): number {
  const column = findColumn(table, ...names);
  if (column === null) throw fileError(table.file, `the header has no column ${quoted(names[0])}.`, table.header.line);
  return column;
}

/** The one of `listColumns` for this measure that the table has. */
export function listColumnOf({ header, listColumns }: Table, measure: ListColumn['measure']): ListColumn | undefined {
  return listColumns?.find((column) => column.measure === measure && header.keys.includes(columnKey(column.name)));
}

export function missingColumnError({ file, header }: Table, name: string, setting: string): UserError {
  return fileError(file, `there is no column ${quoted(name)}, which the setting input.${setting} names.`, header.line);
}

export const MONTHS_ADVICE = 'Monthly rows are not supported: rows must be daily or weekly.';

export const NOT_DATA_ADVICE = 'If this is a row of totals, units or notes, remove it.';

/** Says: cases.csv, line 7: "many" in column "cases" is not a number. */
export function cellError({ file, header }: Table, row: Row, column: number, problem: string): UserError {
  const cell = row.cells[column] === '' ? 'the empty cell' : quoted(row.cells[column]);
  return fileError(file, `${cell} in column ${quoted(header.names[column])} ${problem}`, row.line);
}

/** A column's name without what people vary: `"Neue Fälle "`, `neue_faelle` and `NeueFaelle` have the same key. */
export function columnKey(name: string): string {
  // Finding a header asks this of thousands of cells, and Unicode's rules are slow.
  if (/^[ -~]*$/.test(name)) return name.toLowerCase().replace(/[^a-z0-9]+/g, '') || name.trim();
  const key = name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[äöüß]/g, (letter) => ({ ä: 'ae', ö: 'oe', ü: 'ue' })[letter] ?? 'ss')
    .replace(/[^\p{L}\p{N}]/gu, '');
  return key || name.trim();
}

/** A test for a header that has all these columns. */
export function hasColumns(...names: string[]): (keys: string[]) => boolean {
  const wanted = names.map(columnKey);
  return (keys) => wanted.every((key) => keys.includes(key));
}

const LONGEST_NAME = 500;

/** Text on one line, composed, without control characters or space around it: names that look alike are alike. */
export function cleanText(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\u200B\u202A-\u202E\u2066-\u2069\uFEFF\uFFFE\uFFFF]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** A field of names or codes. No word stands for a missing value: `NA` is Namibia. An absent column gives ''. */
export function textField(table: Table, column: number | null): Field<string> {
  if (column === null) return () => '';
  let [lastCell, lastText] = ['', ''];
  return (row) => {
    const cell = row.cells[column];
    if (cell === lastCell) return lastText;
    if (cell.includes(UNDECODABLE)) {
      const advice = 'Save the file as UTF-8, or name its encoding in the setting input.encoding.';
      throw cellError(table, row, column, `has characters in an unknown encoding. ${advice}`);
    }
    if (cell.length > LONGEST_NAME) throw cellError(table, row, column, `is longer than ${LONGEST_NAME} characters.`);
    [lastCell, lastText] = [cell, cleanText(cell)];
    return lastText;
  };
}
