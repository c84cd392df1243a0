import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import Parser from 'rss-parser';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { listFiles } from '../../pipeline/io/folders.ts';
import { brokenLinks } from '../support/broken-links.ts';
import { startCli } from '../support/cli.ts';
import { outbreakCsv } from '../support/outbreak.ts';
import { readJson, scratchFolder } from '../support/scratch.ts';

const NAMES = ['<script>alert(1)</script>', '<script>', '../x', '=1+1', 'A & B', 'A B', 'NA', '東京', '{disease}'];
const cwd = scratchFolder();
const read = (...path: string[]) => readFileSync(join(cwd, ...path), 'utf8');
const page = (...path: string[]) => parseHTML(read(...path, 'index.html')).document;
const feed = async (...path: string[]) => (await new Parser().parseString(read(...path))).items;

/** Its base path looks like the German section. */
const SITE = 'https://example.org/de/';
const served: Record<string, string> = {};

// One `serve` makes the sites of two days, with a faulty file in between.
beforeAll(async () => {
  const save = (csv: string) => writeFileSync(join(cwd, 'outbreak.csv'), csv);
  writeFileSync(join(cwd, 'spreadwatch.yaml'), 'title: Spots & <Dots>\ndisease: measles\ninputs: [outbreak.csv]');
  mkdirSync(join(cwd, 'content/methods/en'), { recursive: true });
  writeFileSync(join(cwd, 'content/methods/en/cases.md'), '# What counts as a case\n\nA rash and $T > 38$.');
  save(outbreakCsv(NAMES, 70));
  const serving = startCli(['serve', '--only', 'custom', '--archive', 'archive', '--site', SITE, '--port', '0'], cwd);
  try {
    const [address] = await serving.printed(/http:\/\/127\.0\.0\.1:\d+\/de\//);
    const dataDate = async () => (await (await fetch(`${address}data/v1/index.json`)).json()).reports[0].dataDate;
    await serving.printed(/built again whenever/);
    served.atFirst = await dataDate();
    cpSync(join(cwd, 'dist'), join(cwd, 'yesterday'), { recursive: true });

    save('date,cases\n2024-01-01,3\n2024-01-02,four\n');
    await vi.waitUntil(() => serving.output.stderr.includes('error'), 120_000);
    served.fault = serving.output.stderr;
    served.afterFault = await dataDate();

    save(outbreakCsv(NAMES, 71));
    await serving.printed(/Reload the page/);
    served.afterChange = await dataDate();
  } finally {
    serving.child.kill();
  }
});

describe("an operator's own site", () => {
  it('is served anew when the data change, and outlives a fault in them', () => {
    expect(served).toEqual({
      atFirst: '2024-03-10',
      fault: expect.stringMatching(/outbreak\.csv, line 3/),
      afterFault: '2024-03-10',
      afterChange: '2024-03-11',
    });
  });

  it('lists every region at home under the base path, without a map or a German section', () => {
    const home = page('dist');
    const links = [...home.querySelectorAll('table[data-sortable] th[scope=row] a')];
    const { reports } = readJson(cwd, 'dist/data/v1/index.json');
    expect(links.map((link) => link.getAttribute('href')).sort()).toEqual(
      reports.map(({ region }) => `/de/custom/${region}/`).sort(),
    );
    expect(home.querySelector('h1').textContent).toBe('Where is measles growing?');
    expect(home.querySelector('.brand').textContent).toBe('Spots & <Dots>');
    expect(home.querySelector('.site-header nav a').textContent).toBe('Regions');
    expect(home.documentElement.lang).toBe('en');
    expect([...home.querySelectorAll('.world-map, .level-map, .all-places, .language')]).toEqual([]);
    expect(existsSync(join(cwd, 'dist/de'))).toBe(false);
  });

  it('lets search find the own regions, and no city', () => {
    const { places, cities } = readJson(cwd, 'dist/search/places-en.json');
    expect([places.map(({ name }) => name).sort(), cities]).toEqual([NAMES.toSorted(), []]);
  });

  it('gives every figure a drawing, a text alternative and data that can be downloaded', () => {
    const figures = [...page('dist/custom/na').querySelectorAll('figure')];
    expect(figures.length).toBeGreaterThanOrEqual(5);
    for (const figure of figures) {
      expect(figure.querySelector('.chart svg path')).not.toBeNull();
      expect(figure.querySelector('.chart').getAttribute('aria-label')).toMatch(/\w/);
      expect(existsSync(join(cwd, figure.dataset.json.replace('/de/', 'dist/')))).toBe(true);
    }
  });

  it('gives every name a page of its own, on which it stays text', async () => {
    const { reports } = readJson(cwd, 'dist/data/v1/index.json');
    expect(reports.map(({ name }) => name).sort()).toEqual(NAMES.toSorted());
    for (const { name, region, csvPath } of reports) {
      expect(page('dist/custom', region).querySelector('h1').textContent).toBe(name);
      expect((await feed('dist/custom', region, 'rss.xml'))[0].title).toContain(name);
      expect(read('dist/data/v1', csvPath).split('\n')[1].split(',')[2]).toBe(name === '=1+1' ? "'=1+1" : name);
    }
  });

  it('lets no name become markup, in a page, a chart or a feed', async () => {
    for (const file of await listFiles(join(cwd, 'dist'))) {
      const pages = file.endsWith('rss.xml') ? (await feed('dist', file)).map(({ content }) => content) : [];
      for (const html of file.endsWith('.html') ? [read('dist', file)] : pages) {
        expect([...parseHTML(html).document.querySelectorAll('script:not([src]), dots')], file).toEqual([]);
      }
    }
    const labels = page('dist/custom').querySelectorAll('#comparison svg text');
    expect([...labels].map((label) => label.textContent)).toEqual(
      expect.arrayContaining(['<script>', 'A & B', '東京']),
    );
  });

  it("adds exactly one item to each feed for a day's new data, and keeps the other GUIDs", async () => {
    for (const file of ['rss.xml', 'custom/na/rss.xml']) {
      const [before, after] = await Promise.all(
        ['yesterday', 'dist'].map(async (site) => (await feed(site, file)).map(({ guid }) => guid)),
      );
      // It holds no address, so a site can move.
      expect(after[0]).toMatch(/^spreadwatch:custom(\/na)?\/2024-03-11$/);
      expect(after.slice(1)).toEqual(before);
      const [newer, older] = await feed('dist', file);
      expect(older.pubDate).toBe((await feed('yesterday', file))[0].pubDate);
      expect(newer.isoDate > older.isoDate && older.isoDate > '2025').toBe(true);
      expect((await feed('dist', file))[0].contentSnippet).toMatch(
        /Since the data of 10\sMarch 2024: [\d,]+ new cases/,
      );
    }
  });

  it('never speaks of COVID-19', async () => {
    const files = await listFiles(join(cwd, 'dist'));
    expect(files.filter((file) => /covid|sars/i.test(read('dist', file)) && !/\.(ttf|woff2?|png)$/.test(file))).toEqual(
      [],
    );
    expect(read('dist/index.html')).toContain('measles');
    expect(page('dist/custom/na').querySelector('.lead').textContent).toMatch(
      /New measles infections (are|were) declining/,
    );
  });

  it('includes its own method page, and has no broken link', async () => {
    expect(read('dist/methods/index.html')).toContain('What counts as a case');
    expect((await brokenLinks(join(cwd, 'dist'), SITE)).broken).toEqual([]);
  });
});
