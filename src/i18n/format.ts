import { writingOf } from './languages.ts';
import type { Language } from './translate.ts';

type Value = number | null | undefined;
type NumberFormat = (value: Value, digits?: number) => string;

export interface Formats {
  /** `12,345`; with `decimals`, exactly that many. Every number format gives a dash for what is unknown. */
  number: (value: Value, decimals?: number) => string;
  /** An estimate, to two significant digits unless told: `12,000`, `0.034`. */
  rounded: (value: Value, digits?: number) => string;
  /** `0.034` → `3.4%` */
  percent: (value: Value, decimals?: number) => string;
  /** A share of any size, to two significant digits: `0.00034` → `0.034%` */
  share: (value: Value) => string;
  /** `0.034` → `+3.4%` */
  signedPercent: (value: Value, decimals?: number) => string;
  /** A confidence level: `95%`, `97.5%`. */
  level: (value: Value) => string;
  /** `0.95` → `95% interval` */
  interval: (level: Value) => string;
  /** Two formatted bounds: `0.91 to 1.08`. */
  range: (lower: string, upper: string) => string;
  /** Whole numbers: `12 to 14`, or one if both are the same. */
  span: (lower: Value, upper: Value) => string;
  /** `9 March 2023` */
  date: (isoDate: string) => string;
  /** `9 March`, where the year has just been said. */
  dayAndMonth: (isoDate: string) => string;
  /** `March 2023` */
  month: (isoDate: string) => string;
  /** `9 Mar 2023` */
  shortDate: (isoDate: string) => string;
  /** `3 to 9 Mar 2023`, or one date if both are the same. */
  period: (from: string, to: string) => string;
  /** `Sep 2022 to Mar 2023` */
  months: (from: string, to: string) => string;
  /** `a, b and c` */
  list: (items: string[]) => string;
}

const UNKNOWN = '–';

const formatsByLanguage: Partial<Record<Language, Formats>> = {};

export function formats(language: Language): Formats {
  formatsByLanguage[language] ??= formatsOf(language);
  return formatsByLanguage[language];
}

function formatsOf(language: Language): Formats {
  const { locale, dayMark, to: rangeWord, interval, ...calendar } = writingOf(language);
  function numberFormat(optionsFor: (digits: number) => Intl.NumberFormatOptions, usualDigits: number): NumberFormat {
    // Making a formatter costs a hundred times as much as using one.
    const byDigits: Intl.NumberFormat[] = [];
    return (value, digits = usualDigits) => {
      if (value === null || value === undefined || !Number.isFinite(value)) return UNKNOWN;
      byDigits[digits] ??= new Intl.NumberFormat(locale, { signDisplay: 'negative', ...optionsFor(digits) });
      return byDigits[digits].format(value).replace('-', '−');
    };
  }
  const fixed = (decimals: number): Intl.NumberFormatOptions => ({
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  function writeDate(isoDate: string, months: string[]): string {
    const [year, month, day] = isoDate.split('-');
    return `${Number(day)}${dayMark}\u00a0${months[Number(month) - 1]} ${year}`;
  }
  const number = numberFormat(fixed, 0);
  const share = numberFormat((digits) => ({ style: 'percent', maximumSignificantDigits: digits }), 2);
  const level = numberFormat((decimals) => ({ style: 'percent', maximumFractionDigits: decimals }), 1);
  const listFormat = new Intl.ListFormat(locale);
  const range = (lower: string, upper: string): string => `${lower} ${rangeWord} ${upper}`;
  const shortDate = (isoDate: string): string => writeDate(isoDate, calendar.shortMonths);
  function period(from: string, to: string): string {
    if (from === to) return shortDate(to);
    const shared = (length: number): boolean => from.slice(0, length) === to.slice(0, length);
    const unsaid = shared('YYYY-MM'.length) ? /\s.*/ : shared('YYYY'.length) ? / \d+$/ : '';
    return range(shortDate(from).replace(unsaid, ''), shortDate(to));
  }
  function months(from: string, to: string): string {
    const [first, last] = [from, to].map((isoDate) => shortDate(isoDate).replace(/^\S+\s/, ''));
    return first === last ? last : range(first.replace(` ${to.slice(0, 4)}`, ''), last);
  }
  return {
    number,
    rounded: numberFormat((digits) => ({ maximumSignificantDigits: digits }), 2),
    percent: numberFormat((decimals) => ({ style: 'percent', ...fixed(decimals) }), 1),
    share: (value) => share(value),
    signedPercent: numberFormat((decimals) => ({ style: 'percent', signDisplay: 'exceptZero', ...fixed(decimals) }), 1),
    level: (value) => level(value),
    interval: (value) => interval(level(value)),
    range,
    span: (lower, upper) => (lower === upper ? number(lower) : range(number(lower), number(upper))),
    date: (isoDate) => writeDate(isoDate, calendar.months),
    dayAndMonth: (isoDate) => writeDate(isoDate, calendar.months).replace(/ \d+$/, ''),
    month: (isoDate) => writeDate(isoDate, calendar.months).replace(/^\S+\s/, ''),
    shortDate,
    period,
    months,
    list: (items) => listFormat.format(items),
  };
}
