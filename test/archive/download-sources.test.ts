import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { downloadSources } from '../../pipeline/archive/download-sources.ts';
import { listFiles } from '../../pipeline/io/folders.ts';
import { feedSettingsSchema } from '../../pipeline/sources/feed-settings.ts';
import { inputSettingsSchema } from '../../pipeline/tables/settings.ts';
import { type Answer, answerWell, startFeedServer } from '../support/feed-server.ts';
import { scratchFolder } from '../support/scratch.ts';
import { sourceCalled } from '../support/sources.ts';

const STATES = 'rki-cases-states';

async function setUp(running?: Awaited<ReturnType<typeof startFeedServer>>) {
  const server = running ?? (await startFeedServer());
  const cacheDir = scratchFolder();
  const lines: string[] = [];
  const download = async (source: string, { today = '2021-11-29', acceptShrink = false, ...feeds } = {}) => {
    const [loaded] = await downloadSources([sourceCalled(source)], {
      cacheDir,
      feeds: feedSettingsSchema.parse({ urls: server.urls, retries: 1, retryDelaySeconds: 0, ...feeds }),
      input: inputSettingsSchema.parse({}),
      acceptShrink,
      today,
      progress: (line) => lines.push(line),
    });
    return loaded;
  };
  return { server, cacheDir, download, lines };
}

const status =
  (code: number, headers = {}): Answer =>
  (response) =>
    response.writeHead(code, headers).end('no');
const send =
  (change: (body: string) => string): Answer =>
  (response, body) =>
    response.end(change(body));
const withoutLines = (pattern: RegExp) => send((body) => body.replace(pattern, ''));
const cut: Answer = (response, body) => {
  // On a line's end, so that what arrived looks like a whole file.
  response.write(body.slice(0, body.indexOf('\n', body.length / 2) + 1), () => response.destroy());
};
const onceThenWell = (first: Answer): Answer => {
  let calls = 0;
  return (...args) => (calls++ === 0 ? first : answerWell)(...args);
};

const FAULTS: [string, Answer, RegExp, { attempts: number }][] = [
  ['404', status(404), /status 404/, { attempts: 1 }],
  ['503', status(503), /status 503/, { attempts: 2 }],
  ['429', status(429, { 'retry-after': '0' }), /status 429/, { attempts: 2 }],
  ['429 for an hour', status(429, { 'retry-after': '3600' }), /status 429/, { attempts: 1 }],
  ['a redirect loop', status(302, { location: `/${STATES}` }), /redirects lead nowhere/, { attempts: 6 }],
  ['a cut connection', cut, /connection was cut/, { attempts: 2 }],
  ['an empty body', send(() => ''), /empty/, { attempts: 2 }],
  [
    'an HTML page with status 200',
    (response) => response.setHeader('content-type', 'text/html').end('<!DOCTYPE html><html><h1>Sorry</h1></html>'),
    /HTML/,
    { attempts: 2 },
  ],
  ['an HTML page sent as text', send(() => '<html><h1>Sorry</h1></html>'), /HTML/, { attempts: 2 }],
  [
    'a day in the future',
    send(
      (body) =>
        body +
        body
          .match(/^2021-11-29.*\n/gm)
          .join('')
          .replaceAll('2021-11-29', '2022-01-29'),
    ),
    /runs to 2022-01-28, which is in the future/,
    { attempts: 1 },
  ],
  ['a changed header', send((body) => body.replace('Meldedatum', 'Tag')), /Meldedatum/i, { attempts: 1 }],
];

