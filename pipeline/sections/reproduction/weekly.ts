import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import type { AdjustedCounts } from '../../domain/series/adjusted.ts';
import type { Counts } from '../../domain/series/series.ts';
import type { ImputationError } from '../trend-counts/imputation.ts';
import { contrastsOf } from './contrasts.ts';
import { fitDispersion } from './dispersion.ts';
import { knownInfectiousness } from './fraser.ts';
import { imputationVariance, withoutImputedDays } from './imputation-error.ts';
import { daysHolding, meanOf, type Profile, reproductionAt } from './profile.ts';
import { CREDIBLE_CHANGE, weekdayBias } from './weekday-bias.ts';
import {
  concentration,
  HALF_WINDOW_DAYS,
  longestSpans,
  nulls,
  reportDays,
  toNumbers,
  WINDOW_DAYS,
  weekSums,
} from './windows.ts';

export type Obstacle = 'too-few-days' | 'too-few-cases' | 'sparse-reports' | 'erratic-reports' | 'changing-reporters';

export interface WeeklyEstimates {
  estimate: Counts;
  lower: Counts;
  upper: Counts;
  probabilityGrowing: Counts;
  /** The variance of the estimate if R were 1. */
  variance: Counts;
  /** ΣI / ΣΛ as it is, before the weekday rhythm is allowed for, and also where it is too erratic for an estimate. */
  ratio: Counts;
  /** Why a day has no estimate. */
  obstacles: (Obstacle | null)[];
}

const FEWEST_EXPECTED_CASES = 10;
/** The dispersion is evaluated at no less than this share of ΣΛ, so that missing reports do not narrow the interval. */
const LEAST_SHARE_OF_EXPECTED = 0.5;
/** An interval that holds 1, and whose bounds are more than this factor apart at 95%, says nothing. */
const WIDEST_RATIO = 10;
/** A report that covers more days than this says nothing about any one week of them. */
export const LONGEST_SPAN = 21;
/** The profile's last per cent is not worth waiting for: with a long serial interval it spans weeks. */
const NEEDED_SHARE_OF_PROFILE = 0.99;
/** With fewer contrasts among observed days, those of imputed days are used too. */
const FEWEST_OBSERVED_CONTRASTS = 3;

/**
 * Fraser's estimator over seven days, R = ΣI / ΣΛ (Hotz et al., eq. 5), by the window's last day and corrected for the
 * weekday effect. Its quasi-Poisson score interval, which is never negative, holds every R for which
 *
 *   (ΣI − R ΣΛ)² ≤ q² φ R ΣΛ,
 *
 * where q is the normal quantile of `level` and φ is the region's recent dispersion. The errors of imputed counts,
 * given as `doubts`, widen it. No estimate compares the days before one of `breaks` with the days from it on.
 * @example
 * const { estimate, lower, upper } = weeklyFraser(adjustCounts(Array(70).fill(100)), profileOf([1, 2, 1]), 0.95);
 * [estimate[69], lower[69], upper[69]]; // => [1, 0.93, 1.08]
 */
