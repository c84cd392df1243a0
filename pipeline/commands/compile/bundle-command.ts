import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build } from 'esbuild';
import { COMPILED } from '../../io/compiled.ts';

const FOLDER = dirname(COMPILED.estimator);

/** The CommonJS libraries in a bundle still ask for Node's own modules this way. */
const REQUIRE = "const require = (await import('node:module')).createRequire(import.meta.url);";

/** Joins the command, its threads and their libraries. Node takes seconds to load them as two thousand files. */
export async function bundleCommand(): Promise<void> {
  const nameOf = (file: string): string => relative(COMPILED.folder, file).replace(/\.js$/, '');
  const { metafile } = await build({
    entryPoints: [
      { in: 'pipeline/cli.ts', out: nameOf(COMPILED.command) },
      { in: 'pipeline/publish/jobs/tasks.ts', out: nameOf(COMPILED.estimator) },
      { in: 'pipeline/publish/astro-process.ts', out: nameOf(COMPILED.astro) },
      { in: 'pipeline/commands/compile/store-studies.ts', out: nameOf(COMPILED.storeStudies) },
      { in: 'src/svg/worker.ts', out: nameOf(COMPILED.chartWorker) },
    ],
    outdir: COMPILED.folder,
    chunkNames: `${nameOf(FOLDER)}/[name]-[hash]`,
    bundle: true,
    splitting: true,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    // write-file-atomic reads this CommonJS variable.
    define: { __filename: 'import.meta.filename' },
    // Less to parse. Names and short lines stay, for a stack trace to be read.
    minifyWhitespace: true,
    lineLimit: 200,
    banner: { js: REQUIRE },
    // The site is made with whichever Astro and Vega are installed. Tinypool starts its threads from files beside it,
    // and resvg loads a binary.
    external: ['astro', 'vega', 'vega-lite', 'tinypool', '@resvg/resvg-js'],
    metafile: true,
    logLevel: 'error',
  });
  writeFileSync(join(FOLDER, 'LICENSES.txt'), licencesOf(Object.keys(metafile.inputs)));
}

/** A copy of a library must carry its licence. */
function licencesOf(files: string[]): string {
  const libraries = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const texts = [...libraries].sort().map((folder) => {
    const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const notices = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [`== ${name} ${version} (${license})`, ...notices.map(read)].join('\n\n');
  });
  return texts.join('\n\n');
}
