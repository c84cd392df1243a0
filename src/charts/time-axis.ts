import { utc } from '@date-fns/utc';
import { range } from 'd3-array';
import { eachMonthOfInterval } from 'date-fns/eachMonthOfInterval';
import { type Day, dayOfInstant, isoDate, MS_PER_DAY, weekday } from '../../pipeline/domain/day.ts';
import { writingOf } from '../i18n/languages.ts';
import type { Language } from '../i18n/translate.ts';

export interface TimeTicks {
  /** Milliseconds, UTC. */
  values: number[];
  /** The lines of each label, by its value. */
  labels: Record<number, string[]>;
}

const DAYS_PER_MONTH = 30.44;
const DAY_STEPS = [1, 2, 7, 14];
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120];

/** A source's regions share their spans, so thousands of charts have the same few axes. */
const knownTicks = new Map<string, TimeTicks>();

/** Round dates that fit `width`. Below the first, and wherever it changes, stands the year. */
export function timeTicks(first: Day, last: Day, width: number, language: Language): TimeTicks {
  const key = `${first} ${last} ${width} ${language}`;
  const ticks = knownTicks.get(key) ?? chooseTicks(first, last, width, language);
  knownTicks.set(key, ticks);
  return ticks;
}

function chooseTicks(first: Day, last: Day, width: number, language: Language): TimeTicks {
  const span = last - first;
  const dayStep = DAY_STEPS.find((step) => span / step <= width / 52);
  const monthStep = MONTH_STEPS.find((step) => span / DAYS_PER_MONTH / step <= width / 40) ?? 240;
  // Day 4 is a Monday.
  const days = dayStep
    ? range(first, last + 1).filter((day) => (day - 4) % dayStep === 0 && (dayStep < 7 || weekday(day) === 0))
    : monthStarts(first, last, monthStep);

  const labels: TimeTicks['labels'] = {};
  let previousYear = '';
  for (const day of days) {
    const [year, month, dayOfMonth] = isoDate(day).split('-');
    const name = writingOf(language).shortMonths[Number(month) - 1];
    const text = dayStep ? `${Number(dayOfMonth)}${writingOf(language).dayMark} ${name}` : name;
    const yearsOnly = !dayStep && monthStep >= 12;
    labels[day * MS_PER_DAY] = yearsOnly ? [year] : year === previousYear ? [text] : [text, year];
    previousYear = year;
  }
  return { values: days.map((day) => day * MS_PER_DAY), labels };
}

function monthStarts(first: Day, last: Day, step: number): Day[] {
  return eachMonthOfInterval({ start: first * MS_PER_DAY, end: last * MS_PER_DAY }, { in: utc })
    .filter((month) => (12 * month.getFullYear() + month.getMonth()) % step === 0)
    .map(dayOfInstant)
    .filter((day) => day >= first);
}
