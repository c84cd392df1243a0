import { cpSync, existsSync } from 'node:fs';
import { mkdir, readdir, rename, rmdir, symlink } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { codeVersion } from '../io/compiled.ts';
import { PACKAGE_ROOT } from '../io/package-root.ts';
import { progress } from '../io/progress.ts';
import type { Staging } from './replace-output.ts';
import { DATA_PATH } from './results/paths.ts';
import { startAstro } from './start-astro.ts';

export interface Rendering {
  /** The site's address, and its path there, which begins and ends with a slash. */
  origin: string;
  base: string;
  /** The operator's content. Its method pages replace ours of the same name. */
  contentDir: string;
  cacheDir: string;
  workers: number;
}

/**
 * Has `writeData` write the JSON into the output folder, and adds the pages, feeds and assets that `astro build` makes
 * of it. Astro is started first, so that it can load and bundle meanwhile.
 */
export async function renderSite<Result>(
  { outDir, workDir }: Staging,
  rendering: Rendering,
  writeData: () => Promise<Result>,
): Promise<Result> {
  const root = await copyAstroProject(workDir);
  const methods = [join(PACKAGE_ROOT, 'content/methods'), resolve(rendering.contentDir, 'methods')];
  const astro = startAstro(root, {
    SPREADWATCH_DATA: join(outDir, DATA_PATH),
    SPREADWATCH_METHODS: JSON.stringify(methods),
    SPREADWATCH_SITE_URL: rendering.origin,
    SPREADWATCH_BASE: rendering.base,
    SPREADWATCH_CACHE: resolve(rendering.cacheDir),
    SPREADWATCH_CODE_VERSION: codeVersion(),
    SPREADWATCH_WORKERS: String(rendering.workers),
  });
  try {
    const result = await writeData();
    progress('Rendering the pages');
    await astro.render();
    await joinOutputs(join(root, 'dist'), outDir);
    return result;
  } finally {
    await astro.stop();
  }
}

/** Astro empties its output folder first, so the JSON could not be there. */
async function joinOutputs(pages: string, outDir: string): Promise<void> {
  await rename(join(outDir, DATA_PATH), join(pages, DATA_PATH));
  await rmdir(dirname(join(outDir, DATA_PATH)));
  for (const name of await readdir(pages)) await rename(join(pages, name), join(outDir, name));
}

const ASTRO_PROJECT = ['astro.config.mjs', 'package.json', 'src', 'public'];

/** Astro writes into its project's folder. An installed package may be read-only, or in use by another run. */
async function copyAstroProject(workDir: string): Promise<string> {
  // Libraries may be nested in the package or hoisted above it. Nested folders keep the order of look-up.
  const lookUp = createRequire(join(PACKAGE_ROOT, 'package.json')).resolve.paths('astro') ?? [];
  let root = workDir;
  for (const modules of lookUp.filter(existsSync).reverse()) {
    root = join(root, 'site');
    await mkdir(root);
    await symlink(modules, join(root, 'node_modules'), 'junction');
  }
  for (const name of ['lib', 'pipeline']) await symlink(join(PACKAGE_ROOT, name), join(root, name), 'junction');
  for (const name of ASTRO_PROJECT)
    cpSync(join(PACKAGE_ROOT, name), join(root, name), { recursive: true, dereference: true });
  return root;
}
