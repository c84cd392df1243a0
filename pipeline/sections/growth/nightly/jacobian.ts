import { range } from 'd3-array';
import { HALF_A_CASE } from '../../../math/scalars.ts';
import { type SemiseparableRow, type Solver, semiseparableSolver } from '../../../math/semiseparable.ts';
import {
  alphaOfRate,
  renew,
  respond,
  type StretchParameters,
  type StretchPath,
  shareOfDay,
  type WeeklyKernel,
} from './kernel.ts';

/**
 * The derivatives of the weeks by one parameter: 0 before week `first`, then the values of `transient`, and from then
 * on `share` times the Jacobian's `whole`. Years of data give hundreds of parameters, and this shape keeps their
 * algebra cheap.
 */
export interface JacobianColumn {
  first: number;
  transient: number[];
  share: number;
}

export interface Jacobian {
  columns: JacobianColumn[];
  /** The derivative of each week by the logarithm of the whole epidemic's size. */
  whole: Float64Array;
}

const settledFrom = ({ first, transient }: JacobianColumn): number => first + transient.length;

export function entryOf({ whole }: Jacobian, { first, transient, share }: JacobianColumn, week: number): number {
  if (week < first) return 0;
  return week < first + transient.length ? transient[week - first] : share * whole[week];
}

/** Jᵀ · byWeek: a value for each parameter. */
export function transposeTimes({ columns, whole }: Jacobian, byWeek: Float64Array): number[] {
  const later = sumsFrom(whole, byWeek);
  return columns.map((column) => {
    let total = column.share * later[settledFrom(column)];
    for (let age = 0; age < column.transient.length; age++) total += column.transient[age] * byWeek[column.first + age];
    return total;
  });
}

/** J · byParameter: a value for each week. */
export function jacobianTimes({ columns, whole }: Jacobian, byParameter: number[]): number[] {
  const byWeek: number[] = new Array(whole.length + 1).fill(0);
  for (let i = 0; i < columns.length; i++) byWeek[settledFrom(columns[i])] += byParameter[i] * columns[i].share;
  for (let week = 0, settled = 0; week < whole.length; week++) {
    settled += byWeek[week];
    byWeek[week] = settled * whole[week];
  }
  byWeek.pop();
  for (let i = 0; i < columns.length; i++) {
    const { first, transient } = columns[i];
    for (let age = 0; age < transient.length; age++) byWeek[first + age] += byParameter[i] * transient[age];
  }
  return byWeek;
}

/** Gives, for any ridge, a solver of (Jᵀ W J + ridge) x = b; null where there is none. */
export function normalEquations(jacobian: Jacobian, weights: Float64Array): (ridge: number[]) => Solver | null {
  const { columns } = jacobian;
  // In the order of time, only neighbours overlap before they settle. d3's sort is too slow for every step of a fit.
  const order = range(columns.length).sort((a, b) => columns[a].first - columns[b].first);
  const inOrder = <Value>(values: ArrayLike<Value>): Value[] => order.map((index) => values[index]);
  const places = order.slice();
  order.forEach((column, place) => {
    places[column] = place;
  });
  const matrix = normalMatrix({ columns: inOrder(columns), whole: jacobian.whole }, weights);
  return (ridge) => {
    const solve = semiseparableSolver(matrix, inOrder(ridge));
    if (!solve) return null;
    return (right) => {
      const x = solve(inOrder(right));
      return places.map((place) => x[place]);
    };
  };
}

function normalMatrix(jacobian: Jacobian, weights: Float64Array): SemiseparableRow[] {
  const { columns, whole } = jacobian;
  const weighted = new Float64Array(whole.length);
  for (let week = 0; week < whole.length; week++) weighted[week] = whole[week] * weights[week];
  const wholeOnWhole = sumsFrom(whole, weighted);
  const onWhole = new Float64Array(whole.length + 1);
  let from = 0;
  let reach = 0;
  return columns.map((column, i) => {
    while (from < i && settledFrom(columns[from]) <= column.first) from++;
    reach = Math.max(reach, settledFrom(column));
    onWhole[reach] = column.share * wholeOnWhole[reach];
    for (let week = reach - 1; week >= column.first; week--) {
      weighted[week] = weights[week] * entryOf(jacobian, column, week);
      onWhole[week] = onWhole[week + 1] + weighted[week] * whole[week];
    }
    const band: number[] = [];
    for (let j = from; j <= i; j++) {
      const { first, transient, share } = columns[j];
      const settled = Math.max(first + transient.length, column.first);
      let total = share * onWhole[settled];
      for (let week = column.first; week < settled; week++) total += weighted[week] * transient[week - first];
      band.push(total);
    }
    return { from, band, outer: onWhole[column.first], inner: column.share };
  });
}

