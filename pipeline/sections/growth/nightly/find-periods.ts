import { median, pairs } from 'd3-array';
import { guessFromBrokenLine } from './first-guess.ts';
import { influences, varianceOf } from './influence.ts';
import type { Burst, StretchCourse } from './kernel.ts';
import { lastingVariance, noiseOfResiduals, passingVariance, type WeeklyNoise } from './noise.ts';
import type { Problem } from './problem.ts';
import { type Fit, refine } from './refine.ts';

/** Changes in δ, in sd. The clear one is high because the search has picked the best of many dates. */
const CLEAR_CHANGE = 3.5;
const FAINT_CHANGE = 0.8;
/** Residuals this many times the data's own noise mean that δ drifts between the clear transitions. */
const DRIFTING = 1.25;

export interface FoundPeriods extends Fit {
  /** Whether faint transitions were kept, as steps that follow a gradual change. */
  drifting: boolean;
}

/** Starts with too many transitions and drops the weakest, until those left are clear or are needed to follow the data. */
export function findPeriods(problem: Problem, bursts: Burst[]): FoundPeriods {
  const generous = dropWeakTransitions(
    refine(guessFromBrokenLine(problem, bursts), problem, true),
    problem,
    FAINT_CHANGE,
  );
  const strict = dropWeakTransitions(generous, problem, CLEAR_CHANGE);
  const count = median(problem.counts) ?? 1;
  const size = (noise: WeeklyNoise): number => Math.sqrt(passingVariance(noise, count) + lastingVariance(noise, count));
  const drifting = size(noiseOf(strict, problem)) > DRIFTING * size(problem.noise);
  const { course } = drifting ? generous : strict;
  return { ...refine({ ...course, transitions: course.transitions.map(Math.round) }, problem, false), drifting };
}

export function noiseOf({ residuals, course }: Fit, { counts }: Problem): WeeklyNoise {
  return noiseOfResiduals(residuals, counts, 2 * course.rates.length + course.bursts.length);
}

function dropWeakTransitions(start: Fit, problem: Problem, leastChange: number): Fit {
  for (let fit = start; ; ) {
    const changes = changesInSd(fit, problem);
    // Only the weakest of its neighbourhood goes: the others may become clear without it.
    const dropped = changes.map(
      (change, index) =>
        change < leastChange &&
        changes.slice(Math.max(index - 2, 0), index).every((earlier) => change < earlier) &&
        changes.slice(index + 1, index + 3).every((later) => change <= later),
    );
    if (!dropped.includes(true)) return fit;
    fit = refine(without(fit.course, dropped, 7 * problem.logWeeks.length), problem, true);
  }
}

function changesInSd(fit: Fit, problem: Problem): number[] {
  const { rates, transitions } = fit.course;
  const noise = noiseOf(fit, problem);
  return pairs(influences(fit, problem).rates).map(([before, after], index) => {
    if (problem.pinned.includes(transitions[index])) return Infinity;
    const onChange = after.map((value, week) => value - before[week]);
    return Math.abs(rates[index + 1] - rates[index]) / Math.sqrt(varianceOf(onChange, noise, problem.counts)) || 0;
  });
}

/** The periods on both sides of a dropped transition become one, with their mean rate. */
function without(course: StretchCourse, dropped: boolean[], days: number): StretchCourse {
  const lengths = pairs([0, ...course.transitions, days], (from, to) => to - from);
  const rates = course.rates.flatMap((rate, period) => {
    if (dropped[period - 1]) return [];
    if (!dropped[period]) return [rate];
    const [first, second] = lengths.slice(period, period + 2);
    return [(first * rate + second * course.rates[period + 1]) / (first + second)];
  });
  return { ...course, rates, transitions: course.transitions.filter((_, index) => !dropped[index]) };
}
