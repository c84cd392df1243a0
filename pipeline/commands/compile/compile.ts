// `npm run compile` makes the library and the command, and computes the studies that take no data.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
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
const LOCK = {
  lockfilePath: '.lib.spreadwatch-lock',
  realpath: false,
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

/** In a plain Node, since the loader that runs this file would read all that the script imports a second time. */
async function runScript(script: string, ...args: string[]): Promise<void> {
  const [code] = await once(spawn(process.execPath, [script, ...args], { stdio: 'inherit' }), 'close');
  if (code !== 0) throw new Error(`${script} ended with code ${code}.`);
}

/** What `import 'spreadwatch'` gives: a module and its types for each source file. */
function compileLibrary(): Promise<void> {
  const manifest = createRequire(import.meta.url).resolve('@typescript/native/package.json');
  return runScript(join(dirname(manifest), 'bin/tsc'), '-p', 'tsconfig.build.json');
}

async function compileCommand(): Promise<void> {
  const { bundleCommand } = await import('./bundle-command.ts');
  await bundleCommand();
  await runScript(COMPILED.storeStudies);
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
  await Promise.all([compileLibrary(), compileCommand()]);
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
