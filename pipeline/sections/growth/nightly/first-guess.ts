import { pairs } from 'd3-array';
import { clamp } from '../../../math/scalars.ts';
import { type Burst, type StretchCourse, stretchPath } from './kernel.ts';
import type { Problem } from './problem.ts';
import { RATE_RANGE } from './refine.ts';
import { brokenLine, MID_WEEK } from './segmentation.ts';

/** Low: too many corners are better than too few, since transitions are later dropped but never added. */
const CORNER_PENALTY = 0.7;
/** A new α changes infections at once, which offsets most of the reporting delay: cases turn only this much later. */
const DAYS_TO_CORNER = 3;

/** A course read off a broken line through the logarithm of the cases. */
export function guessFromBrokenLine(problem: Problem, bursts: Burst[]): StretchCourse {
  const { logWeeks, weights, kernel, pinned, shortestPeriod, earliest, latest } = problem;
  const corners = brokenLine(logWeeks, weights, {
    penalty: CORNER_PENALTY,
    shortest: shortestPeriod,
    earliest: earliest + DAYS_TO_CORNER,
    latest: latest + DAYS_TO_CORNER,
  });
  const segments = pairs(corners);
  function heightAt(day: number): number {
    const [from, to] = segments.find(([, to]) => day <= to.day) ?? corners.slice(-2);
    return from.height + ((to.height - from.height) * (day - from.day)) / (to.day - from.day);
  }
  const found = corners
    .slice(1, -1)
    .map(({ day }) => day - DAYS_TO_CORNER)
    .filter((day) => pinned.every((pin) => Math.abs(pin - day) >= shortestPeriod));
  const transitions = [...pinned, ...found].sort((a, b) => a - b);
  const turns = [...transitions, 7 * logWeeks.length].map((day) => day + DAYS_TO_CORNER);
  const rates = pairs([0, ...turns], (from, to) => clamp((heightAt(to) - heightAt(from)) / (to - from), ...RATE_RANGE));
  const [firstWeekOfOne] = stretchPath({ level: 0, rates: [rates[0]], transitions: [], bursts: [] }, kernel, 1).weeks;
  return { level: heightAt(MID_WEEK) - Math.log(firstWeekOfOne), rates, transitions, bursts };
}
