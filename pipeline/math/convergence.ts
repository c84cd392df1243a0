import { mean, variance } from 'd3-array';

/** Split R-hat and the effective number of draws of one quantity (Gelman et al., Bayesian Data Analysis, 11.4–5). */
export function convergence(chains: number[][]): { rHat: number; effectiveDraws: number } {
  const n = Math.floor(chains[0].length / 2);
  const halves = chains.flatMap((chain) => [chain.slice(0, n), chain.slice(n, 2 * n)]);
  const within = mean(halves, (half) => variance(half)) ?? 0;
  const total = ((n - 1) / n) * within + (variance(halves, (half) => mean(half)) ?? 0);
  const correlationAt = (lag: number) =>
    1 - (mean(halves, (half) => mean(half.slice(lag), (value, i) => (value - half[i]) ** 2)) ?? 0) / (2 * total);
  let time = -1;
  for (let lag = 0; lag + 1 < n; lag += 2) {
    const pair = correlationAt(lag) + correlationAt(lag + 1);
    if (!(pair > 0)) break;
    time += 2 * pair;
  }
  return { rHat: Math.sqrt(total / within), effectiveDraws: (halves.length * n) / Math.max(1, time) };
}
