import { least, range } from 'd3-array';
import type { Counts } from '../../series/series.ts';
import type { Course } from './course.ts';
import { refit, type WindowFit } from './fit.ts';
import type { Kernel } from './kernel.ts';

/** A date that the fit may move, by its place in the course's list, and how far. */
export interface FreeDate {
  of: 'transitions' | 'outbreaks' | 'anomalies';
  index: number;
  earliest: number;
  latest: number;
}

/** The boot's jumps leave small dips in the sum of squares, which a step of one day would not get out of. */
const STEPS = [-3, -2, -1, 1, 2, 3];

/** Moves dates by whole days, singly and in pairs, for as long as that lowers the sum of squares. */
export function fitDates(totals: Counts, kernel: Kernel, start: WindowFit, free: FreeDate[]): WindowFit {
  const still = free.map(() => 0);
  const moves = free.flatMap((_, i) => [
    ...STEPS.map((step) => still.with(i, step)),
    ...range(i).flatMap((j) => [-1, 1].flatMap((a) => [-1, 1].map((b) => still.with(i, a).with(j, b)))),
  ]);
  const tried = new Set<string>();
  let best = start;
  for (;;) {
    const fits = [best];
    for (const move of moves) {
      const days = free.map((date, i) => dayOf(best.course, date) + move[i]);
      if (tried.has(days.join()) || days.some((day, i) => day < free[i].earliest || day > free[i].latest)) continue;
      tried.add(days.join());
      const course = withDays(best.course, free, days);
      if (course.transitions.every((day, i) => day > (course.transitions[i - 1] ?? 0)))
        fits.push(refit(totals, kernel, course));
    }
    const next = least(fits, (fit) => fit.sumOfSquares) ?? best;
    if (next === best) return best;
    best = next;
  }
}

function dayOf(course: Course, { of, index }: FreeDate): number {
  return of === 'transitions' ? course.transitions[index] : course[of][index].day;
}

function withDays(course: Course, free: FreeDate[], days: number[]): Course {
  const moved = structuredClone(course);
  free.forEach(({ of, index }, i) => {
    if (of === 'transitions') moved.transitions[index] = days[i];
    else moved[of][index].day = days[i];
  });
  return moved;
}
