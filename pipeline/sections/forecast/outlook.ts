import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import { bisectRight } from 'd3-array';
import { clamp } from '../../math/scalars.ts';
import { AT, QUANTILE_LEVELS } from './levels.ts';

/** The forecast of one week, as a distribution of ln(1 + count). */
export interface Outlook {
  centre: number;
  /** The usual error. */
  spread: number;
  /** The probability that no report comes, so that the count is 0. */
  gapChance: number;
}

/** Errors have the heavy tails of Student's t. */
const DEGREES_OF_FREEDOM = 4;
/** On the logarithmic scale, counts fall short further than they overshoot. */
const SKEW = 0.1;
/** Rounded to whole numbers, the intervals of small counts would hold far more than their share. */
const DECIMAL_BELOW = 100;

const ERRORS = QUANTILE_LEVELS.map(
  (level, at) => tQuantile(level, DEGREES_OF_FREEDOM) * (at < AT.median ? 1 + SKEW : 1 - SKEW),
);

/** The counts at the `QUANTILE_LEVELS`: in order, never negative, and never above the population. */
export function quantilesOf({ centre, spread, gapChance }: Outlook, population: number | null = null): number[] {
  const most = Math.floor(population ?? Number.MAX_SAFE_INTEGER);
  return QUANTILE_LEVELS.map((level) => {
    if (level <= gapChance) return 0;
    const count = clamp(Math.expm1(centre + spread * errorAt((level - gapChance) / (1 - gapChance))), 0, most);
    return count < DECIMAL_BELOW ? Math.round(10 * count) / 10 : Math.round(count);
  });
}

function errorAt(level: number): number {
  const above = clamp(bisectRight(QUANTILE_LEVELS, level), 1, QUANTILE_LEVELS.length - 1);
  const share = (level - QUANTILE_LEVELS[above - 1]) / (QUANTILE_LEVELS[above] - QUANTILE_LEVELS[above - 1]);
  return ERRORS[above - 1] + share * (ERRORS[above] - ERRORS[above - 1]);
}
