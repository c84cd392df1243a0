import { sum } from 'd3-array';
import type { Counts } from '../series/series.ts';

/** Null unless all seven days up to `end` are known. */
export function weekTotal(counts: Counts, end: number): number | null {
  const week = end < 6 ? [null] : counts.slice(end - 6, end + 1);
  return week.includes(null) ? null : Math.round(sum(week));
}
