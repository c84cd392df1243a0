import gammaln from '@stdlib/math-base-special-gammaln';
import { integrate } from '../../math/runge-kutta.ts';
import { sigmoid } from '../../math/scalars.ts';

// Bertschinger (2020), appendix C: an SIR epidemic whose β takes one smooth step, seen through noisy counts. In the
// paper, people die as they stop being infectious, so one parameter is both the infectious period and the delay to
// death, and it grows to weeks where deaths lag long. Here deaths have a delay of their own.

/** The delay to death is a sum of this many geometric stages, which gives it an sd of about 60% of its mean. */
const DEATH_STAGES = 3;

export interface SirParameters {
  initiallyInfected: number;
  betaBefore: number;
  betaAfter: number;
  changeDay: number;
  changeWidth: number;
  /** 1/γ. Counts show only β − γ, so this is whatever its prior says. */
  infectiousDays: number;
  /** The mean, from case to death. */
  deathDelayDays: number;
  observedFraction: number;
  /** Negative binomial: a count's variance is its mean plus its mean squared over this. */
  caseDispersion: number;
  deathDispersion: number;
}

/** The true fatality ratio is given: it and the observed fraction cannot both be estimated. */
export interface SirSetting {
  population: number;
  trueRatio: number;
  /** The range that holds 1/γ with a prior probability of 95%. */
  infectiousDays: [number, number];
}

export interface DailyCounts {
  cases: number[];
  deaths: number[];
}

export function expectedCounts(
  parameters: SirParameters,
  { population, trueRatio }: SirSetting,
  days: number,
): DailyCounts {
  const { betaBefore, betaAfter, changeDay, changeWidth, infectiousDays, observedFraction } = parameters;
  const beta = { before: betaBefore, after: betaAfter, middle: changeDay, width: changeWidth };
  // With one step a day, the integration asks for β twice at every half day.
  const betaByHalfDay: number[] = [];
  for (let half = 0; half <= 2 * days; half++) betaByHalfDay.push(sigmoid(beta, half / 2));
  const [everInfected] = integrate(
    (time, state, into) => {
      const infectious = state[0] - state[1];
      into[0] = betaByHalfDay[2 * time] * infectious * (1 - state[0] / population);
      into[1] = infectious / infectiousDays;
    },
    [parameters.initiallyInfected, 0],
    days,
    1,
  );
  const infections = everInfected.slice(1).map((total, day) => total - everInfected[day]);
  const firstGrowth = Math.max(0, betaByHalfDay[0] - 1 / infectiousDays);
  return {
    cases: infections.map((count) => observedFraction * count),
    deaths: delayed(infections, parameters.deathDelayDays, firstGrowth).map((count) => trueRatio * count),
  };
}

/** Counts after the delay to death. Before their first day they are taken to have grown at `firstGrowth`. */
function delayed(counts: number[], meanDays: number, firstGrowth: number): number[] {
  const staying = meanDays / (meanDays + DEATH_STAGES);
  const result = counts.slice();
  for (let stage = 0; stage < DEATH_STAGES; stage++) {
    result[0] *= (1 - staying) / (1 - staying * Math.exp(-firstGrowth));
    for (let day = 1; day < result.length; day++) result[day] += staying * (result[day - 1] - result[day]);
  }
  return result;
}

/** Negative binomial, without the terms that depend on the counts alone. */
export function logLikelihood(counts: number[], means: number[], dispersion: number): number {
  let total = counts.length * (dispersion * Math.log(dispersion) - gammaln(dispersion));
  for (let day = 0; day < counts.length; day++) {
    const count = counts[day];
    total +=
      lnGamma(count + dispersion) +
      count * Math.log(means[day]) -
      (count + dispersion) * Math.log(means[day] + dispersion);
  }
  return total;
}

/** From here on, the first terms of Stirling's series are right to five decimals. */
const STIRLING_FROM = 8;
const HALF_LN_TWO_PI = Math.log(2 * Math.PI) / 2;

/** The sampler needs some twenty million of these, and the library's takes several times as long. */
function lnGamma(x: number): number {
  if (x < STIRLING_FROM) return gammaln(x);
  return (x - 0.5) * Math.log(x) - x + HALF_LN_TWO_PI + 1 / (12 * x);
}