/** For each week, the sum of a · b from that week on. */
function sumsFrom(a: Float64Array, b: Float64Array): Float64Array {
  const sums = new Float64Array(a.length + 1);
  for (let week = a.length - 1; week >= 0; week--) sums[week] = sums[week + 1] + a[week] * b[week];
  return sums;
}

/** Of the central difference that gives dα / d rate. */
const RATE_STEP = 1e-6;

/**
 * The derivative of every ln(expected week + ½) by each parameter: the level, the rates, the transitions and the
 * bursts, in that order. A change in infections obeys the same renewal equation as the infections themselves.
 */
export function sensitivities(parameters: StretchParameters, kernel: WeeklyKernel, path: StretchPath): Jacobian {
  const { memory } = kernel;
  const { infections, contagious, alpha, alphaOfPeriod, weeks, transmitted } = path;
  const days = alpha.length;
  const change = new Float64Array(infections.length);
  const changed = { alpha, infections: change, contagious: new Float64Array(days) };
  const lastOutbreak = Math.max(0, ...parameters.bursts.map(({ kind, day }) => (kind === 'outbreak' ? day : 0)));
  const whole = new Float64Array(weeks.length);
  for (let week = 0; week < weeks.length; week++) whole[week] = transmitted[week] / (weeks[week] + HALF_A_CASE);

  /** Follows a change that is seeded into `change` between two days. */
  function follow(from: number, to: number): JacobianColumn {
    // Some generations after its cause, a change is a fixed share of the epidemic, and need not be followed further.
    const settled = Math.min(Math.ceil((Math.max(to, lastOutbreak) + 2 * memory) / 7), weeks.length);
    // Only a change of the start reaches back before its own day.
    const seeded = from === 0 ? -memory : from;
    const first = Math.floor(from / 7);
    renew(kernel.circulating, changed, { memory, from: 7 * first, to: 7 * settled, earliest: seeded });
    const transient: number[] = [];
    let share = 0;
    for (let week = first; week < settled; week++) {
      share = respond(kernel.weekly, change, memory + 7 * week + 6) / transmitted[week];
      transient.push(share * whole[week]);
    }
    change.fill(0, memory + seeded, memory + 7 * settled + 1);
    return { first, transient, share };
  }

  function byLevel(): JacobianColumn {
    change.set(infections.subarray(0, memory + 1));
    return follow(0, 0);
  }

  function byRate(rate: number, period: number): JacobianColumn {
    const slope = (alphaOfRate(rate + RATE_STEP, kernel) - alphaOfRate(rate - RATE_STEP, kernel)) / (2 * RATE_STEP);
    const from = Math.floor(parameters.transitions[period - 1] ?? 0);
    const to = Math.min(parameters.transitions[period] ?? days, days);
    if (period === 0) for (let day = -memory; day < 0; day++) change[memory + day] = day * infections[memory + day];
    for (let day = from; day < to; day++) {
      change[memory + day + 1] = slope * shareOfDay(parameters, period, day) * contagious[day];
    }
    return follow(from, to);
  }

  function byTransition(time: number, period: number): JacobianColumn {
    const day = Math.floor(time);
    const step = alphaOfPeriod[period] - alphaOfPeriod[period + 1];
    change[memory + day + 1] = step * contagious[day];
    return follow(day, day);
  }

  function byBurst({ kind, day, logSize }: StretchParameters['bursts'][number]): JacobianColumn {
    const size = Math.exp(logSize);
    const week = Math.floor(day / 7);
    if (kind === 'anomaly') return { first: week, transient: [size / (weeks[week] + HALF_A_CASE)], share: 0 };
    change[memory + day] = size;
    return follow(day, day);
  }

  const columns = [
    byLevel(),
    ...parameters.rates.map(byRate),
    ...parameters.transitions.map(byTransition),
    ...parameters.bursts.map(byBurst),
  ];
  return { columns, whole };
}
