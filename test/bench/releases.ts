import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGE_ROOT } from '../../pipeline/io/package-root.ts';
import { checkOut, compile } from '../support/checkout.ts';

export const RELEASE_1 = '74eb8c1';
export const RELEASE_2 = 'e804e5f';

/** Release 2, compiled. All benchmarks of a run share it. */
export function release2() {
  const folder = join(process.env.SPREADWATCH_BENCH_FOLDER, 'release-2');
  if (!existsSync(folder)) compile(checkOut(RELEASE_2, folder));
  return folder;
}

/** The compiled module of the checkout at `root`. A module that has moved is found under any of its `paths`. */
export function moduleOf(root: string, ...paths: string[]) {
  const file = paths.map((path) => join(root, 'lib/pipeline', `${path}.js`)).find(existsSync);
  return import(pathToFileURL(file).href);
}

/** What `measure` gives today and in release 2. They take turns and the least counts, since a machine's speed drifts. */
export async function besideRelease2(measure: (root: string) => Promise<number>, turns = 3) {
  const least = { now: Infinity, before: Infinity };
  for (let turn = 0; turn < turns; turn++) {
    least.before = Math.min(least.before, await measure(release2()));
    least.now = Math.min(least.now, await measure(PACKAGE_ROOT));
  }
  return least;
}

/** The mean wall time of `work` in clean checkouts of HEAD and of release 2. Installing libraries is not timed. */
export async function fromCleanBesideRelease2(work: (root: string) => unknown) {
  const folder = mkdtempSync(join(process.env.SPREADWATCH_BENCH_FOLDER, 'clean-'));
  const roots = { before: checkOut(RELEASE_2, join(folder, 'before')), now: checkOut('HEAD', join(folder, 'now')) };
  const seconds = { before: 0, now: 0 };
  // In this order, a machine that steadily slows down or speeds up favours neither.
  for (const side of ['before', 'now', 'now', 'before']) {
    for (const made of ['lib', 'dist', '.cache']) rmSync(join(roots[side], made), { recursive: true, force: true });
    const startedAt = performance.now();
    await work(roots[side]);
    seconds[side] += (performance.now() - startedAt) / 1000 / 2;
  }
  return seconds;
}

export function cpuSeconds(work: () => unknown) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** The series of one built-in source, as the checkout at `root` reads them, and that checkout's default settings. */
export async function readFeed(root: string, id: string) {
  const { settingsSchema } = await moduleOf(root, 'index');
  const { BUILT_IN_SOURCES } = await moduleOf(root, 'sources/list');
  const { readFolder } = await moduleOf(root, 'sources/read/read-source', 'feeds/read-folder');
  const { adjustSeries } = await moduleOf(root, 'domain/adjust/adjust-series', 'series/adjust/adjust-series');
  const settings = settingsSchema.parse({});
  const feeds = join(process.env.SPREADWATCH_REFERENCE_DATA, 'feeds');
  const wanted = BUILT_IN_SOURCES.filter((source) => source.id === id);
  const [{ series }] = await readFolder(feeds, wanted, false, settings.input);
  return { series, adjusted: series.map(adjustSeries), settings };
}
