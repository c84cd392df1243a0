import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { SSRManifest } from 'astro';
import { group } from 'd3-array';
import { readCached, writeCached } from '../site/text-cache.ts';
import { type Page, type PageRenderer, pageRenderer, pagesOf } from './astro-pages.ts';
import { pageKey } from './page-key.ts';
import { sitemapOf } from './sitemap.ts';

/** What a rendering thread does. `pipeline/publish/render-site.ts` starts it, with its settings in the environment. */
interface RenderingThread {
  /** Loads the code, which needs no data. */
  warmUp: () => Promise<void>;
  /** Writes pages until none is left. The threads share the count of the jobs that are taken. */
  renderPages: (taken: Int32Array) => Promise<void>;
}

/** Astro calls this with the compiled pages. */
export function createExports(manifest: SSRManifest): RenderingThread {
  const site = process.env.SPREADWATCH_SITE_URL ?? '';
  return {
    async warmUp() {
      await Promise.all([...(manifest.pageMap?.values() ?? [])].map((load) => load()));
    },
    async renderPages(taken) {
      const pages = await pagesOf(manifest, site);
      const render = withCache(pageRenderer(manifest, site));
      // A report's pages and feeds go together, so that it is read once.
      const jobs = [...group(pages, (page) => page.entry ?? page).values()];
      for (let at = Atomics.add(taken, 0, 1); at < jobs.length; at = Atomics.add(taken, 0, 1)) {
        for (const page of jobs[at]) write(page.file, await render(page));
        if (at === 0) for (const { file, xml } of sitemapOf(pages, site)) write(file, xml);
      }
    },
  };
}

/** Most reports are the same as last night, and so are their pages and feeds. */
function withCache(render: PageRenderer): PageRenderer {
  const cache = process.env.SPREADWATCH_PAGE_CACHE;
  return async (page: Page) => {
    if (!cache || !page.entry) return render(page);
    const key = pageKey(page.entry, page);
    const cached = readCached(cache, key);
    if (cached !== null) return cached;
    const text = await render(page);
    writeCached(cache, key, text);
    return text;
  };
}

function write(file: string, text: string): void {
  const path = join(process.env.SPREADWATCH_OUT ?? 'dist', file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
