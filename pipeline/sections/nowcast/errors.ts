import { minIndex, quantileSorted, sum } from 'd3-array';
import { clamp } from '../../math/scalars.ts';
import { type Cell, lastWeekOf, type Night } from './nights.ts';
import { expectedLate, outcomes, type Rates, YOUNGEST_TEACHING_DAYS } from './rates.ts';

/** A count with the late reports expected for it. */
export interface Expectation {
  reported: number;
  late: number;
  /** The part of `late` that holidays have held up. */
  heldUp: number;
}

/** An expectation of the past, and by how much more came. */
export interface Miss extends Expectation {
  error: number;
}

/** How far nowcasts miss: the 2.5% and 97.5% points of their errors, in units of `scaleOf`. */
export interface ErrorSpread {
  /** The relative scatter of late reports, beyond chance. */
  scatter: number;
  lower: number;
  upper: number;
}

export interface Misses {
  days: Miss[];
  weeks: Miss[];
}

const SCATTERS = [0.05, 0.1, 0.2, 0.4, 0.8];
/** Even where nothing is expected, a case may come, and a small share of a large count may be revised. */
const LEAST = { variance: 0.25, revisedShare: 0.002 };
/** The rates were fitted to the nights that they are scored on. That flatters them by about this many over their weeks. */
const FLATTERY_WEEKS = 4;
/** After holidays, late reports scatter this many times as widely. */
const HOLIDAY_SCATTER = 2;

export function expectationOf(cell: Cell, rates: Rates): Expectation {
  const late = expectedLate(cell, rates);
  return { reported: cell.reported, late, heldUp: cell.followsHoliday ? late : 0 };
}

/** How today's rates would have done on the last seven days of each past night. */
export function missesOf(nights: Night[], rates: Rates): Misses {
  const outcome = outcomes(nights, rates);
  const byNight = nights
    .filter(({ age, cells }) => age >= YOUNGEST_TEACHING_DAYS && cells.length > 0)
    .map((night) =>
      lastWeekOf(night.cells).map((cell): Miss => {
        const { reported, late, heldUp } = expectationOf(cell, rates);
        return { reported, late, heldUp, error: outcome(night, cell) - late };
      }),
    );
  const weeks = byNight.map((days) => ({ ...summedExpectation(days), error: sum(days, ({ error }) => error) }));
  return { days: byNight.flat(), weeks };
}

export function summedExpectation(days: Expectation[]): Expectation {
  return {
    reported: sum(days, ({ reported }) => reported),
    late: sum(days, ({ late }) => late),
    heldUp: sum(days, ({ heldUp }) => heldUp),
  };
}

/** The scatter under which the misses of `weeks` weeks are most likely (Laplace), and their quantiles on its scale. */
export function errorSpreadOf(misses: Miss[], weeks: number): ErrorSpread {
  const costs = SCATTERS.map((scatter) => {
    let size = 0;
    let logScale = 0;
    for (const miss of misses) {
      const scale = scaleOf(miss, scatter);
      size += Math.abs(miss.error) / scale;
      logScale += Math.log(scale);
    }
    return Math.log(size || 1) + logScale / misses.length;
  });
  const scatter = SCATTERS[minIndex(costs)];
  const errors = misses.map((miss) => miss.error / scaleOf(miss, scatter)).sort((a, b) => a - b);
  const widening = 1 + FLATTERY_WEEKS / weeks;
  const at = (p: number): number => widening * (quantileSorted(errors, p) ?? 0);
  // A few misses may all lie on one side.
  const leastReach = (at(0.975) - at(0.025)) / 5;
  return { scatter, lower: Math.min(at(0.025), -leastReach), upper: Math.max(at(0.975), leastReach) };
}

/** The count to expect in the end, and the whole numbers within its 95% interval. */
export function withInterval(expectation: Expectation, { scatter, lower, upper }: ErrorSpread) {
  const estimate = expectation.reported + expectation.late;
  const scale = scaleOf(expectation, scatter);
  // Late reports come in lumps, so more often than not fewer come than their mean.
  const whole = expectation.reported + Math.trunc(expectation.late);
  return {
    estimate,
    whole,
    lower: clamp(Math.ceil(estimate + lower * scale), 0, whole),
    upper: Math.max(Math.floor(estimate + upper * scale), whole),
  };
}

function scaleOf({ reported, late, heldUp }: Expectation, scatter: number): number {
  const beyondChance = scatter * (late + (HOLIDAY_SCATTER - 1) * heldUp);
  return Math.sqrt(LEAST.variance + Math.abs(late) + beyondChance ** 2 + (LEAST.revisedShare * reported) ** 2);
}
