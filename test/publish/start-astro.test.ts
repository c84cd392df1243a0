import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { startAstro } from '../../pipeline/publish/start-astro.ts';
import { scratchFolder } from '../support/scratch.ts';

it("fails with a page's own fault", async () => {
  const root = scratchFolder();
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  mkdirSync(join(root, 'src/pages'), { recursive: true });
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(root, 'astro.config.mjs'), "export default { cacheDir: '.astro', vite: { cacheDir: '.vite' } };");
  const page = 'export function GET() { throw new Error("No data in " + process.env.SPREADWATCH_DATA); }';
  writeFileSync(join(root, 'src/pages/feed.xml.js'), page);
  await expect(startAstro(root, { SPREADWATCH_DATA: 'nowhere' }).render()).rejects.toThrow(/^No data in nowhere$/);
});
