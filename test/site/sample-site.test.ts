import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { parseHTML } from 'linkedom';
import Parser from 'rss-parser';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { COVID_19 } from '../../pipeline/domain/diseases/covid-19.ts';
import { INFLUENZA } from '../../pipeline/domain/diseases/influenza.ts';
import { RSV } from '../../pipeline/domain/diseases/rsv.ts';
import { listFiles } from '../../pipeline/io/folders.ts';
import { brokenLinks } from '../support/broken-links.ts';
import { FAR_EAST, FAR_WEST, startCli, succeed } from '../support/cli.ts';
import { repeatedDates } from '../support/dates-said.ts';
import { startFeedServer } from '../support/feed-server.ts';
import { specsOnPage } from '../support/page-specs.ts';
import { renderSvg } from '../support/render-svg.ts';
import { fingerprint, readJson, scratchFolder } from '../support/scratch.ts';

const SITE = 'https://example.org/watch/';
const cwd = scratchFolder();
const read = (file: string) => readFileSync(join(cwd, 'dist', file), 'utf8');
const filesLike = async (pattern: RegExp) => (await listFiles(join(cwd, 'dist'))).filter((file) => pattern.test(file));

const SETTINGS = {
  imprint: 'Published by **the maintainers**.',
  publisher: "King's Health <&> Office",
  contact: 'desk@example.org',
};
const REPORTS = 'rki/de,rki/de-by,rki-influenza/de,rki-rsv/de,jhu/it,jhu/fr,who/na,who/world';
const OPTIONS = ['--only', REPORTS, '--site', SITE];

beforeAll(async () => {
  writeFileSync(join(cwd, 'spreadwatch.yaml'), JSON.stringify(SETTINGS));
  await succeed(['build', '--sample', ...OPTIONS, '--workers', '1'], cwd, FAR_EAST);
});

