export { inspectFile } from './inspect-file.ts';
export type { ReadResult } from './join.ts';
export { readInputs } from './read-inputs.ts';
export { readSource } from './read-source.ts';
export type { FileRole } from './roles.ts';
export type { InputFile } from './table/input-file.ts';
