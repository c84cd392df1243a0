import { existsSync } from 'node:fs';
import { cp, mkdir, symlink } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../files/package-root.ts';

const COPIED = ['astro.config.mjs', 'package.json', 'src', 'public', 'content', 'pipeline'];

/**
 * A private copy of the Astro project, with the operator's method pages laid over ours. Astro writes into its root
 * and does not compile sources below node_modules, so it cannot run where the package is installed.
 */
export async function layOutAstroProject(workDir: string, contentDir: string): Promise<string> {
  // Dependencies may be nested in the package or hoisted above it: nested folders keep the order of look-up.
  const lookUp = createRequire(join(PACKAGE_ROOT, 'package.json')).resolve.paths('astro') ?? [];
  let root = workDir;
  for (const modules of lookUp.filter(existsSync).reverse()) {
    root = join(root, 'site');
    await mkdir(root);
    await symlink(modules, join(root, 'node_modules'), 'junction');
  }
  await symlink(join(PACKAGE_ROOT, 'lib'), join(root, 'lib'), 'junction');
  for (const name of COPIED) await copy(join(PACKAGE_ROOT, name), join(root, name));
  await copy(join(contentDir, 'methods'), join(root, 'content', 'methods'));
  return root;
}

async function copy(from: string, to: string): Promise<void> {
  if (existsSync(from)) await cp(from, to, { recursive: true, dereference: true });
}
