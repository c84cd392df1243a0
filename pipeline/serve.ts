import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from './config.ts';
import { feedAvailability } from './feeds/download/availability.ts';
import { downloadsFeeds, wantedFeeds } from './load-sources.ts';
import type { Options } from './options.ts';
import { basePath } from './publish/address.ts';
import { freePort, startServer } from './publish/server.ts';
import { run } from './run.ts';
import { progress } from './terminal/progress.ts';

/** Builds and then serves until interrupted. Offline with nothing cached, it shows the sample. */
export async function serve(asked: Options): Promise<void> {
  const options = await withOfflineFallback(asked);
  const base = basePath(options);
  const port = await freePort(options.port);
  const origin = `http://127.0.0.1:${port}`;
  await run({ ...options, base, site: options.site ?? new URL(origin) }, 'site');
  await startServer(options.out, base, port);
  progress(`\nServing ${options.sample ? 'the simulated sample' : 'the site'} at ${origin}${base} (Ctrl+C stops it)`);
}

async function withOfflineFallback(options: Options): Promise<Options> {
  const { settings } = await loadConfig(options.config);
  if (!downloadsFeeds(options, settings)) return options;
  const availability = await feedAvailability(wantedFeeds(options), settings.feeds, options.cache);
  if (availability === 'reachable') return options;
  if (availability === 'cached') {
    progress('No feed can be reached, so the cached copies are used.');
    return options;
  }
  progress('No feed can be reached and none is cached, so you get the sample: simulated data, not real counts.');
  // Nobody asked for the sample, so it must not take the place of an earlier site.
  const out = existsSync(options.out) ? join(options.cache, 'sample-site') : options.out;
  return { ...options, sample: true, out };
}
