import { utc } from '@date-fns/utc';
import { format } from 'date-fns/format';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dayOf, weekday } from '../../../pipeline/domain/day.ts';
import { parseDate, parseWeekOrDate } from '../../../pipeline/tables/table/parse-date.ts';

it.each([
  '2020-03-01',
  '2020/3/1',
  '2020.03.01',
  '20200301',
  '2020年3月1日',
  '2020-03-01T23:30:00.000-08:00',
  '2020/03/01 00:00:00+00',
  '1 Mar 2020 12:00 AM',
  '01-Mar-20',
  '01MAR2020',
  '1. März 2020',
  'So, 1. Mrz. 2020',
  'Sunday, March 1st, 2020',
  '43891',
  '43891,75',
  '2020-W09-7',
])('reads %s as 1 March 2020', (text) => {
  expect(parseDate(text)).toEqual({ kind: 'day', day: dayOf('2020-03-01') });
});

it.each([
  '',
  '7',
  '2020',
  '2020-03',
  '18322',
  '2021-02-29',
  '31/31/2020',
  '1 Foo 2020',
  '2021-W53',
  '2020-W00',
  '0020-03-01',
])('takes %j for no date', (text) => expect(parseDate(text)).toBeNull());

it('gives a week its Sunday', () => {
  const week = { kind: 'week', day: dayOf('2021-01-03') };
  for (const text of ['2020-W53', '2020w53', '2020-KW53', 'KW 53/2020']) expect(parseDate(text)).toEqual(week);
  for (const text of ['2020-53', '202053', '53/2020']) expect(parseWeekOrDate(text)).toEqual(week);
  expect(parseWeekOrDate('43891')).toEqual({ kind: 'day', day: dayOf('2020-03-01') });
});

it('agrees with date-fns on the ISO week of any day', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 40_000 }), (day) => {
      const text = format(day * 86_400_000, "RRRR-'W'II", { in: utc });
      expect(parseDate(text)).toEqual({ kind: 'week', day: day + 6 - weekday(day) });
    }),
    { numRuns: 500 },
  );
});
