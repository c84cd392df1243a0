import { mean, range, sum, variance } from 'd3-array';

export interface Convergence {
  /** Near 1 if the chains, and the halves of each, agree. */
  rHat: number;
  /** How many independent draws they are worth. */
  effectiveDraws: number;
}

/** Split R̂ and the effective sample size of one parameter (Gelman et al., Bayesian Data Analysis, chapter 11). */
export function convergence(chains: number[][]): Convergence {
  const length = Math.floor(chains[0].length / 2);
  const halves = chains.flatMap((chain) => [chain.slice(0, length), chain.slice(length, 2 * length)]);
  const within = mean(halves, (half) => variance(half)) ?? 0;
  const pooled = ((length - 1) / length) * within + (variance(halves, (half) => mean(half)) ?? 0);
  const correlation = (lag: number): number =>
    1 -
    sum(halves, (half) => sum(range(lag, length), (draw) => (half[draw] - half[draw - lag]) ** 2)) /
      (2 * pooled * halves.length * (length - lag));
  // Correlations count until a pair of them turns negative, and so is noise.
  let correlations = 0;
  for (let lag = 1; lag + 1 < length; lag += 2) {
    const pair = correlation(lag) + correlation(lag + 1);
    if (!(pair > 0)) break;
    correlations += pair;
  }
  return { rHat: Math.sqrt(pooled / within), effectiveDraws: (halves.length * length) / (1 + 2 * correlations) };
}
