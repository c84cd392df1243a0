import { randomNormal } from 'd3-random';
import { CholeskyDecomposition, covariance, Matrix } from 'ml-matrix';
import type { Random } from './random.ts';

export interface Chain {
  draws: number[][];
  acceptance: number;
}

export interface Schedule {
  /** Steps of each round of tuning. Their draws are thrown away. */
  warmUp: number[];
  steps: number;
  /** Every this many steps, a draw is kept. */
  thinning: number;
}

const TARGET_ACCEPTANCE = 0.234;

/**
 * Adaptive Metropolis (Haario, Saksman and Tamminen, 2001). After each round of the warm-up the proposal takes the
 * shape of that round's draws. It is then fixed, so the kept draws are those of a plain Markov chain.
 */
export function sampleChain(
  logDensity: (point: number[]) => number,
  start: number[],
  scales: number[],
  { warmUp, steps, thinning }: Schedule,
  random: Random,
): Chain {
  const normal = randomNormal.source(random)();
  const noise = new Float64Array(start.length);
  let shape = Matrix.diag(scales).to2DArray();
  let size = 2.38 / Math.sqrt(start.length);
  let point = start;
  let density = logDensity(start);

  function run(length: number, isTuning: boolean): Chain {
    const draws: number[][] = [];
    let accepted = 0;
    for (let step = 1; step <= length; step++) {
      const proposal = point.slice();
      for (let i = 0; i < noise.length; i++) {
        noise[i] = size * normal();
        for (let j = 0; j <= i; j++) proposal[i] += shape[i][j] * noise[j];
      }
      const proposed = logDensity(proposal);
      const accepts = Math.log(random()) < proposed - density;
      if (accepts) {
        point = proposal;
        density = proposed;
        accepted++;
      }
      if (isTuning) size *= Math.exp((Number(accepts) - TARGET_ACCEPTANCE) / Math.sqrt(step + 10));
      if (step % (isTuning ? 5 : thinning) === 0) draws.push(point);
    }
    return { draws, acceptance: accepted / length };
  }

  warmUp.forEach((length, round) => {
    const { draws } = run(length, true);
    // The last round only settles the size for the final shape.
    if (round < warmUp.length - 1) shape = shapeOf(draws, scales) ?? shape;
  });
  return run(steps, false);
}

function shapeOf(draws: number[][], scales: number[]): number[][] | null {
  const spread = covariance(new Matrix(draws)).add(Matrix.diag(scales.map((scale) => 1e-3 * scale ** 2)));
  const factor = new CholeskyDecomposition(spread.clone().add(spread.transpose()).div(2));
  return factor.isPositiveDefinite() ? factor.lowerTriangularMatrix.to2DArray() : null;
}
