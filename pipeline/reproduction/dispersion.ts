import tQuantile from '@stdlib/stats-base-dists-t-quantile';
import type { Contrast } from './contrasts.ts';

/** Recent means six weeks, or as far back as it takes to find this many contrasts. */
const MEMORY = { days: 42, contrasts: 10 };
/** A freak report counts in full while the estimate rests on it, and later for no more than this many typical ones. */
const OUTLIER = { days: 14, cap: 9, rounds: 8 };

/** In real counts, extra variance grows with the square of the count more often than not. */
const PRIOR_LOG_ODDS = 1;

/** Poisson noise does not grow with the level. Where it is passed on by infection, contrasts see as little as this. */
const POISSON_PART = 0.35;

const Z = 1.959964;
/** (t / z)² at 95% by degrees of freedom: the price of having to estimate the variance. */
const PRICE = Array.from({ length: MEMORY.days + 1 }, (_, df) => (tQuantile(0.975, Math.max(df, 1)) / Z) ** 2);

/**
 * How many times the Poisson variance to allow for on `day`, for counts of about `level` a day. `known` is how many
 * of the contrasts have been seen by then.
 *
 * Extra variance may be proportional to the count (clusters) or to its square (a varying share is reported). The two
 * differ when the level has changed, so both are fitted and weighted by their likelihood.
 */
export function dispersion(contrasts: Contrast[], known: number, day: number, level: number): number {
  let first = known;
  while (first > 0 && (known - first < MEMORY.contrasts || day - contrasts[first - 1].day < MEMORY.days)) first--;
  if (first === known) return Infinity;
  let information = 0;
  let logLevels = 0;
  let inverseLevels = 0;
  for (let i = first; i < known; i++) {
    information += contrasts[i].information;
    inverseLevels += 1 / contrasts[i].level;
    logLevels += contrasts[i].logLevel;
  }
  const linear = cappedMean(contrasts, first, known, day, false);
  const quadratic = cappedMean(contrasts, first, known, day, true);
  if (linear === 0) return 1;
  const logOdds = PRIOR_LOG_ODDS + ((known - first) / 2) * (Math.log(linear / quadratic) - logLevels / (known - first));
  const weight = 1 / (1 + Math.exp(-logOdds));
  const excess = Math.max(0, quadratic - (POISSON_PART * inverseLevels) / (known - first));
  const scaled = Math.min(POISSON_PART, linear) + excess * level;
  const fitted = (1 - weight) * linear + weight * scaled;
  return Math.max(1, fitted * PRICE[Math.min(MEMORY.days, Math.round(information))]);
}

/** The mean of the capped contrasts, plus what the cap took from the latest ones, averaged over those alone. */
function cappedMean(contrasts: Contrast[], first: number, end: number, day: number, perCase: boolean): number {
  let cap = Infinity;
  for (let round = 0; ; round++) {
    let total = 0;
    let latestExcess = 0;
    let latest = 0;
    for (let i = first; i < end; i++) {
      const contrast = contrasts[i];
      const value = perCase ? contrast.dispersion / contrast.level : contrast.dispersion;
      total += Math.min(value, cap);
      if (day - contrast.day >= OUTLIER.days) continue;
      latestExcess += Math.max(0, value - cap);
      latest += contrast.information;
    }
    const mean = total / (end - first);
    const isSettled = round === OUTLIER.rounds || OUTLIER.cap * mean > 0.9 * cap;
    if (isSettled) return mean + latestExcess / Math.max(1, latest);
    cap = OUTLIER.cap * mean;
  }
}