export function weeklyFraser(
  { values, spans, doubts = [] }: Pick<AdjustedCounts, 'values' | 'spans'> & { doubts?: ImputationError[] },
  profile: Profile,
  level: number,
  breaks: number[] = [],
  localShares: number[] = [],
): WeeklyEstimates {
  const n = values.length;
  const cases = toNumbers(values, Number.NaN);
  const observed = weekSums(cases);
  const neededDays = daysHolding(profile, NEEDED_SHARE_OF_PROFILE);
  const expected = knownInfectiousness(observed, profile, neededDays, WINDOW_DAYS - 1);
  const isReportDay = reportDays(values, spans);
  const observedContrasts = contrastsOf(withoutImputedDays(cases, spans, doubts), isReportDay);
  const contrasts =
    observedContrasts.length >= FEWEST_OBSERVED_CONTRASTS ? observedContrasts : contrastsOf(cases, isReportDay);
  const fromImputation = imputationVariance(doubts, profile, n);
  const dispersionAt = fitDispersion(contrasts);
  const q = normalQuantile((1 + level) / 2, 0, 1);
  const lowest = reproductionAt(Math.log(CREDIBLE_CHANGE[0]) / 7, profile);
  const highest = reproductionAt(Math.log(CREDIBLE_CHANGE[1]) / 7, profile);
  // The window's last days weigh most in the error, since they are not yet in Λ: the level is taken there. Cases grow
  // by about the factor R in a generation, and this is the share of one from the window's middle to its end.
  const towardsEnd = Math.min(1, HALF_WINDOW_DAYS / meanOf(profile));
  const reach = WINDOW_DAYS + neededDays - 1;
  const longest = longestSpans(spans, reach);
  const spansBreak = new Uint8Array(n);
  for (const day of breaks) spansBreak.fill(1, Math.max(0, day), Math.max(0, day + reach - 1));
  const result: Omit<WeeklyEstimates, 'obstacles'> = {
    estimate: nulls(n),
    lower: nulls(n),
    upper: nulls(n),
    probabilityGrowing: nulls(n),
    variance: nulls(n),
    ratio: nulls(n),
  };

  /** Fills in the window that ends on day `t`, from the first `known` contrasts, or says why it cannot. */
  function estimateWindow(t: number, known: number): Obstacle | null {
    const obstacle = obstacleTo(t < reach ? Number.NaN : observed[t], expected[t], longest[t], known);
    if (obstacle !== null) return obstacle;
    if (spansBreak[t]) return 'changing-reporters';

    const ratio = observed[t] / expected[t];
    const localRatio = ratio * (localShares[t] ?? 1);
    result.ratio[t] = localRatio;
    const estimate = localRatio / weekdayBias(cases, observed, t, profile);
    const atEnd = observed[t] * Math.exp(towardsEnd * Math.log(ratio));
    const perDay = Math.max(atEnd, LEAST_SHARE_OF_EXPECTED * expected[t]) / WINDOW_DAYS;
    const dispersion = Math.max(1, dispersionAt(known - 1, perDay * concentration(cases, t)));
    const noise = (dispersion * Math.max(1, longest[t] / WINDOW_DAYS)) / expected[t];
    const variance = noise + fromImputation(t, ratio) / (observed[t] * expected[t]);
    if (ratio < lowest || ratio > highest || isUninformative(estimate, variance)) return 'erratic-reports';
    const upper = upperBound(estimate, variance, q);
    result.estimate[t] = estimate;
    result.lower[t] = (estimate * estimate) / upper;
    result.upper[t] = upper;
    result.probabilityGrowing[t] = normalCdf(estimate, 1, Math.sqrt(variance));
    result.variance[t] = variance;
    return null;
  }

  const obstacles = nulls<Obstacle>(n);
  for (let t = 0, known = 0; t < n; t++) {
    // A day within a batch is known only once the batch is.
    while (known < contrasts.length && contrasts[known].day < t + spans[t]) known++;
    obstacles[t] = estimateWindow(t, known);
  }
  return { ...result, obstacles };
}

function obstacleTo(observed: number, expected: number, span: number, contrasts: number): Obstacle | null {
  if (Number.isNaN(observed + expected)) return 'too-few-days';
  if (expected < FEWEST_EXPECTED_CASES) return 'too-few-cases';
  if (span > LONGEST_SPAN) return 'sparse-reports';
  return contrasts === 0 ? 'too-few-days' : null;
}

/** The larger root of (centre − R)² = q² · variance · R. The two roots multiply to centre². */
function upperBound(centre: number, variance: number, q: number): number {
  const shift = (q * q * variance) / 2;
  return centre + shift + Math.sqrt(shift * (2 * centre + shift));
}

function isUninformative(centre: number, variance: number): boolean {
  const upper = upperBound(centre, variance, 1.96);
  const lower = (centre * centre) / upper;
  return upper > WIDEST_RATIO * lower && lower < 1 && upper > 1;
}
