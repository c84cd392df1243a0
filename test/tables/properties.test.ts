import { gzipSync } from 'node:zlib';
import { utc } from '@date-fns/utc';
import { cumsum } from 'd3-array';
import { format } from 'date-fns/format';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dayOf } from '../../pipeline/domain/day.ts';
import type { Series } from '../../pipeline/domain/series/series.ts';
import { UserError } from '../../pipeline/io/user-error.ts';
import { cleanText } from '../../pipeline/tables/table/table.ts';
import { lines, readContent } from '../support/input-files.ts';

const spelled = (day: number, pattern: string) =>
  pattern === 'serial' ? String(day + 25_569) : format(day * 86_400_000, pattern, { in: utc });

/** A first total that towers over the next is on no day. */
const withOpening = (series?: Series) =>
  series?.opening ? series.cases.with(0, series.opening.cases) : (series?.cases ?? []);

const days = fc.integer({ min: dayOf('2001-01-01'), max: dayOf('2040-01-01') });
const names = fc.string({ unit: 'grapheme', minLength: 1 }).map(cleanText).filter(Boolean);
// Fourteen days hold one after the 12th, which settles the order of day and month.
const counts = fc.array(fc.integer({ min: 0, max: 3e6 }), { minLength: 14, maxLength: 25 });

const savings = fc.record({
  notation: fc.constantFrom([',', ''], [',', ','], [';', ''], [';', '.'], ['\t', ''], ['\t', '\u00A0'], ['|', "'"]),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  title: fc.constantFrom('', 'Weekly report\n\n'),
  encode: fc.constantFrom<(text: string) => Buffer>(
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\uFEFF${text}`),
    (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    (text) => gzipSync(text),
  ),
});

function save(rows: (string | number)[][], { notation: [delimiter, thousands], lineEnd, title, encode }) {
  const cell = (value: string | number) => {
    const text = typeof value === 'number' ? String(value).replace(/\B(?=(\d{3})+$)/g, thousands) : value;
    return text.includes(delimiter) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return encode((title + lines(...rows.map((row) => row.map(cell).join(delimiter)))).replaceAll('\n', lineEnd));
}

it('gets back any own data, however they are saved, ordered and accumulated', async () => {
  const outbreaks = fc.uniqueArray(fc.tuple(names, counts), { selector: ([name]) => name, minLength: 1, maxLength: 4 });
  const patterns = fc.constantFrom('yyyy-MM-dd', 'dd/MM/yyyy', 'M/d/yy', 'd.M.yyyy', 'd MMM yyyy', 'serial');
  await fc.assert(
    fc.asyncProperty(
      outbreaks,
      days,
      patterns,
      savings,
      fc.boolean(),
      fc.gen(),
      async (regions, start, pattern, saving, sums, pick) => {
        const rows = regions.flatMap(([name, cases]) =>
          Array.from(sums ? cumsum(cases) : cases, (count, day) => [spelled(start + day, pattern), name, count]),
        );
        const shuffled = pick(fc.shuffledSubarray, rows, { minLength: rows.length });
        const { series } = await readContent(
          save([['date', 'region', sums ? 'total_cases' : 'new_cases'], ...shuffled], saving),
        );
        expect(new Set(series.map(({ region }) => region.id)).size).toBe(regions.length);
        for (const [name, cases] of regions) {
          const found = series.find(({ region }) => region.name === name);
          expect(found?.start).toBe(start);
          expect(withOpening(found).filter((count) => count !== null)).toEqual(cases);
        }
      },
    ),
    { numRuns: 150 },
  );
});

it('gets back any JHU row, whatever a spreadsheet made of each date in the header', async () => {
  const patterns = fc.array(fc.constantFrom('M/d/yy', 'MM.dd.yyyy', 'dd/MM/yyyy', 'yyyy-MM-dd', 'serial'), {
    minLength: 25,
  });
  await fc.assert(
    fc.asyncProperty(counts, days, patterns, savings, async (cases, start, spellings, saving) => {
      const header = [
        'Province/State',
        'Country/Region',
        'Lat',
        'Long',
        ...cases.map((_, day) => spelled(start + day, spellings[day])),
      ];
      const { series } = await readContent(save([header, ['', 'Korea, South', '', '', ...cumsum(cases)]], saving));
      expect(series).toMatchObject([{ region: { id: 'kr' }, start }]);
      expect(withOpening(series[0])).toEqual(cases);
    }),
  );
});

it('either reads a damaged file or names a fault in one line, and never crashes', async () => {
  const samples = [
    lines('date,region,total_cases,deaths', '2024-01-01,a,5,0', '2024-01-02,a,7,', '2024-01-01,"b",9,0'),
    lines('Province/State,Country/Region,Lat,Long,1/31/20,2/1/20', ',France,0,0,1,2', 'Reunion,France,0,0,0,1'),
    lines(
      'Date_reported,Country_code,Country,New_cases,New_deaths',
      '2020-01-05,NA,Namibia,,1',
      '2020-01-12,NA,Namibia,3,1',
    ),
    lines('IdLandkreis,Meldedatum,Refdatum,NeuerFall,AnzahlFall,AnzahlTodesfall', '1001,2020-03-02,2020-03-01,0,2,1'),
    lines('Datum,Region_Name,Region_Id,Todesfaelle,Todesfaelle_gesamt', '2020-W11,Hamburg,02,0,0'),
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom(...'",;\n\r-.09eW/ \0\xe9', '')), {
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...samples), edits, async (sample, changes) => {
      const bytes = [...sample];
      for (const [at, removed, added] of changes) bytes.splice(at % bytes.length, removed, added);
      const result = await readContent(Buffer.from(bytes.join(''), 'latin1')).catch((error) => error);
      if (result instanceof Error) {
        expect(result).toBeInstanceOf(UserError);
        expect(result.message).toMatch(/^data\.csv[,:][^\n]+$/);
        return;
      }
      expect(result.series.length).toBeGreaterThan(0);
      for (const { region, cases, deaths, start, casesUntil } of result.series) {
        expect(region.id).toMatch(/^[a-z0-9-]+$/);
        expect(deaths).toHaveLength(cases.length);
        expect(casesUntil - start).toBeLessThan(cases.length);
        expect([...cases, ...deaths].every((count) => count === null || Number.isSafeInteger(count))).toBe(true);
      }
    }),
    { numRuns: 800 },
  );
});
