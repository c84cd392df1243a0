// `npm run compile` makes the library and the command, and computes the studies that take no data.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import lockfile from 'proper-lockfile';
import { COMPILED } from '../../io/compiled.ts';
import { listFiles } from '../../io/folders.ts';
import { PACKAGE_ROOT } from '../../io/package-root.ts';

const SOURCE_FOLDERS = ['pipeline', 'src/svg'];
const SOURCE_FILES = [
  'package.json',
  'tsconfig.json',
  'tsconfig.build.json',
  // npm's record of the libraries as they are installed, which the lock file may be ahead of.
  'node_modules/.package-lock.json',
];
const RECEIPT = join(COMPILED.folder, '.receipt');
/** The studies keep this process too busy to renew its lock for many seconds on end. */
const LOCK = {
  lockfilePath: '.lib.spreadwatch-lock',
  realpath: false,
  stale: 60_000,
  retries: { retries: 600, maxTimeout: 1000 },
};

async function hashOfSources(): Promise<string> {
  const below = async (folder: string): Promise<string[]> =>
    (await listFiles(folder)).map((file) => `${folder}/${file}`);
  const files = [...SOURCE_FILES.filter(existsSync), ...(await Promise.all(SOURCE_FOLDERS.map(below))).flat()];
  const hash = createHash('sha256');
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

/** What `import 'spreadwatch'` gives: a module and its types for each source file. */
async function compileLibrary(): Promise<void> {
  const manifest = createRequire(import.meta.url).resolve('@typescript/native/package.json');
  const compiler = join(dirname(manifest), 'bin/tsc');
  const [code] = await once(
    spawn(process.execPath, [compiler, '-p', 'tsconfig.build.json'], { stdio: 'inherit' }),
    'close',
  );
  if (code !== 0) throw new Error(`The TypeScript compiler ended with code ${code}.`);
}

async function computeStudies(): Promise<void> {
  // The bundle loads and runs far sooner than its sources.
  const estimator: typeof import('../../publish/jobs/tasks.ts') = await import(pathToFileURL(COMPILED.estimator).href);
  estimator.storeStudiesWithoutData();
}

/** Tells also if a file was deleted, or if an earlier release has compiled over this one. */
async function receiptFor(sources: string): Promise<string> {
  const files = (await listFiles(COMPILED.folder)).filter((file) => file !== basename(RECEIPT));
  return createHash('sha256')
    .update([sources, ...files, textOf(COMPILED.command)].join('\0'))
    .digest('hex');
}

const textOf = (file: string): string => (existsSync(file) ? readFileSync(file, 'utf8') : '');
const isCompiled = async (sources: string): Promise<boolean> => textOf(RECEIPT) === (await receiptFor(sources));

async function compile(sources: string): Promise<void> {
  // The receipt comes last, so that an interrupted compilation is done again.
  rmSync(COMPILED.folder, { recursive: true, force: true });
  const { bundleCommand } = await import('./bundle-command.ts');
  await bundleCommand();
  await Promise.all([compileLibrary(), computeStudies()]);
  writeFileSync(COMPILED.stamp, sources);
  writeFileSync(RECEIPT, await receiptFor(sources));
}

process.chdir(PACKAGE_ROOT);
const sources = await hashOfSources();
if (!(await isCompiled(sources))) {
  const unlock = await lockfile.lock(COMPILED.folder, LOCK);
  // Whoever held the lock may have done it.
  if (!(await isCompiled(sources))) await compile(sources);
  await unlock();
}
