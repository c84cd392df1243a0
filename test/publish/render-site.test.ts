import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { renderSite } from '../../pipeline/publish/render-site.ts';
import { succeed } from '../support/cli.ts';
import { outbreakCsv } from '../support/outbreak.ts';
import { scratchFolder } from '../support/scratch.ts';

it("fails with a page's own fault, and publishes no page", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'own.csv'), outbreakCsv(['North'], 30));
  await succeed(['analyse', '--input', 'own.csv'], cwd);
  const outDir = join(cwd, 'dist');
  rmSync(join(outDir, 'data/v1/index.json'));
  const rendering = { origin: 'http://127.0.0.1', base: '/', contentDir: cwd, cacheDir: scratchFolder(), workers: 1 };
  await expect(renderSite({ outDir, workDir: scratchFolder() }, rendering, async () => {})).rejects.toThrow(
    /ENOENT.*index\.json/,
  );
  expect(readdirSync(outDir)).toEqual(['.spreadwatch', 'data']);
});
