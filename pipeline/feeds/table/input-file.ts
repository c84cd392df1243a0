import { UserError } from '../../user-error.ts';
import { UNDECODABLE } from './decode.ts';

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
