import { median, pairs } from 'd3-array';
import { entryOf, jacobianTimes } from './jacobian.ts';
import type { Burst, StretchParameters } from './kernel.ts';
import { noiseOfResiduals, observationVariance, processVariance, type WeeklyNoise } from './noise.ts';
import type { Problem } from './problem.ts';
import { type Fit, linearise, refine } from './refine.ts';
import { initialParameters } from './segmentation.ts';

/** The derivative of an estimate by each week's ln(cases), with the transition dates free to move as well. */
export type Influence = number[];

export interface Influences {
  rates: Influence[];
  /** The influence on the logarithm of the last week's expectation. */
  lastWeek: Influence;
}

/** Where the data leave a parameter wholly open, this much damping makes its variance finite. */
const RESCUE_DAMPING = 100;
/** The parameters are the level, and then the rates. */
const FIRST_RATE = 1;

export function influences(fit: Fit, problem: Problem): Influences {
  const { jacobian, weights, solver } = linearise(fit, problem, true);
  const solve = solver(0) ?? solver(RESCUE_DAMPING);
  if (!solve) throw new Error('the growth fit has no covariance');
  const { columns } = jacobian;
  /** For a figure with these derivatives by the parameters: W J (Jᵀ W J)⁻¹ d. */
  const on = (derivatives: number[]): Influence => {
    const influence = jacobianTimes(jacobian, solve(derivatives));
    for (let week = 0; week < influence.length; week++) influence[week] *= weights[week];
    return influence;
  };
  return {
    rates: fit.parameters.rates.map((_, period) =>
      on(columns.map((_, index) => Number(index === FIRST_RATE + period))),
    ),
    lastWeek: on(columns.map((column) => entryOf(jacobian, column, weights.length - 1))),
  };
}

/**
 * The sandwich variance of an estimate whose influence is g:
 *
 *   variance = Σ g(w)² · observation variance(w) + Σ (G(w) − c)² · process variance(w)
 *
 * G(w) is the sum of g from week w on, since process noise shifts all later weeks. It shifts the epidemic's true size
 * too, so c = 1 for a size. It leaves a true rate alone, so c = 0 for a rate.
 */
export function varianceOf(
  influence: Influence,
  noise: WeeklyNoise,
  counts: Float64Array,
  of: 'rate' | 'size' = 'rate',
): number {
  let variance = 0;
  /** The influence of this week and all later ones, less what the true figure moves with them. */
  let later = of === 'size' ? -1 : 0;
  for (let week = influence.length - 1; week >= 0; week--) {
    later += influence[week];
    variance += influence[week] ** 2 * observationVariance(noise, counts[week]);
    if (week > 0) variance += later ** 2 * processVariance(noise, counts[week]);
  }
  return variance;
}

/** The z-scores of a clear and a faint change in δ. The first is high, as the search picks the best of many dates. */
const Z_CLEAR = 3.5;
const Z_FAINT = 0.8;
/** Residuals this many times the data's own noise mean that δ drifts between the clear transitions. */
const DRIFTING = 1.25;

export interface FoundPeriods extends Fit {
  /** Whether faint transitions were kept, as steps that follow a gradual change. */
  drifting: boolean;
}

/**
 * Backward elimination: starts with too many transitions and drops the weakest, until those left are clear or are
 * needed to follow a drift.
 */
export function findPeriods(problem: Problem, bursts: Burst[]): FoundPeriods {
  const generous = dropWeakTransitions(tested(initialParameters(problem, bursts), problem), problem, Z_FAINT);
  const strict = dropWeakTransitions(generous, problem, Z_CLEAR);
  const count = median(problem.counts) ?? 1;
  const size = (noise: WeeklyNoise): number =>
    Math.sqrt(observationVariance(noise, count) + processVariance(noise, count));
  const drifting = size(strict.noise) > DRIFTING * size(problem.noise);
  const { parameters } = drifting ? generous : strict;
  return {
    ...refine({ ...parameters, transitions: parameters.transitions.map(Math.round) }, problem, false),
    drifting,
  };
}

export function noiseOfFit({ residuals, parameters }: Fit, { counts }: Problem): WeeklyNoise {
  return noiseOfResiduals(residuals, counts, 2 * parameters.rates.length + parameters.bursts.length);
}

/** A fit, its noise, and the z-score of the change in δ at each of its transitions. */
interface TestedFit {
  parameters: StretchParameters;
  noise: WeeklyNoise;
  changes: number[];
}

function dropWeakTransitions(start: TestedFit, problem: Problem, leastChange: number): TestedFit {
  for (let fit = start; ; ) {
    const { changes } = fit;
    // Only the weakest among its neighbours is dropped, since the others may become clear without it.
    const dropped = changes.map(
      (change, index) =>
        change < leastChange &&
        changes.slice(Math.max(index - 2, 0), index).every((earlier) => change < earlier) &&
        changes.slice(index + 1, index + 3).every((later) => change <= later),
    );
    if (!dropped.includes(true)) return fit;
    fit = tested(withoutTransitions(fit.parameters, dropped, 7 * problem.logWeeks.length), problem);
  }
}

function tested(start: StretchParameters, problem: Problem): TestedFit {
  const fit = refine(start, problem, true);
  const { rates, transitions } = fit.parameters;
  const noise = noiseOfFit(fit, problem);
  const changes = pairs(influences(fit, problem).rates).map(([before, after], index) => {
    if (problem.pinned.includes(transitions[index])) return Infinity;
    const onChange = after.slice();
    for (let week = 0; week < onChange.length; week++) onChange[week] -= before[week];
    return Math.abs(rates[index + 1] - rates[index]) / Math.sqrt(varianceOf(onChange, noise, problem.counts)) || 0;
  });
  return { parameters: fit.parameters, noise, changes };
}

/** The periods on both sides of a dropped transition become one, with their mean rate. */
function withoutTransitions(parameters: StretchParameters, dropped: boolean[], days: number): StretchParameters {
  const lengths = pairs([0, ...parameters.transitions, days], (from, to) => to - from);
  const rates = parameters.rates.flatMap((rate, period) => {
    if (dropped[period - 1]) return [];
    if (!dropped[period]) return [rate];
    const [first, second] = lengths.slice(period, period + 2);
    return [(first * rate + second * parameters.rates[period + 1]) / (first + second)];
  });
  return { ...parameters, rates, transitions: parameters.transitions.filter((_, index) => !dropped[index]) };
}
