import { choleskySolver } from './cholesky.ts';
import { dot } from './dot.ts';

const MOST_STEPS = 200;
const DIFFERENCE = 1e-6;
const SETTLED = 1e-4;
const DAMPING = { first: 1e-4, least: 1e-10, most: 1e4, factor: 8 };

export interface Residuals {
  values: number[];
  /** The residuals close by, for derivatives. A problem with jumps keeps to the smooth piece it is on. */
  nearby?: (x: number[]) => number[];
}

export interface Bounded {
  start: number;
  lower: number;
  upper: number;
}

/** Levenberg–Marquardt within bounds, with forward differences. The unknowns should be of order 1. */
export function leastSquares(
  residualsAt: (x: number[]) => Residuals,
  unknowns: Bounded[],
): { x: number[]; sumOfSquares: number } {
  const size = unknowns.length;
  const clamp = (value: number, i: number): number => Math.min(Math.max(value, unknowns[i].lower), unknowns[i].upper);
  let x = unknowns.map(({ start }, i) => clamp(start, i));
  let residuals = residualsAt(x);
  let sumOfSquares = dot(residuals.values, residuals.values);
  let damping = DAMPING.first;

  for (let step = 0; step < MOST_STEPS; step++) {
    const { values, nearby = (point) => residualsAt(point).values } = residuals;
    const columns = x.map((value, i) => {
      const column = nearby(x.with(i, value + DIFFERENCE));
      for (let row = 0; row < column.length; row++) column[row] = (column[row] - values[row]) / DIFFERENCE;
      // An unknown that presses against its bound sits this step out.
      return value === (dot(column, values) > 0 ? unknowns[i].lower : unknowns[i].upper) ? column.fill(0) : column;
    });
    const gradient = columns.map((column) => dot(column, values));
    const normal = new Float64Array(size * size);
    for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) normal[i * size + j] = dot(columns[i], columns[j]);

    const before = sumOfSquares;
    for (; sumOfSquares === before && damping <= DAMPING.most; damping *= DAMPING.factor) {
      const damped = normal.slice();
      for (let i = 0; i < size; i++) damped[i * size + i] = damped[i * size + i] * (1 + damping) || 1;
      const move = choleskySolver(damped, size)?.(gradient);
      if (!move) continue;
      const next = x.map((value, i) => clamp(value - move[i], i));
      const trial = residualsAt(next);
      const trialSum = dot(trial.values, trial.values);
      if (trialSum < sumOfSquares) [x, residuals, sumOfSquares] = [next, trial, trialSum];
    }
    if (!(before - sumOfSquares > SETTLED * before)) break;
    damping = Math.max(damping / DAMPING.factor ** 2, DAMPING.least);
  }
  return { x, sumOfSquares };
}
