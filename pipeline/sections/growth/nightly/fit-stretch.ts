import { deviation, median, pairs } from 'd3-array';
import { dot } from '../../../math/vectors.ts';
import { meanReportingDelay } from '../../../pypm/responses.ts';
import { type FoundPeriods, findPeriods, influences, noiseOfFit, varianceOf } from './find-periods.ts';
import { alphaOfRate, type Burst, type WeeklyKernel } from './kernel.ts';
import { type Problem, problemOf, type Stretch } from './problem.ts';
import { evaluate, RATE_RANGE } from './refine.ts';

/** A period is poor if half of its weeks have a log residual that exceeds two Poisson sd by more than this. */
const POOR_RESIDUAL = 0.2;

/** Positions in the series. */
export interface PinnedDays {
  transitions: number[];
  outbreaks: number[];
  anomalies: number[];
}

export interface Kernels {
  nominal: WeeklyKernel;
  /** For the 18 delay settings. */
  alternatives: WeeklyKernel[];
}

export interface Period {
  /** Positions in the series, by day of infection. */
  start: number;
  end: number;
  alpha: number;
  delta: number;
  deltaSd: number;
  deltaSystematicSd: number;
  pinned: boolean;
  poor: boolean;
}

export interface StretchFit extends Stretch, FoundPeriods {
  periods: Period[];
  /** The statistical sd of ln(contagious) on the last day. */
  sizeSd: number;
}

export function fitStretch(stretch: Stretch, kernels: Kernels, pins: PinnedDays, shortestPeriod: number): StretchFit {
  const days = 7 * stretch.weeks.length;
  const within = (positions: number[]): number[] =>
    [...new Set(positions)].map((position) => position - stretch.start).filter((day) => day > 0 && day < days);
  const problem = problemOf(stretch.weeks, kernels.nominal, within(pins.transitions), shortestPeriod);
  const burst = (kind: Burst['kind']) => (day: number) => ({
    kind,
    day,
    logSize: Math.log(problem.counts[Math.floor(day / 7)] / 2),
  });
  const fit = findPeriods(problem, [
    ...within(pins.outbreaks).map(burst('outbreak')),
    ...within(pins.anomalies).map(burst('anomaly')),
  ]);

  const noise = noiseOfFit(fit, problem);
  const { rates: onRates, lastWeek } = influences(fit, problem);
  const shifts = kernels.alternatives.map((kernel) => shiftUnder(kernel, fit, problem));

  const periods = pairs([0, ...fit.parameters.transitions, days]).map(([from, to], index): Period => {
    const rate = fit.parameters.rates[index];
    const growth = Math.exp(rate);
    return {
      start: stretch.start + from,
      end: stretch.start + to - 1,
      alpha: alphaOfRate(rate, kernels.nominal),
      delta: growth - 1,
      deltaSd: growth * Math.sqrt(varianceOf(onRates[index], noise, problem.counts)),
      // The refit under each other delay setting, to first order.
      deltaSystematicSd: growth * (deviation(shifts, (shift) => dot(onRates[index], shift)) ?? 0),
      pinned: problem.pinned.includes(from),
      poor: rate <= RATE_RANGE[0] || rate >= RATE_RANGE[1] || fitsPoorly(fit, problem, from, to),
    };
  });
  // Today's contagious are extrapolated from the last week's reports, at the latest rate over the mean reporting
  // delay.
  const carried = meanReportingDelay(kernels.nominal);
  const onSize = lastWeek.map((value, week) => value + carried * onRates[onRates.length - 1][week]);
  const sizeSd = Math.sqrt(varianceOf(onSize, noise, problem.counts, 'size'));
  return { ...stretch, ...fit, periods, sizeSd };
}

/** How far each week's residual moves when the same δ and dates are run with other delays. */
function shiftUnder(kernel: WeeklyKernel, fit: FoundPeriods, problem: Problem): Float64Array {
  const { residuals } = evaluate(fit.parameters, { ...problem, kernel });
  for (let week = 0; week < residuals.length; week++) residuals[week] = residuals[week] - fit.residuals[week] || 0;
  return residuals;
}

function fitsPoorly({ residuals }: FoundPeriods, problem: Problem, from: number, to: number): boolean {
  const first = Math.floor(from / 7);
  const weeks = residuals.subarray(first, Math.ceil((to + meanReportingDelay(problem.kernel)) / 7));
  const excess = median(weeks, (residual, week) => Math.abs(residual) - 2 / Math.sqrt(problem.counts[first + week]));
  return (excess ?? 0) > POOR_RESIDUAL;
}
