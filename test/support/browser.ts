import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { startServer } from '../../pipeline/publish/server.ts';
import { succeed } from './cli.ts';
import { scratchFolder } from './scratch.ts';

const executablePath = process.env.SPREADWATCH_CHROMIUM;
const BASE = '/watch/';

/** A suite that needs the browser named by SPREADWATCH_CHROMIUM. */
export const describeWithBrowser = describe.skipIf(!executablePath);

/** Builds the sample's regions under a base path and serves them, for the tests of one suite. */
export function sampleInBrowser(only: string) {
  const site = { folder: '', address: '', open };
  let browser: Browser;
  let server: Awaited<ReturnType<typeof startServer>>;

  beforeAll(async () => {
    site.folder = join(scratchFolder(), 'dist');
    server = await startServer(site.folder, BASE, 0);
    site.address = `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}`;
    await succeed(['build', '--sample', '--only', only, '--site', site.address], join(site.folder, '..'));
    // Not at the top, where it would be loaded for a suite that is skipped.
    const { chromium } = await import('playwright-core');
    browser = await chromium.launch({ executablePath });
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  /** The test fails if the page logs an error or asks anyone else for anything. */
  async function open(path: string, options: BrowserContextOptions = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
    const page = await context.newPage();
    const faults: string[] = [];
    const requests: string[] = [];
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await page.route('**', (route) => {
      const url = route.request().url();
      requests.push(url);
      if (url.startsWith(site.address)) return route.continue();
      faults.push(`A request for ${url}`);
      return route.abort();
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(site.address + path);
    return { page, requests, faults };
  }

  return site;
}
