import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PACKAGE_ROOT } from './package-root.ts';

const LIB = join(PACKAGE_ROOT, 'lib');

/** What `npm run compile` makes for a run to use. */
export const COMPILED = {
  folder: LIB,
  command: join(LIB, 'pipeline/cli.js'),
  /** What a thread loads to estimate, and to draw charts. */
  estimator: join(LIB, 'command/estimator.js'),
  chartWorker: join(LIB, 'command/chart-worker.js'),
  /** The process that runs Astro. */
  astro: join(LIB, 'command/astro-process.js'),
  /** The script that computes the studies that take no data, and the results of each. */
  storeStudies: join(LIB, 'command/store-studies.js'),
  study: (id: string): string => join(LIB, `command/study-${id}.json`),
  /** A hash of the code and the libraries that all this was made from. */
  stamp: join(LIB, 'command/stamp'),
};

let version: string | undefined;

/** A hash of everything but data and settings that a result depends on. */
export function codeVersion(): string {
  const { v8, icu } = process.versions;
  // The one library that results depend on and that is read at run time, not bundled.
  const countryNames = createRequire(import.meta.url)('i18n-iso-countries/package.json').version;
  // Read once: a server goes on with the code that it has loaded, whatever is compiled meanwhile.
  version ??= createHash('sha256')
    .update(`${v8} ${icu} ${countryNames}`)
    .update(readFileSync(COMPILED.stamp))
    .digest('hex');
  return version;
}
