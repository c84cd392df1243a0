import { least, mean, median, range, sum } from 'd3-array';
import { cumulative, type Timeline } from './timeline.ts';

/** Deaths per million. */
export const THRESHOLDS = [1, 2, 4, 8];
const LONGEST_DELAY = 21;
const FEWEST_DAYS_FOR_FLATNESS = 10;
const FEWEST_REPORTS = 4;

export interface FlattestRatio {
  /** The day on which deaths reach the threshold. */
  from: number;
  delay: number;
  ratio: number;
  /** The delay is the shortest or longest tried, so the true one may lie beyond. */
  onEdge: boolean;
}

/** The first report with at least this many deaths per million in total. */
export function dayReaching(
  { reportDays, deaths }: Timeline,
  population: number,
  threshold: number,
): number | undefined {
  return reportDays.find((day) => (1e6 * cumulative(deaths, day)) / population >= threshold);
}

/**
 * Deaths per reported case, once the wait for death is allowed for: the delay τ at which total deaths d(t) over total
 * cases c(t − τ) has the flattest line from day `from` to day `to`, and the median ratio there (Bertschinger 2020,
 * section 2.1).
 * @example
 * // After the example of timelineOf.
 * const { delay, ratio } = flattestRatio(timeline, 35, 80);
 * [delay, ratio]; // => [10, 0.02]
 */
export function flattestRatio(
  { cases, deaths, reportDays, step }: Timeline,
  from: number,
  to: number,
): FlattestRatio | null {
  const days = reportDays.filter((day) => day >= from && day <= to);
  const candidates = range(step, LONGEST_DELAY + 1, step).flatMap((delay) => {
    const points = days
      .map((day) => ({ day, ratio: cumulative(deaths, day) / cumulative(cases, day - delay) }))
      .filter(({ ratio }) => ratio > 0 && Number.isFinite(ratio));
    if (points.length * step < FEWEST_DAYS_FOR_FLATNESS || points.length < FEWEST_REPORTS) return [];
    const middle = mean(points, ({ day }) => day) ?? 0;
    const slope =
      sum(points, ({ day, ratio }) => (day - middle) * ratio) / sum(points, ({ day }) => (day - middle) ** 2);
    return { delay, slope, ratio: median(points, ({ ratio }) => ratio) ?? 0 };
  });
  const best = least(candidates, ({ slope }) => Math.abs(slope));
  if (!best) return null;
  return { from, delay: best.delay, ratio: best.ratio, onEdge: best === candidates[0] || best === candidates.at(-1) };
}
