import { AT, QUANTILE_LEVELS } from './levels.ts';

/**
 * The weighted interval score: how far a forecast was off, in the unit of the counts. It grows with the width of the
 * intervals and with every miss, so lower is better and hedging does not pay. It is twice the mean quantile loss over
 * the 23 `QUANTILE_LEVELS` (Bracher, Ray, Gneiting and Reich 2021).
 * @example
 * // A forecast without spread scores its error.
 * weightedIntervalScore(QUANTILE_LEVELS.map(() => 100), 130); // => 30
 */
export function weightedIntervalScore(quantiles: readonly number[], observed: number): number {
  if (quantiles.length !== QUANTILE_LEVELS.length) {
    throw new RangeError(`A forecast has ${QUANTILE_LEVELS.length} quantiles, not ${quantiles.length}.`);
  }
  let loss = 0;
  for (let i = 0; i < quantiles.length; i++) {
    const error = observed - quantiles[i];
    loss += error * (error > 0 ? QUANTILE_LEVELS[i] : QUANTILE_LEVELS[i] - 1);
  }
  return (2 * loss) / quantiles.length;
}

/**
 * The same score of ln(1 + count): about the relative error, so that large regions and peaks do not decide everything
 * (Bosse et al. 2023).
 * @example
 * logIntervalScore(QUANTILE_LEVELS.map(() => 99), 199); // => 0.693
 */
export function logIntervalScore(quantiles: readonly number[], observed: number): number {
  return weightedIntervalScore(
    quantiles.map((count) => Math.log1p(count)),
    Math.log1p(observed),
  );
}

/** What the hubs publish of each forecast. An outcome on a bound is inside. */
export interface Scores {
  wis: number;
  logWis: number;
  in50: boolean;
  in95: boolean;
}

/**
 * Both scores of a forecast, and whether its central intervals held the outcome.
 * @example
 * const { in50, in95 } = scoreForecast(QUANTILE_LEVELS.map((level) => 200 * level), 170);
 * [in50, in95]; // => [false, true]
 */
export function scoreForecast(quantiles: readonly number[], observed: number): Scores {
  return {
    wis: weightedIntervalScore(quantiles, observed),
    logWis: logIntervalScore(quantiles, observed),
    in50: quantiles[AT.lower50] <= observed && observed <= quantiles[AT.upper50],
    in95: quantiles[AT.lower95] <= observed && observed <= quantiles[AT.upper95],
  };
}
