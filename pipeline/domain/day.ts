import { UTCDateMini } from '@date-fns/utc/date/mini';
import { getMonth } from 'date-fns/getMonth';
import { getYear } from 'date-fns/getYear';

/** A calendar day, counted from 1970-01-01. Never an instant, so no time zone can move it. */
export type Day = number;

export const MS_PER_DAY = 86_400_000;

/** The day with this year, month (1 to 12) and day of month, or null if the calendar has none. */
export function calendarDay(year: number, month: number, dayOfMonth: number): Day | null {
  const date = new Date(Date.UTC(year, month - 1, dayOfMonth));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === dayOfMonth;
  return exists ? dayOfInstant(date) : null;
}

/** The UTC day on which an instant falls. */
export function dayOfInstant(instant: Date): Day {
  return Math.floor(instant.getTime() / MS_PER_DAY);
}

/** The day's start, for date-fns, which then reckons in UTC. `dayOfInstant` is the way back. */
export function dateOf(day: Day): Date {
  return new UTCDateMini(day * MS_PER_DAY);
}

export const yearOf = (day: Day): number => getYear(dateOf(day));

/** January is 1. */
export const monthOf = (day: Day): number => getMonth(dateOf(day)) + 1;

/** Every report spells and reads the same few thousand days. */
const isoDates = new Map<Day, string>();
const days = new Map<string, Day>();

/** `18322` → `'2020-03-01'` */
export function isoDate(day: Day): string {
  let date = isoDates.get(day);
  if (date === undefined) {
    date = new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
    isoDates.set(day, date);
  }
  return date;
}

/**
 * The day of a date that is already validated.
 * @example
 * dayOf('2020-03-01'); // => 18322
 */
export function dayOf(date: string): Day {
  let day = days.get(date);
  if (day === undefined) {
    day = Date.parse(`${date}T00:00:00Z`) / MS_PER_DAY;
    if (!Number.isInteger(day)) throw new RangeError(`"${date}" is not a date of the form YYYY-MM-DD`);
    days.set(date, day);
  }
  return day;
}

/** Monday is 0, Sunday 6. */
export function weekday(day: Day): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** A running week may be dated by its last day, and another time zone be a day ahead. */
export function isInFuture(day: Day, today: Day): boolean {
  return day > today + 7;
}
