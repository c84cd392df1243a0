import { levenbergMarquardt } from '../../../math/least-squares.ts';
import { clamp, HALF_A_CASE } from '../../../math/scalars.ts';
import type { Solver } from '../../../math/semiseparable.ts';
import { type Jacobian, normalEquations, sensitivities, transposeTimes } from './jacobian.ts';
import { type StretchParameters, type StretchPath, stretchPath } from './kernel.ts';
import type { Problem } from './problem.ts';

/** δ from −22% to +65% a day. Reports cannot fall faster than the delays let them, whatever α is. */
export const RATE_RANGE = [-0.25, 0.5] as const;

/** Beyond this many sd a week's loss is linear, so that a backlog cannot distort a period. */
const HUBER_THRESHOLD = 2.5;
/** The linearisation holds only nearby, so a step is limited: in days for a date, in log size for a burst. */
const LONGEST_STEP = { date: 4, burst: 2 };
const MOST_STEPS = 25;
/**
 * A step that gains less is the last. The cost is a χ², which moving a parameter by one sd changes by 1, so `fixed` is
 * under half an sd. A long stretch gains a little in every period, so a share of its cost is added.
 */
const NEGLIGIBLE_GAIN = { fixed: 0.2, shareOfCost: 1 / 300 };
/** In units of the ridge that `SCALES` give. It starts at zero, which is a plain Gauss–Newton step. */
const DAMPING = { raise: 8, relax: 4, tries: 8 };

/** A ridge of 1 / scale² keeps each step and each variance finite where the data say nothing about a parameter. */
const SCALES = { level: 10, rate: 0.3, date: 10, fixedDate: 1e-6, burst: 3 };

export interface Fit {
  parameters: StretchParameters;
  path: StretchPath;
  residuals: Float64Array;
  cost: number;
}

/** The least-squares problem near a fit. */
export interface Linearised {
  jacobian: Jacobian;
  /** Each week's weight, lowered where it is an outlier. */
  weights: Float64Array;
  /** A solver for the normal equations, with the ridge multiplied by 1 + damping. */
  solver: (damping: number) => Solver | null;
}

export function evaluate(parameters: StretchParameters, { kernel, logWeeks, weights }: Problem): Fit {
  const path = stretchPath(parameters, kernel, logWeeks.length);
  const residuals = new Float64Array(logWeeks.length);
  let cost = 0;
  for (let week = 0; week < residuals.length; week++) {
    residuals[week] = logWeeks[week] - Math.log(path.weeks[week] + HALF_A_CASE);
    const size = weights[week] > 0 ? Math.abs(residuals[week]) * Math.sqrt(weights[week]) : 0;
    cost += size <= HUBER_THRESHOLD ? size * size : HUBER_THRESHOLD * (2 * size - HUBER_THRESHOLD);
  }
  return { parameters, path, residuals, cost };
}

export function linearise({ parameters, path, residuals }: Fit, problem: Problem, datesFree: boolean): Linearised {
  const jacobian = sensitivities(parameters, problem.kernel, path);
  const weights = new Float64Array(residuals.length);
  for (let week = 0; week < weights.length; week++) {
    const weight = problem.weights[week];
    if (weight > 0) weights[week] = Math.min(weight, (HUBER_THRESHOLD * Math.sqrt(weight)) / Math.abs(residuals[week]));
  }
  const scales = [
    SCALES.level,
    ...parameters.rates.map(() => SCALES.rate),
    ...parameters.transitions.map((day) =>
      datesFree && !problem.pinned.includes(day) ? SCALES.date : SCALES.fixedDate,
    ),
    ...parameters.bursts.map(() => SCALES.burst),
  ];
  const solverWith = normalEquations(jacobian, weights);
  return { jacobian, weights, solver: (damping) => solverWith(scales.map((scale) => (1 + damping) / scale ** 2)) };
}

/** The best parameters near `start`, all fitted at once by Levenberg–Marquardt. */
export function refine(start: StretchParameters, problem: Problem, datesFree: boolean): Fit {
  function stepsFrom(fit: Fit): (damping: number) => Fit | null {
    const { jacobian, weights, solver } = linearise(fit, problem, datesFree);
    const weightedResiduals = new Float64Array(weights.length);
    for (let week = 0; week < weights.length; week++) {
      if (weights[week] > 0) weightedResiduals[week] = weights[week] * fit.residuals[week];
    }
    const gradient = transposeTimes(jacobian, weightedResiduals);
    return (damping) => {
      const step = solver(damping)?.(gradient);
      return step ? evaluate(afterStep(fit.parameters, step, problem, datesFree), problem) : null;
    };
  }
  return levenbergMarquardt(evaluate(start, problem), {
    stepsFrom,
    firstDamping: 0,
    raised: (damping, failures) => (failures < DAMPING.tries ? DAMPING.raise * (damping + 1) : null),
    relaxed: (damping) => damping / DAMPING.relax,
    leastGain: (cost) => NEGLIGIBLE_GAIN.fixed + NEGLIGIBLE_GAIN.shareOfCost * cost,
    mostSteps: MOST_STEPS,
  });
}

/** The parameters after a step, with the dates kept in order and apart. */
function afterStep(
  parameters: StretchParameters,
  step: number[],
  problem: Problem,
  datesFree: boolean,
): StretchParameters {
  const periods = parameters.rates.length;
  const transitions = [...parameters.transitions];
  transitions.forEach((day, index) => {
    if (!datesFree || problem.pinned.includes(day)) return;
    const earliest = index > 0 ? transitions[index - 1] + problem.shortestPeriod : problem.earliest;
    const latest = index + 1 < transitions.length ? transitions[index + 1] - problem.shortestPeriod : problem.latest;
    const wanted = day + clamp(step[1 + periods + index], -LONGEST_STEP.date, LONGEST_STEP.date);
    transitions[index] = clamp(wanted, Math.min(earliest, day), Math.max(latest, day));
  });
  return {
    level: parameters.level + step[0],
    rates: parameters.rates.map((rate, period) => clamp(rate + step[1 + period], ...RATE_RANGE)),
    transitions,
    bursts: parameters.bursts.map((burst, index) => ({
      ...burst,
      logSize: burst.logSize + clamp(step[2 * periods + index], -LONGEST_STEP.burst, LONGEST_STEP.burst),
    })),
  };
}
