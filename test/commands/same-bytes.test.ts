import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FAR_EAST, FAR_WEST, succeed } from '../support/cli.ts';
import { outbreakCsv } from '../support/outbreak.ts';
import { succeedHere } from '../support/run-here.ts';
import { fingerprint, scratchFolder } from '../support/scratch.ts';

describe('the same inputs', () => {
  // The pages and the studies are compared in `site/sample-site.test.ts`, which builds them anyway.
  it('give the same look back in any time zone and locale', async () => {
    const analyse = async (env: Record<string, string>) => {
      const cwd = scratchFolder();
      await succeed(['analyse', '--sample', '--only', 'rki/de-hb,who/na', '--as-of', '2020-03-15'], cwd, env);
      return fingerprint(join(cwd, 'dist'));
    };
    const east = await analyse(FAR_EAST);
    expect(Object.keys(east)).toContain('data/v1/rki/de-hb.json');
    expect(await analyse(FAR_WEST)).toEqual(east);
  });

  it("give the same bytes from yesterday's cache as from none", async () => {
    const cwd = scratchFolder();
    const today = outbreakCsv(['North', 'South']);
    writeFileSync(join(cwd, 'outbreak.csv'), today.replace(/^2024-02-10,"South",\d+/m, '2024-02-10,"South",7'));
    await succeedHere(['analyse', '--input', 'outbreak.csv'], cwd);
    const yesterday = await fingerprint(join(cwd, 'dist'));
    writeFileSync(join(cwd, 'outbreak.csv'), today);
    await succeedHere(['analyse', '--input', 'outbreak.csv'], cwd);
    await succeedHere(['analyse', '--input', 'outbreak.csv', '--cache', 'cold', '--out', 'deeper/down/cold-dist'], cwd);

    const warm = await fingerprint(join(cwd, 'dist'));
    expect(warm['data/v1/custom/south.json']).not.toBe(yesterday['data/v1/custom/south.json']);
    expect(warm).toEqual(await fingerprint(join(cwd, 'deeper/down/cold-dist')));
  });
});
