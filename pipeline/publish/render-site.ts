import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, readdir, rename, rmdir } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { codeVersion } from '../jobs/code-version.ts';
import type { Options } from '../options.ts';
import { DATA_PATH } from '../results/paths.ts';
import { basePath, siteOrigin } from './address.ts';
import { layOutAstroProject } from './astro-project.ts';
import type { Staging } from './replace-output.ts';

/** Adds the pages, charts and feeds to an output folder that holds the JSON. */
export async function renderSite(folders: Staging & { contentDir: string }, options: Options): Promise<void> {
  const { outDir, workDir, contentDir } = folders;
  const root = await layOutAstroProject(workDir, contentDir);
  const pagesDir = join(root, 'dist');
  await runAstro(root, {
    SPREADWATCH_DATA: join(outDir, DATA_PATH),
    SPREADWATCH_OUT: pagesDir,
    SPREADWATCH_SITE_URL: siteOrigin(options),
    SPREADWATCH_BASE: basePath(options),
    SPREADWATCH_CHART_CACHE: resolve(options.cache, 'charts'),
    SPREADWATCH_PAGE_CACHE: resolve(options.cache, 'pages'),
    SPREADWATCH_CODE_VERSION: await codeVersion(['pipeline', 'src']),
    SPREADWATCH_WORKERS: String(options.workers),
  });
  await mkdir(dirname(join(pagesDir, DATA_PATH)), { recursive: true });
  await rename(join(outDir, DATA_PATH), join(pagesDir, DATA_PATH));
  await rmdir(dirname(join(outDir, DATA_PATH)));
  for (const name of await readdir(pagesDir)) await rename(join(pagesDir, name), join(outDir, name));
}

async function runAstro(root: string, settings: Record<string, string>): Promise<void> {
  const astro = fork(join(PACKAGE_ROOT, 'lib/pipeline/publish/astro-process.js'), {
    cwd: root,
    env: { ...process.env, ...settings, NODE_ENV: 'production', ASTRO_TELEMETRY_DISABLED: '1' },
    // Drawing charts makes much short-lived garbage, which the default nursery is too small for.
    // Left to itself, V8 would let each thread's heap quadruple between collections.
    execArgv: ['--max-semi-space-size=32', '--heap-growing-percent=50'],
    silent: true,
  });
  let log = '';
  let failure: object = {};
  for (const stream of [astro.stdout, astro.stderr]) {
    stream?.on('data', (text) => {
      log += text;
    });
  }
  astro.on('message', (message: object) => {
    failure = message;
  });
  const [code, signal] = await once(astro, 'close');
  if (code !== 0) throw Object.assign(new Error(`Astro ended with ${signal ?? `code ${code}`}.\n${log}`), failure);
}
