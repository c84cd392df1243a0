import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { listFiles } from '../../lib/pipeline/io/folders.js';
import { RKI } from '../../lib/pipeline/sources/rki/covid-19.js';
import { checkOut, compile } from '../support/checkout.ts';
import { measureCommand } from './measure-command.ts';
import { RELEASE_1, RELEASE_2 } from './releases.ts';
import { hold, holdToRelease2 } from './target.ts';

// Compiling and building from a clean checkout of HEAD, beside the same for the releases. Installing libraries is not timed.

const today = join(process.env.SPREADWATCH_REFERENCE_DATA, 'feeds');
const cwd = mkdtempSync(join(tmpdir(), 'spreadwatch-bench-'));
const FIVE_SOURCES = ['--only', 'rki,rki-influenza,rki-rsv,who,jhu'];
/** Only a place with recent data gets charts and a preview image, so the largest site is that of such a day. */
const MOST_SOURCES_CURRENT = '2026-05-10';

const reportsIn = (name: string) =>
  JSON.parse(readFileSync(join(cwd, name, 'data/v1/index.json'), 'utf8')).reports.length;

const build = (name: string, from: string[], root?: string) =>
  measureCommand(['build', ...from, '--workers', '2', '--out', name, '--cache', `${name}-cache`], cwd, root);

/** The feeds without the last date of any RKI file. */
function writeYesterdaysFeeds(folder: string) {
  cpSync(today, folder, { recursive: true });
  for (const { name } of RKI.files.filter(({ replaces }) => !replaces)) {
    const [header, ...rows] = readFileSync(join(today, name), 'utf8').trimEnd().split('\n');
    const last = rows
      .map((row) => row.split(',')[0])
      .sort()
      .at(-1);
    rmSync(join(folder, name));
    writeFileSync(join(folder, name), [header, ...rows.filter((row) => !row.startsWith(last)), ''].join('\n'));
  }
}

async function hashOf(folder: string) {
  const hash = createHash('sha256');
  for (const file of await listFiles(folder)) hash.update(file).update(readFileSync(join(folder, file)));
  return hash.digest('hex');
}

async function holdSizes(site: string, mostMegabytes: number) {
  const files = await listFiles(site);
  const bytes = files.reduce((sum, file) => sum + statSync(join(site, file)).size, 0);
  hold(`The whole site, ${files.length} files`, bytes / 1e6, 'MB', { atMost: mostMegabytes });
  const gzipped = (file: string) => gzipSync(readFileSync(join(site, file))).length / 1000;
  const reports = files.filter((file) => /^(jhu|rki|who|de)\/[^/]+\/index\.html$/.test(file));
  const largest = reports.map((file) => ({ file, size: gzipped(file) })).reduce((a, b) => (a.size > b.size ? a : b));
  hold(`The largest report, ${largest.file}, gzipped`, largest.size, 'kB', { atMost: 150 });
}

/** Deletes what was compiled before, as a new checkout would lack it. */
async function compileAndBuild(root: string, name: string, from: string[]) {
  rmSync(join(root, 'lib'), { recursive: true, force: true });
  const startedAt = performance.now();
  compile(root);
  const { megabytes } = await build(name, from, root);
  return { seconds: (performance.now() - startedAt) / 1000, megabytes };
}

try {
  const [release1, release2, head] = [RELEASE_1, RELEASE_2, 'HEAD'].map((commit) =>
    checkOut(commit, join(cwd, commit)),
  );
  const towns = { now: 0, before: 0 };
  const example = ['--input', resolve('examples/outbreak.csv')];
  for (const turn of [1, 2, 3]) {
    towns.before += (await compileAndBuild(release1, `towns-before-${turn}`, example)).seconds / 3;
    towns.now += (await compileAndBuild(head, `towns-now-${turn}`, example)).seconds / 3;
  }
  const times = `${towns.now.toFixed(1)} s against ${towns.before.toFixed(1)} s`;
  hold(`Two towns, ${times}`, towns.now / towns.before, "of release 1's time", { atMost: 0.6 });

  writeYesterdaysFeeds(join(cwd, 'yesterday'));
  const [yesterdays, todays] = ['yesterday', today].map((feeds) => ['--feeds', feeds, ...FIVE_SOURCES]);
  // Release 2 runs between the two builds that are compared with it, since a machine's speed drifts.
  const all = await compileAndBuild(head, 'all', ['--feeds', today]);
  const before = await compileAndBuild(release2, 'before', yesterdays);
  const now = await compileAndBuild(head, 'now', yesterdays);
  holdToRelease2('A cold build', { now: now.seconds, before: before.seconds });
  hold('Peak memory', now.megabytes, 'MB', { atMost: 2000 });
  const night = await compileAndBuild(head, 'now', todays);
  hold(`A night, ${night.seconds.toFixed(0)} s`, night.seconds / now.seconds, "of a cold build's time", {
    atMost: 0.6,
  });
  await holdSizes(join(cwd, 'now'), 400);
  await build('cold', todays, head);
  const same = (await hashOf(join(cwd, 'now'))) === (await hashOf(join(cwd, 'cold')));
  console.log(`The night gives the bytes of a cold build: ${same ? 'yes' : 'NO'}`);
  if (!same) process.exitCode = 1;

  const [each, eachBefore] = [all.seconds / reportsIn('all'), before.seconds / reportsIn('before')];
  const costs = `${each.toFixed(3)} s against ${eachBefore.toFixed(3)} s`;
  hold(`Each of all ${reportsIn('all')} reports, ${costs}`, each / eachBefore, "of release 2's time", { atMost: 1.15 });

  const current = await compileAndBuild(head, 'current', ['--feeds', today, '--as-of', MOST_SOURCES_CURRENT]);
  hold(`Peak memory when sources are current, ${current.seconds.toFixed(0)} s`, current.megabytes, 'MB', {
    atMost: 2000,
  });
  await holdSizes(join(cwd, 'current'), 500);
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
