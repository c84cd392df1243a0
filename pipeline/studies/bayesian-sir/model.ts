import gammaln from '@stdlib/math-base-special-gammaln';
import { integrate } from '../../math/runge-kutta.ts';
import { sigmoid } from '../../math/sigmoid.ts';

// Bertschinger (2020), appendix C: an SIR epidemic whose β takes one smooth step, seen through noisy counts.

export interface SirParameters {
  initiallyInfected: number;
  betaBefore: number;
  betaAfter: number;
  changeDay: number;
  changeWidth: number;
  /** 1/γ, which is also the mean delay from case to death. */
  infectiousDays: number;
  observedFraction: number;
  /** Negative binomial: a count's variance is its mean plus its mean squared over this. */
  caseDispersion: number;
  deathDispersion: number;
}

/** The true fatality ratio is given: it and the observed fraction cannot both be estimated. */
export interface SirSetting {
  population: number;
  trueRatio: number;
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
  const [everInfected, removed] = integrate(
    (time, state, into) => {
      const infectious = state[0] - state[1];
      into[0] = sigmoid(beta, time) * infectious * (1 - state[0] / population);
      into[1] = infectious / infectiousDays;
    },
    [parameters.initiallyInfected, 0],
    days,
    1,
  );
  const daily = (totals: number[], share: number): number[] =>
    totals.slice(1).map((total, day) => share * (total - totals[day]));
  return { cases: daily(everInfected, observedFraction), deaths: daily(removed, trueRatio) };
}

/** Negative binomial, without the terms that depend on the counts alone. */
export function logLikelihood(counts: number[], means: number[], dispersion: number): number {
  let total = counts.length * (dispersion * Math.log(dispersion) - gammaln(dispersion));
  for (let day = 0; day < counts.length; day++) {
    const count = counts[day];
    total +=
      gammaln(count + dispersion) +
      count * Math.log(means[day]) -
      (count + dispersion) * Math.log(means[day] + dispersion);
  }
  return total;
}
