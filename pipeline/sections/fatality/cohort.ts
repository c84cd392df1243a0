import { Z_95 } from '../../math/scalars.ts';
import { sumUpTo, type Timeline } from './timeline.ts';
import type { RatioInterval } from './window-ratio.ts';

export interface Cohort extends RatioInterval {
  to: number;
  cases: number;
  deaths: number;
  /** Some of its deaths are probably still to come. */
  immature: boolean;
}

/** The share of each week's cases who have died, with Wilson's 95% interval. */
export function weeklyCohorts(timeline: Timeline, lastMatureDay: number): Cohort[] {
  return timeline.reportDays.flatMap((to) => {
    const days = Math.min(7, to + 1);
    const [cases, deaths] = [sumUpTo(timeline.cases, to, days), sumUpTo(timeline.deaths, to, days)];
    if (!(cases > 0 && deaths <= cases)) return [];
    const ratio = deaths / cases;
    const centre = (deaths + Z_95 ** 2 / 2) / (cases + Z_95 ** 2);
    const half = (Z_95 * Math.sqrt(deaths * (1 - ratio) + Z_95 ** 2 / 4)) / (cases + Z_95 ** 2);
    const [lower, upper] = [deaths > 0 ? Math.max(0, centre - half) : 0, Math.min(1, centre + half)];
    return { to, cases, deaths, ratio, lower, upper, immature: to > lastMatureDay };
  });
}
