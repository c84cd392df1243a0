import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { updatesPath } from '../../pipeline/results/paths.ts';
import type { IndexEntry } from '../../pipeline/results/schema/site-index.ts';
import { readDataBytes, samePlace, siteIndex } from '../site/data.ts';
import { hashOf } from '../site/text-cache.ts';
import type { Page } from './astro-pages.ts';

let build: string | undefined;

/**
 * A hash of all that a report's page or feed can show. Of the index, that is everything but other reports' figures and
 * what changes nightly in a source; the report holds its own source in full. A page that uses more must add it here.
 */
export function pageKey(entry: IndexEntry, { file, url }: Page): string {
  const { reports, sources, ...index } = siteIndex();
  const shared = {
    ...index,
    sources: sources.map(({ dataDate, stale, warnings, ...lasting }) => lasting),
    entry,
    neighbours: samePlace(entry),
    hasOthers: reports.length > 1,
  };
  build ??= hashOf(process.env.SPREADWATCH_CODE_VERSION ?? '', ...assetNames());
  const updates = file.endsWith('.xml') ? readDataBytes(updatesPath(entry.source, entry.region)) : '';
  return hashOf(build, url.href, JSON.stringify(shared), readDataBytes(entry.path), updates);
}

/** Pages name their style sheets and scripts by hashes, which any tool in the bundler's chain can change. */
function assetNames(): string[] {
  return readdirSync(join(process.env.SPREADWATCH_OUT ?? 'dist', '_astro'))
    .filter((name) => /\.(css|js)$/.test(name))
    .sort();
}
