import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outbreakCsv } from '../support/outbreak.ts';
import { succeedHere } from '../support/run-here.ts';
import { fingerprint, readJson, scratchFolder } from '../support/scratch.ts';

// Release 2 wrote the folder beside this file on two nights, from the first 69 and 70 days of the simulated outbreak.
test('an archive that release 2 wrote opens whole, and grows', async () => {
  const cwd = scratchFolder();
  cpSync(new URL('written-by-release-2', import.meta.url), join(cwd, 'archive'), { recursive: true });
  const before = await fingerprint(join(cwd, 'archive'));
  writeFileSync(join(cwd, 'own.csv'), outbreakCsv(['North'], 71));
  await succeedHere(['analyse', '--input', 'own.csv', '--archive', 'archive'], cwd);

  const { updates } = readJson(cwd, 'dist/data/v1/custom/updates/north.json');
  expect(updates.map(({ dataDate }) => dataDate)).toEqual(['2024-03-11', '2024-03-10', '2024-03-09']);
  expect(updates[2]).toMatchObject({
    verdict: { category: 'declining', r: 0.81107, weekCases: 976 },
    forecast: { median: 787 },
  });
  const after = await fingerprint(join(cwd, 'archive'));
  expect(after).toMatchObject(before);
  const grown = Object.keys(after).flatMap((file) => (file in before ? [] : file.split('/')[1]));
  expect(grown).toEqual(expect.arrayContaining(['counts', 'forecast', 'verdict']));

  await succeedHere(['analyse', '--input', 'own.csv', '--archive', 'archive', '--as-of', '2024-03-10'], cwd);
  expect(readJson(cwd, 'dist/data/v1/index.json').reports[0].dataDate).toBe('2024-03-09');
});
