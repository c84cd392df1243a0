import { range } from 'd3-array';
import { expect, it } from 'vitest';
import { updatesOf } from '../../src/rss/updates.ts';
import { batched, seriesOf } from '../support/renewal.ts';
import { reportOn } from '../support/report.ts';

it('tells nothing on a day that only a later batch fills in', () => {
  const cases = batched(
    range(112).map((day) => Math.round(15_000 * 1.01 ** day)),
    (day) => day % 7 === 6,
  );
  const standings = updatesOf(reportOn(seriesOf(cases))).map(({ now }) => now);
  expect(standings[0].weekCases).toBe(cases[111]);
  expect(standings[7].r).not.toBeNull();
  for (const age of range(1, 7)) expect(standings[age]).toMatchObject({ weekCases: cases[104], r: standings[7].r });
});

it('gives no trend for a week with under ten cases, as the report would not have', () => {
  const cases = range(80).map((day) => Math.round(3000 * 0.88 ** day) + (day % 3 === 0 ? 1 : 0));
  const report = reportOn(seriesOf(cases));
  const few = updatesOf(report).filter(({ now }) => now.weekCases < 10);
  expect(few.some(({ now }) => report.reproduction.weekly.estimate[report.dates.indexOf(now.date) - 10] !== null)).toBe(
    true,
  );
  expect(few.map(({ now }) => now.r)).toEqual(few.map(() => null));
});
