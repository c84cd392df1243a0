import type { APIContext, MiddlewareNext } from 'astro';
import { siteIndex } from './site/data.ts';
import { GERMAN_SOURCE } from './site/links.ts';
import { pageKey } from './site/page-key.ts';
import { readCached, writeCached } from './site/text-cache.ts';

/** Most reports are the same as last night, and so are their pages and feeds: those come from the cache. */
export async function onRequest({ params, url }: APIContext, render: MiddlewareNext): Promise<Response> {
  const cache = process.env.SPREADWATCH_PAGE_CACHE;
  const { source = GERMAN_SOURCE, region } = params;
  const entry = siteIndex().reports.find((report) => report.source === source && report.region === region);
  if (!cache || !entry) return render();

  const key = pageKey(entry, url);
  const cached = readCached(cache, key);
  if (cached !== null) return new Response(cached);
  const response = await render();
  if (response.ok) writeCached(cache, key, await response.clone().text());
  return response;
}
