import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import type { AdjustedCounts } from '../series/adjusted.ts';
import type { Counts } from '../series/series.ts';
import { contrastsOf } from './contrasts.ts';
import { dispersion } from './dispersion.ts';
import { reproductionAt } from './growth-rate.ts';
import { infectiousness } from './infectiousness.ts';
import { meanOf, type Profile } from './profile.ts';
import { rhythmBias } from './rhythm.ts';

export type Obstacle = 'too-few-days' | 'too-few-cases' | 'sparse-reports' | 'erratic-reports';

export interface WeeklyEstimates {
  estimate: Counts;
  lower: Counts;
  upper: Counts;
  probabilityGrowing: Counts;
  /** Why a day has no estimate. */
  obstacles: (Obstacle | null)[];
}

export const WINDOW_DAYS = 7;
/** From a window's last day back to its middle. */
export const HALF_WINDOW_DAYS = 3;

const FEWEST_EXPECTED_CASES = 10;
/** Counts that tell less than this many Poisson cases would leave R open by a factor of about ten. */
const FEWEST_EFFECTIVE_CASES = 3;
/** Counts that fall or rise by more than these factors in a week show reporting, testing or imports, not spread. */
const CREDIBLE_CHANGE = [1 / 8, 20];
/** A report that covers more days than this says nothing about any one week of them. */
const LONGEST_SPAN = 21;

/**
 * Fraser's estimator over seven days, R = ΣI / ΣΛ, by the window's last day. The interval holds every R for which
 * (ΣI − R ΣΛ)² ≤ q² φ R ΣΛ, where φ is the region's recent dispersion. It is never negative.
 */
export function weeklyFraser(
  { values, spans }: Pick<AdjustedCounts, 'values' | 'spans'>,
  profile: Profile,
  level: number,
): WeeklyEstimates {
  const cases = new Float64Array(values.length);
  for (let t = 0; t < values.length; t++) cases[t] = values[t] ?? Number.NaN;
  const observed = weekSums(cases);
  const expected = infectiousness(observed, profile);
  const contrasts = contrastsOf(cases, reportDays(values, spans));
  const q = normalQuantile((1 + level) / 2, 0, 1);
  const [lowest, highest] = CREDIBLE_CHANGE.map((factor) => reproductionAt(Math.log(factor) / 7, profile));
  // The window's last days weigh most in the error, since they are not yet in Λ: the level is taken there.
  const towardsEnd = Math.min(1, HALF_WINDOW_DAYS / meanOf(profile));
  const reach = WINDOW_DAYS + profile.findLastIndex((weight) => weight > 0);
  const unknown = <Value>(): (Value | null)[] => new Array(values.length).fill(null);
  const result: WeeklyEstimates = {
    estimate: unknown(),
    lower: unknown(),
    upper: unknown(),
    probabilityGrowing: unknown(),
    obstacles: unknown(),
  };

  let known = 0;
  for (let t = 0; t < values.length; t++) {
    // A day within a batch is known only once the batch is.
    while (known < contrasts.length && contrasts[known].day < t + spans[t]) known++;
    let span = 1;
    for (let s = Math.max(0, t - reach); s <= t; s++) span = Math.max(span, spans[s]);
    if (t < reach || Number.isNaN(observed[t] + expected[t])) result.obstacles[t] = 'too-few-days';
    else if (expected[t] < FEWEST_EXPECTED_CASES) result.obstacles[t] = 'too-few-cases';
    else if (span > LONGEST_SPAN) result.obstacles[t] = 'sparse-reports';
    else if (known === 0) result.obstacles[t] = 'too-few-days';
    if (result.obstacles[t]) continue;

    const estimate = observed[t] / expected[t];
    const perDay = Math.max(observed[t] * estimate ** towardsEnd, expected[t] / 2) / WINDOW_DAYS;
    const variance = (dispersion(contrasts, known, t, perDay) * Math.max(1, span / WINDOW_DAYS)) / expected[t];
    if (estimate < lowest || estimate > highest || variance * FEWEST_EFFECTIVE_CASES > Math.max(1, estimate)) {
      result.obstacles[t] = 'erratic-reports';
      continue;
    }
    const centre = estimate / rhythmBias(cases, observed, t, profile);
    const shift = (q * q * variance) / 2;
    const upper = centre + shift + Math.sqrt(shift * (2 * centre + shift));
    result.estimate[t] = estimate;
    result.lower[t] = Math.min(estimate, centre ** 2 / upper);
    result.upper[t] = Math.max(estimate, upper);
    result.probabilityGrowing[t] = normalCdf(centre, 1, Math.sqrt(variance));
  }
  return result;
}

function weekSums(cases: Float64Array): Float64Array {
  return cases.map((_, t) => {
    let total = 0;
    for (let s = Math.max(0, t - WINDOW_DAYS + 1); s <= t; s++) total += cases[s];
    return total;
  });
}

/** 1 on the last day of each report. */
function reportDays(values: Counts, spans: number[]): Uint8Array {
  const isReportDay = new Uint8Array(values.length);
  for (let t = 0; t < values.length; t += spans[t]) if (values[t] !== null) isReportDay[t + spans[t] - 1] = 1;
  return isReportDay;
}
