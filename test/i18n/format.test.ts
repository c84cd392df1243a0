import { expect, test } from 'vitest';
import { formats } from '../../src/i18n/format.ts';

const en = formats('en');
const de = formats('de');
const plain = (text) => text.replaceAll('\u00a0', ' ');

test('numbers follow the language', () => {
  expect([en.number(1234567.8), de.number(1234567.8)]).toEqual(['1,234,568', '1.234.568']);
  expect([en.number(1.1, 2), de.number(1.1, 2)]).toEqual(['1.10', '1,10']);
  expect([en.rounded(12345), de.rounded(0.03456)]).toEqual(['12,000', '0,035']);
  expect([en.level(0.975), plain(de.percent(0.0345, 0))]).toEqual(['97.5%', '3 %']);
});

test('signs are true minus signs, and zero has none', () => {
  expect([0.034, -0.034, -0.00001].map((value) => en.signedPercent(value))).toEqual(['+3.4%', '−3.4%', '0.0%']);
  expect(en.number(-0.2)).toBe('0');
});

test('what is unknown is a dash, never a zero', () => {
  expect([null, undefined, Number.NaN, Infinity].map((value) => en.number(value))).toEqual(['–', '–', '–', '–']);
});

test('dates follow the language', () => {
  expect([en.date('2023-03-09'), de.date('2023-03-09')].map(plain)).toEqual(['9 March 2023', '9. März 2023']);
  expect([en.shortDate('2020-12-31'), de.shortDate('2020-12-31')].map(plain)).toEqual(['31 Dec 2020', '31. Dez. 2020']);
});

test.each([
  ['2023-03-09', '9 Mar 2023', '9. März 2023'],
  ['2023-03-03', '3 to 9 Mar 2023', '3. bis 9. März 2023'],
  ['2023-01-03', '3 Jan to 9 Mar 2023', '3. Jan. bis 9. März 2023'],
  ['2022-03-03', '3 Mar 2022 to 9 Mar 2023', '3. März 2022 bis 9. März 2023'],
])('a period from %s says nothing twice', (from, english, german) => {
  expect([en, de].map((f) => plain(f.period(from, '2023-03-09')))).toEqual([english, german]);
});