it('serves the sample when no feed can be reached, with the same bytes in any time zone and with any workers', async () => {
  const [feeds, elsewhere, out] = [await startFeedServer(), scratchFolder(), 'deeper/down/dist'];
  feeds.stop();
  const settings = { ...SETTINGS, feeds: { urls: feeds.urls, retries: 0 } };
  writeFileSync(join(elsewhere, 'spreadwatch.yaml'), JSON.stringify(settings));
  const serving = startCli(['serve', ...OPTIONS, '--workers', '2', '--out', out, '--port', '0'], elsewhere, FAR_WEST);
  onTestFinished(() => void serving.child.kill());
  const [address] = await serving.printed(/http:\/\/127\.0\.0\.1:\d+\/watch\//);
  expect(serving.output.stdout).toMatch(/^No feed can be reached and none is cached/);
  expect(await fingerprint(join(elsewhere, out))).toEqual(await fingerprint(join(cwd, 'dist')));
  for (const path of ['', 'jhu/', 'jhu/it/', 'rss.xml', 'jhu/it/rss.xml', 'data/v1/jhu/it.json']) {
    expect(await (await fetch(address + path)).text()).toBe(read(path.includes('.') ? path : `${path}index.html`));
  }
  expect((await fetch(`${address}nowhere/`)).status).toBe(404);
});

describe('the sample site under a base path', () => {
  it('has no broken link or anchor', async () => {
    const { broken, checked } = await brokenLinks(join(cwd, 'dist'), SITE);
    expect(broken).toEqual([]);
    expect(checked).toBeGreaterThan(500);
  });

  it('names its publisher and a contact, as text', async () => {
    const { document } = parseHTML(read('de/de-by/index.html'));
    expect(document.querySelector('footer').textContent).toContain("King's Health <&> Office");
    expect(document.querySelector('.citation').textContent).toContain("King's Health <&> Office, Spreadwatch");
    expect(document.querySelector('footer a[href="mailto:desk@example.org"]').textContent).toBe('Kontakt');
    expect(await new Parser().parseString(read('rss.xml'))).toMatchObject({
      managingEditor: "desk@example.org (King's Health <&> Office)",
      copyright: expect.stringMatching(/^King's Health <&> Office; Simulated/),
    });
  });

  it('shows the charts that a browser would draw again from the published JSON', async () => {
    const withoutIds = (svg: string) => svg.replace(/c[0-9a-f]{8}-/g, 'a-');
    const specs = specsOnPage(join(cwd, 'dist'), '/watch/', 'rki/de/index.html');
    expect(specs.length).toBeGreaterThan(15);
    const page = withoutIds(read('rki/de/index.html'));
    for (const { name, spec } of specs) expect(page.includes(await renderSvg(spec, 'a')), name).toBe(true);
  });

  it('lists its pages in the sitemap, and nothing else', async () => {
    const listed = read('sitemap-0.xml').match(/(?<=<loc>)[^<]+/g);
    const pages = (await filesLike(/index\.html$/)).map((file) => SITE + file.replace('index.html', ''));
    expect(listed.toSorted()).toEqual(pages.toSorted());
  });

  it('says everywhere that it is simulated', async () => {
    for (const file of await filesLike(/\.(html|csv)$|rss\.xml$/))
      expect(file.includes('/model-output/') ? file : read(file), file).toMatch(/simul(ated|iert)/i);
    for (const file of await filesLike(/^data\/v1\/(?!schema).*json$/))
      expect(JSON.parse(read(file)).simulated, file).toBe(true);
  });

  it('publishes only JSON that its own schemas accept', async () => {
    const ajv = addFormats(new Ajv2020({ allowUnionTypes: true, code: { optimize: false } }));
    const files = await filesLike(/^data\/v1\/(?!schema).*json$/);
    expect(files.length).toBeGreaterThan(8);
    for (const file of files) {
      const kind =
        /v1\/(index|places|status|track-record)\.json/.exec(file)?.[1] ??
        /studies\/(.*)\.json/.exec(file)?.[1].replace(/^/, 'study-') ??
        (file.includes('/updates/') ? 'updates' : file.includes('/places/') ? 'place' : 'report');
      if (!ajv.getSchema(kind)) ajv.addSchema(readJson(cwd, `dist/data/v1/schema/${kind}.json`), kind);
      expect(ajv.validate(kind, JSON.parse(read(file))) || ajv.errorsText(), file).toBe(true);
      expect(ajv.validate(kind, { ...JSON.parse(read(file)), schemaVersion: 2 })).toBe(false);
    }
  });

  it('has feeds that an independent parser reads, with items that stand on their own', async () => {
    const feeds = await filesLike(/^(?!places\/|de\/orte\/).*rss\.xml$/);
    expect(feeds).toHaveLength(14);
    const guids = [];
    for (const file of feeds) {
      const { items } = await new Parser().parseString(read(file));
      expect(items, file).toHaveLength({ 'rss.xml': 5, 'de/rss.xml': 3 }[file] ?? 1);
      guids.push(...items.map(({ guid }) => guid));
    }
    expect(new Set(guids).size).toBe(guids.length);

    const [newest] = (await new Parser().parseString(read('rki/de-by/rss.xml'))).items;
    const { estimate } = JSON.parse(read('data/v1/rki/de-by.json')).reproduction.trend;
    expect(newest.guid).toBe('spreadwatch:simulated:rki/de-by/2021-11-28');
    expect(newest.contentSnippet).toContain(
      `R was ${estimate.toFixed(2)} for infections around 18\u00a0November 2021 (95% interval`,
    );
    expect(read('de/de-by/rss.xml')).toContain(`lag R bei ${estimate.toFixed(2).replace('.', ',')}`);
  });

  it('offers a feed on every page, and typesets every formula', async () => {
    for (const file of await filesLike(/\.html$/)) {
      const { document } = parseHTML(read(file));
      expect(document.querySelector('link[type="application/rss+xml"]'), file).not.toBeNull();
      expect(document.querySelector('.katex-error')?.textContent, file).toBeUndefined();
      for (const example of document.querySelectorAll('pre')) example.remove();
      expect(document.querySelector('main').textContent, file).not.toMatch(/\$|\bNaN\b|\bundefined\b|Infinity/);
    }
    expect(read('methods/reproduction/index.html')).toContain('class="katex"');
  });

  it("carries no disease's counts under another's name", async () => {
    const { reports, sources } = readJson(cwd, 'dist/data/v1/index.json');
    const diseases = ['covid-19', 'influenza', 'rsv'];
    const named = (text: string) => diseases.filter((disease) => text.toLowerCase().includes(disease));
    expect(new Set(reports.map(({ disease }) => disease))).toEqual(new Set(diseases));
    const places = JSON.parse(read('search-en.json'));
    for (const { source, region, disease, csvPath } of reports) {
      const { document } = parseHTML(read(`${source}/${region}/index.html`));
      const feed = await new Parser().parseString(read(`${source}/${region}/rss.xml`));
      const [header, ...rows] = read(`data/v1/${csvPath}`).trim().split('\n');
      const all = (selector: string) => [...document.querySelectorAll(selector)];
      const labels = [
        ...['title', 'h1', '.kicker', '.lead', '.citation'].map((part) => document.querySelector(part).textContent),
        ...all('figure').map((figure) => figure.getAttribute('data-subject')),
        ...all('[download]').map((link) => link.getAttribute('download')),
        ...[feed, ...feed.items].map(({ title }) => title),
        ...rows.map((row) => row.split(',')[header.split(',').indexOf('disease')]),
        places.find(({ id }) => id === `${source}/${region}`).detail,
      ];
      for (const label of labels) expect(named(label), `${source}/${region}: ${label}`).toEqual([disease]);
    }
    for (const { title, link } of (await new Parser().parseString(read('rss.xml'))).items)
      expect(named(title)).toEqual([sources.find(({ id }) => link === `${SITE}${id}/`).disease.id]);
  });

  it.each(['index.html', 'de/index.html'])('gives each disease on %s the verdict of its own report', (file) => {
    const { document } = parseHTML(read(file));
    for (const [disease, id] of Object.entries({ 'covid-19': 'rki', influenza: 'rki-influenza', rsv: 'rki-rsv' })) {
      const { level, direction } = readJson(cwd, `dist/data/v1/${id}/de.json`).now;
      const verdict = document.querySelector(`[data-disease="${disease}"] [data-atlas="de"] header`);
      expect(verdict.querySelector('[data-level]').getAttribute('data-level'), id).toBe(level ?? 'unknown');
      expect(verdict.querySelector('[data-direction]').getAttribute('data-direction'), id).toBe(direction);
    }
    expect(document.querySelector('#maps').textContent).not.toMatch(/\bR\b/);
    expect(document.querySelector('main .notice')).toBeNull();
    const header = [...document.querySelectorAll('.masthead nav a')].map((link) => link.textContent);
    expect(header.slice(0, 3)).toEqual(['COVID-19', 'Influenza', 'RSV']);
  });

  it("links a report to its region's other diseases, and shows a running week as such", async () => {
    const { document } = parseHTML(read('rki-rsv/de/index.html'));
    expect([...document.querySelectorAll('.tabs a')].map((link) => link.getAttribute('href'))).toEqual(
      ['rki', 'rki-influenza', 'rki-rsv'].map((id) => `/watch/${id}/de/`),
    );
    const { items } = await new Parser().parseString(read('rki-rsv/de/rss.xml'));
    expect(items.filter(({ content }) => content.includes('still being counted'))).toEqual([items[0]]);
    for (const part of ['.lead', '#cases .legend'])
      expect(document.querySelector(part).textContent).toContain('still being counted');
  });

  describe('each report', () => {
    const pages = () =>
      readJson(cwd, 'dist/data/v1/index.json').reports.flatMap(({ source, region, dataDate }) =>
        [`${source}/${region}`, ...(source === 'rki' ? [`de/${region}`] : [])].map((folder) => {
          const main = parseHTML(read(`${folder}/index.html`)).document.querySelector('main');
          return { folder, dataDate, main, all: (selector: string) => [...main.querySelectorAll(selector)] };
        }),
      );

    it('lists exactly its sections', () => {
      for (const { folder, all } of pages()) {
        const sections = all('section').map((one) => [`#${one.id}`, one.querySelector('h2').textContent]);
        expect(sections.length, folder).toBeGreaterThan(3);
        expect(
          all('.contents a').map((link) => [link.getAttribute('href'), link.textContent]),
          folder,
        ).toEqual(sections);
      }
    });

    it('says its date once', () => {
      for (const { folder, dataDate, main } of pages()) {
        const figures = main.querySelector('.key-figures');
        const opening = main.textContent.split(figures.textContent)[0];
        const tiles = [...figures.querySelectorAll('dd')].map((line) => line.textContent).join('; ');
        expect(repeatedDates(opening, tiles, dataDate), folder).toEqual([]);
      }
    });

    it("gives each tile's figure again in the section that it links to", () => {
      for (const { folder, main, all } of pages()) {
        for (const tile of all('.key-figures > div')) {
          const words = main.querySelector(`${tile.querySelector('a').getAttribute('href')} > p`).textContent;
          expect(words, folder).toContain(` ${tile.querySelector('.value').textContent} `);
        }
      }
    });
  });

  it('draws the forecast in its section', () => {
    const { document } = parseHTML(read('rki/de-by/index.html'));
    expect(document.querySelector('#forecast figure .legend').textContent).toMatch(/Reported so far.*Forecast/s);
  });

  it("gives each disease's own timings on the method pages", () => {
    const rows = (file: string) =>
      [...parseHTML(read(file)).document.querySelectorAll('.timings tr')].map((row) =>
        [...row.children].map((cell) => cell.textContent.replace(/\s/g, ' ')),
      );
    expect(
      rows('methods/reproduction/index.html')
        .map((row) => row.slice(0, 3))
        .slice(1),
    ).toEqual([
      ['COVID-19', '5.6', `${COVID_19.timings.reproduction.delayDays}`],
      ['Influenza', `${INFLUENZA.timings.reproduction.profile.mean}`, `${INFLUENZA.timings.reproduction.delayDays}`],
      ['RSV', `${RSV.timings.reproduction.profile.mean}`, `${RSV.timings.reproduction.delayDays}`],
    ]);
    expect(rows('de/methoden/model/index.html')[3][3]).toBe('0,5 ± 0,5 (58 %)');
  });

  it('shows ages and wastewater where there are any, and credits nobody with simulated measurements', () => {
    const section = (file: string, id: string) => parseHTML(read(file)).document.getElementById(id);
    expect(section('rki/de/index.html', 'ages').textContent).toContain('highest among people aged 5 to 14');
    const wastewater = section('rki/de/index.html', 'wastewater');
    expect(wastewater.querySelectorAll('svg')).toHaveLength(2);
    expect(wastewater.textContent).toContain('Over the years, cases and wastewater have parted ways');
    expect(wastewater.outerHTML).not.toContain('Umweltbundesamt');
    expect([section('rki/de-by/index.html', 'wastewater'), section('jhu/it/index.html', 'ages')]).toEqual([null, null]);
  });

  it('shows rates with their unit and against earlier seasons, in both languages', () => {
    const section = (file: string, id: string) => parseHTML(read(file)).document.getElementById(id);
    const { latest } = readJson(cwd, 'dist/data/v1/rki/de.json').admissions.all;
    const admissions = section('rki/de/index.html', 'admissions');
    expect(admissions.textContent).toContain(`of any cause stood at ${latest.value} per 100,000 people. That is`);
    expect(admissions.querySelectorAll('svg')).toHaveLength(2);
    expect(admissions.outerHTML).not.toContain('Robert Koch');
    expect(section('rki/de-by/index.html', 'admissions')).toBeNull();
    expect(section('de/de-by/index.html', 'visits').textContent).toMatch(/bei [\d.]+ je 100.000 Einwohner/);
  });

  it('gives one forecast on the page, in the feed and in the CSV, and says that its backtest was not published', () => {
    const { cases, backtest } = readJson(cwd, 'dist/data/v1/rki/de-by.json').forecast;
    const { document } = parseHTML(read('rki/de-by/index.html'));
    const sentence = document.querySelector('#forecast strong').textContent;
    const median = Number(cases[0].quantiles[11].toPrecision(2)).toLocaleString('en-GB');
    expect(sentence).toContain(`For the week to 5\u00a0December 2021, we expect about ${median} cases`);
    expect(read('rki/de-by/rss.xml')).toContain(`${sentence} A forecast cannot foresee new variants or measures.`);
    expect(document.querySelector('#cases .legend').textContent).toContain('Forecast');
    expect(document.querySelector('#forecast > .note').textContent).toMatch(
      new RegExp(`^In a backtest on revised data .* was ${backtest.cases.overall.flatRatio.toFixed(2)} times`),
    );
    const row = `2021-11-28,wk inc covid-19 case,1,2021-12-05,DE-BY,quantile,0.5,${cases[0].quantiles[11]}\n`;
    expect(read('data/v1/forecasts.csv')).toContain(`spreadwatch-simulated_rki,${row}`);
    const record = parseHTML(read('forecasts/index.html')).document.getElementById('source-rki');
    expect(record.textContent).toContain('No published forecast can be scored yet.');
    expect(record.querySelectorAll('svg')).toHaveLength(2);
    expect(read('de/prognosen/index.html')).toContain('Rückrechnung mit korrigierten Zahlen');
  });

  it.each(['places', 'de/orte'])("gives /%s/de/ each report's level and direction, and links both ways", (folder) => {
    const { document } = parseHTML(read(`${folder}/de/index.html`));
    for (const [disease, id] of Object.entries({ 'covid-19': 'rki', influenza: 'rki-influenza', rsv: 'rki-rsv' })) {
      const { level, direction } = readJson(cwd, `dist/data/v1/${id}/de.json`).now;
      const row = document.getElementById(`disease-${disease}`);
      expect(row.querySelector('[data-level]').getAttribute('data-level'), id).toBe(level ?? 'unknown');
      expect(row.querySelector('[data-direction]').getAttribute('data-direction'), id).toBe(direction);
      expect(row.querySelector('.season-chart path[stroke-dasharray]'), id).not.toBeNull();
      const report = row.querySelector('.words a').getAttribute('href').replace('/watch/', '');
      expect(read(`${report}index.html`)).toContain(`href="/watch/${folder}/de/"`);
    }
    const sections = [...document.querySelectorAll('.section')].map(({ id }) => id);
    expect(sections).toEqual(['ages', 'signs', 'parts', 'neighbours', 'about']);
    expect(document.querySelector('main').textContent).not.toMatch(/\bR\b|δ|\bUC\b/);
    expect(gzipSync(read(`${folder}/de/index.html`)).length).toBeLessThan(20_000);
  });

  it("names what a place lacks, and says the same in the place's feed", async () => {
    const { document } = parseHTML(read('places/de-by/index.html'));
    expect(document.querySelector('.lead').textContent).toMatch(/No recent data on influenza or RSV\.$/);
    expect(document.getElementById('disease-rsv').textContent).toMatch(/Not covered.*Germany as a whole/s);
    const { items } = await new Parser().parseString(read('places/de-by/rss.xml'));
    expect(items).toMatchObject([
      { link: `${SITE}places/de-by/`, title: expect.stringMatching(/Bavaria: .*COVID-19/) },
    ]);
    const { direction } = readJson(cwd, 'dist/data/v1/rki/de-by.json').now;
    expect(items[0].guid).toMatch(
      new RegExp(`^spreadwatch:simulated:place:de-by/2021-11-22/covid-19:.*:${direction}$`),
    );
  });

  it('draws a preview of its own for each place and language', () => {
    const images = ['places/de', 'places/de-by', 'de/orte/de-by'].map((page) => {
      const { document } = parseHTML(read(`${page}/index.html`));
      const address = document.querySelector('[property="og:image"]').getAttribute('content');
      const png = readFileSync(join(cwd, 'dist', address.replace(SITE, '')));
      expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 800, 420]);
      return png.toString('base64');
    });
    // The last two differ only in their words, so this fails without a font.
    expect(new Set(images).size).toBe(3);
  });

  it('explains every column of its CSV files, and has one row of latest figures for each report', () => {
    const { document } = parseHTML(read('data/index.html'));
    const explained = [...document.querySelectorAll('#columns dl')].map((list) =>
      [...list.querySelectorAll('dt')].map((name) => name.textContent),
    );
    const [header, ...rows] = read('data/v1/latest.csv')
      .trim()
      .split('\n')
      .map((row) => row.split(','));
    expect(explained).toEqual([header, read('data/v1/rki/de.csv').split('\n')[0].split(',')]);
    expect(rows).toHaveLength(readJson(cwd, 'dist/data/v1/index.json').reports.length);
    const { now, reproduction, dataDate } = readJson(cwd, 'dist/data/v1/rki/de-by.json');
    const bavaria = rows.find((row) => row.includes('Bavaria'));
    expect(Object.fromEntries(header.map((column, index) => [column, bavaria[index]]))).toMatchObject({
      source: 'rki (simulated)',
      disease: 'COVID-19',
      data_date: dataDate,
      direction: now.direction,
      r: String(reproduction.trend.estimate),
    });
  });

  it.each(['about/index.html', 'de/about/index.html'])('fills %s from the settings', (file) => {
    const { document } = parseHTML(read(file));
    expect(document.querySelector('#publisher').textContent).toContain("King's Health <&> Office");
    expect(document.querySelector('#publisher a').getAttribute('href')).toBe('mailto:desk@example.org');
    expect(document.querySelector('#credits').textContent).toContain('GeoNames (CC BY 4.0)');
  });

  it('has an imprint, a 404 page and a sitemap', () => {
    expect(read('imprint/index.html')).toContain('<strong>the maintainers</strong>');
    expect(read('404.html')).toContain('Page not found');
    expect(read('sitemap-0.xml')).toContain(`<loc>${SITE}de/de-by/</loc>`);
  });
});