describe('a faulty download', async () => {
  const yesterday = await setUp(await startFeedServer(afterAll));
  const good = await yesterday.download('rki');
  const goodAttempts = yesterday.server.statuses(STATES).length;

  /** Starts from a copy of yesterday's cache. */
  async function withGoodCopy() {
    const today = await setUp(yesterday.server);
    cpSync(yesterday.cacheDir, today.cacheDir, { recursive: true });
    return today;
  }

  it.each(FAULTS)('%s: the last good copy stands in, marked as stale', async (_, answer, cause, { attempts }) => {
    const { server, cacheDir, download } = await withGoodCopy();
    const cachedFiles = await listFiles(cacheDir);
    const earlierAttempts = server.statuses(STATES).length;
    server.answers[STATES] = answer;

    const next = await download('rki', { today: '2021-11-30' });

    expect(next.series).toEqual(good.series);
    expect(next.stale).toEqual({ fetched: '2021-11-29', reason: expect.stringMatching(cause) });
    expect(next.stale?.reason).toContain('Inzidenz_Bundeslaender.csv');
    expect(next.stale?.reason).not.toMatch(/127\.0\.0\.1|spreadwatch-test/);
    expect(goodAttempts).toBe(1);
    expect(server.statuses(STATES)).toHaveLength(earlierAttempts + attempts);
    expect(await listFiles(cacheDir)).toEqual(cachedFiles);
  });

  it.each([
    [
      "one small state's counts set to zero",
      send((body) =>
        body.replace(/^([\d-]+,04,[^,]+,\d+),.*$/gm, (row, head) => head + row.slice(head.length).replace(/\d+/g, '0')),
      ),
      /the cases of Bremen fell from \d+ to 0/,
      1,
    ],
    ['a missing state', withoutLines(/^[\d-]+,04,.*\n/gm), /no longer has the cases of Bremen/, 1],
    ['history that ends earlier', withoutLines(/^2021-11.*\n/gm), /ends on 2021-10-30/, 16],
    ['history that starts later', withoutLines(/^2020.*\n/gm), /starts on 2020-12-31/, 16],
  ])('%s: the last good copy stands in for the suspect regions', async (_, answer, cause, count) => {
    const { server, download } = await withGoodCopy();
    server.answers[STATES] = answer;
    for (const today of ['2021-11-30', '2021-12-01']) {
      const { series, stale } = await download('rki', { today });
      expect(series).toEqual(good.series);
      expect(stale).toMatchObject({ fetched: '2021-11-29', reason: expect.stringMatching(cause) });
      expect(stale.regions).toHaveLength(count);
    }
  });

  it('refuses a first copy that lacks a state', async () => {
    const { server, download } = await setUp();
    server.answers[STATES] = withoutLines(/^[\d-]+,04,.*\n/gm);
    await expect(download('rki')).rejects.toThrow(/rows are missing for Bremen/);
  });

  it('holds a shorter table of populations back whole, until it has stood', async () => {
    const { server, download } = await setUp();
    await download('who');
    server.answers['jhu-populations'] = withoutLines(/^.*Iceland.*\n/m);
    const iceland = async (today: string) =>
      (await download('who', { today })).series.find(({ region }) => region.id === 'is').region.population;
    for (const today of ['2021-11-30', '2021-12-09']) expect(await iceland(today)).toBeGreaterThan(0);
    expect(await iceland('2021-12-10')).toBeNull();
  });

  it.each([
    ['before the headers', () => {}],
    ['within the body', (response, body) => response.write(body.slice(0, 1000))],
  ] as [string, Answer][])('a stall %s ends in a timeout', async (_, answer) => {
    const { server, download } = await setUp();
    await download('who');
    server.answers.who = answer;
    expect((await download('who', { timeoutSeconds: 0.5 })).stale?.reason).toMatch(/silent for 0.5 s/);
  });

  it('fails when there is no good copy, and recovers with the server', async () => {
    const { server, download } = await setUp();
    server.answers['jhu-deaths'] = status(404);
    await expect(download('jhu')).rejects.toThrow(/deaths_global.csv: .*404.* no earlier good copy/);
    delete server.answers['jhu-deaths'];
    expect((await download('jhu')).stale).toBeNull();
  });

  it('builds RKI without the ICU files', async () => {
    const { server, download } = await setUp();
    server.answers['rki-icu-states'] = server.answers['rki-icu-germany'] = status(404);
    const { series, stale, warnings } = await download('rki');
    expect(series).toHaveLength(17);
    expect(stale).toBeNull();
    expect(warnings.map(({ code }) => code)).toContain('missing-icu');
  });

  it('accepts a shrink when told to, and from then on', async () => {
    const { server, download } = await setUp();
    const before = await download('jhu');
    for (const role of ['jhu-cases', 'jhu-deaths'] as const) {
      server.bodies[role] = server.bodies[role].replace(/^,Iceland.*\n/m, '');
    }
    expect((await download('jhu')).stale?.reason).toMatch(/no longer has .*--accept-shrink/);
    expect((await download('jhu', { acceptShrink: true })).series).toHaveLength(before.series.length - 1);
    expect((await download('jhu')).stale).toBeNull();
  });
});

describe('a download that succeeds', () => {
  it('is not repeated while its ETag holds', async () => {
    const { server, download } = await setUp();
    const first = await download('who');
    expect(await download('who')).toEqual(first);
    expect(server.statuses('who')).toEqual([200, 304]);
  });

  it.each([
    ['a 500', status(500)],
    ['a cut connection', cut],
    ['a redirect', status(301, { location: '/who/moved' })],
  ] as [string, Answer][])('may follow %s', async (_, answer) => {
    const { server, download } = await setUp();
    server.answers.who = onceThenWell(answer);
    expect(await download('who')).toMatchObject({ stale: null, series: { length: 33 } });
  });

  it('waits as long as Retry-After says', async () => {
    const { server, download, lines } = await setUp();
    server.answers.who = onceThenWell(status(429, { 'retry-after': '1' }));
    expect((await download('who')).stale).toBeNull();
    expect(lines.join('\n')).toMatch(/429; trying again in 1 s/);
  });

  it('may be compressed in transit', async () => {
    const { server, download } = await setUp();
    server.answers.who = (response, body) => response.setHeader('content-encoding', 'gzip').end(gzipSync(body));
    expect((await download('who')).series).toHaveLength(33);
  });

  it.each([/[0-9a-f]{64}$/, /copy\.json$/])('replaces a damaged %s in the cache', async (damaged) => {
    const { server, cacheDir, download } = await setUp();
    const first = await download('who');
    for (const file of await listFiles(cacheDir)) if (damaged.test(file)) writeFileSync(join(cacheDir, file), 'x');
    expect(await download('who')).toEqual(first);
    expect(server.statuses('who')).toEqual([200, 200]);
  });
});
