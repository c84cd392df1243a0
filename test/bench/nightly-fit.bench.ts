import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fitQuality } from '../support/real-fit-quality.ts';
import { measureCommand } from './measure-command.ts';

const cwd = mkdtempSync(join(tmpdir(), 'spreadwatch-bench-'));
const read = (path: string) => JSON.parse(readFileSync(join(cwd, 'dist/data/v1', path), 'utf8'));

try {
  const feeds = join(process.env.SPREADWATCH_REFERENCE_DATA, 'feeds');
  const { seconds } = await measureCommand(['analyse', '--feeds', feeds, '--only', 'jhu,rki', '--workers', '2'], cwd);
  console.log(
    `JHU and RKI, growth fits with intervals and all else in "analyse": ${seconds.toFixed(0)} s (target: under 100 s)`,
  );
  const jhu = read('index.json').reports.filter(({ source }) => source === 'jhu');
  const { medianError, meanDays } = fitQuality(jhu.map(({ path }) => read(path)));
  console.log(`JHU weeks of 100 cases or more: median error ${(100 * medianError).toFixed(1)}% (target: under 7%)`);
  console.log(`JHU periods: ${meanDays.toFixed(1)} days on average (target: at least 21)`);
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
