import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { csvText } from '../../lib/pipeline/files/csv-text.js';
import { SAMPLE_START } from '../../lib/pipeline/sample/calendar.js';
import { simulateEpidemic } from '../../lib/pipeline/sample/epidemic.js';
import { isoDate } from '../../lib/pipeline/series/day.js';
import { measureCommand } from './measure-command.ts';

const FEW = 40;

async function coldBuildSeconds(regions: number) {
  const cwd = mkdtempSync(join(tmpdir(), 'spreadwatch-bench-'));
  const rows = Array.from({ length: regions }, (_, index) => `Region ${index}`).flatMap((name) => {
    const { cases, deaths } = simulateEpidemic(name, 5);
    return cases.map((count, day) => [isoDate(SAMPLE_START + day), name, 5e6, count, deaths[day]]);
  });
  try {
    writeFileSync(join(cwd, 'own.csv'), csvText([['date', 'region', 'population', 'cases', 'deaths'], ...rows]));
    return (await measureCommand(['build', '--input', 'own.csv', '--workers', '2'], cwd)).seconds;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

const few = await coldBuildSeconds(FEW);
const many = await coldBuildSeconds(10 * FEW);
console.log(
  `${FEW} regions: ${few.toFixed(0)} s; ${10 * FEW}: ${many.toFixed(0)} s, ${(many / few).toFixed(1)} times as long (target: at most 12)`,
);
