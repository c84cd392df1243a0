import type { IndexEntry } from '../../pipeline/results/schema/site-index.ts';

/** From fewer cases than this, a percentage is mostly chance. */
const FEWEST_CASES = 10;

/** Cases in the latest week per 100,000 people. */
export function weeklyIncidence({ weekCases, population }: IndexEntry): number | null {
  return weekCases === null || population === null ? null : (weekCases / population) * 100_000;
}

/** `0.25` for a quarter more cases than the week before. */
export function weeklyChange({ weekCases, previousWeekCases }: IndexEntry): number | null {
  if (weekCases === null || previousWeekCases === null || previousWeekCases < FEWEST_CASES) return null;
  return weekCases / previousWeekCases - 1;
}
