import gammaln from '@stdlib/math-base-special-gammaln';
import { mean } from 'd3-array';
import { type Sigmoid, sigmoidAt } from './sigmoid.ts';

export interface SirData {
  /** New per day; NaN where unknown. */
  cases: number[];
  deaths: number[];
  population: number;
  /** Fixed, since counts cannot tell it from the observed fraction. */
  trueRatio: number;
}

export interface SirParameters {
  beta: Sigmoid;
  gamma: number;
  observedFraction: number;
  initiallyInfected: number;
  caseDispersion: number;
  deathDispersion: number;
}

/** The sampler moves in what the counts show directly (growth rates, the first day's cases), where it mixes well. */
export function parametersOf(point: number[]): SirParameters {
  const [growthBefore, growthAfter, midpoint, logWidth, logGamma, logitFraction, logCases, logPhiC, logPhiD] = point;
  const gamma = Math.exp(logGamma);
  const beta = { before: gamma + growthBefore, after: gamma + growthAfter, midpoint, width: Math.exp(logWidth) };
  const observedFraction = 1 / (1 + Math.exp(-logitFraction));
  return {
    beta,
    gamma,
    observedFraction,
    initiallyInfected: Math.exp(logCases) / (observedFraction * beta.before),
    caseDispersion: Math.exp(logPhiC),
    deathDispersion: Math.exp(logPhiD),
  };
}

/** Broad normal priors on the coordinates of `parametersOf`. */
export function priorsOf({ cases }: SirData): [mean: number, sd: number][] {
  return [
    [0.2, 0.2],
    [0, 0.1],
    [cases.length / 2, cases.length / 4],
    [Math.log(4), 0.7],
    [Math.log(0.1), 1],
    [-1.5, 1.5],
    [Math.log(1 + (mean(cases.slice(0, 3)) ?? 0)), 2],
    [2, 1.5],
    [2, 1.5],
  ];
}

/** α dC/dt and cfr dR/dt on each day (Bertschinger, appendix C), by the midpoint rule on ln I. */
export function expectedCounts(model: SirParameters, data: SirData): { cases: number[]; deaths: number[] } {
  const { beta, gamma, observedFraction } = model;
  const { population, trueRatio } = data;
  const cases: number[] = [];
  const deaths: number[] = [];
  let infected = model.initiallyInfected;
  let susceptible = 1 - infected / population;
  for (let day = 0; day < data.cases.length; day++) {
    const force = sigmoidAt(beta, day) * susceptible;
    cases.push(observedFraction * force * infected);
    deaths.push(trueRatio * gamma * infected);
    const halfway = sigmoidAt(beta, day + 0.5) * (susceptible - (force * infected) / population / 2);
    const halfGrowth = Math.exp((halfway - gamma) / 2);
    susceptible -= (halfway * infected * halfGrowth) / population;
    infected *= halfGrowth * halfGrowth;
  }
  return { cases, deaths };
}

/** Variance μ + μ² / φ; without the terms that no parameter changes. */
function negativeBinomial(counts: number[], means: number[], phi: number): number {
  const constant = phi * Math.log(phi) - gammaln(phi);
  let total = 0;
  for (let day = 0; day < counts.length; day++) {
    const count = counts[day];
    if (Number.isNaN(count)) continue;
    total += constant + gammaln(count + phi) + count * Math.log(means[day]) - (count + phi) * Math.log(means[day] + phi);
  }
  return total;
}

export function logPosterior(data: SirData): (point: number[]) => number {
  const priors = priorsOf(data);
  return (point) => {
    const model = parametersOf(point);
    if (model.beta.before <= 0 || model.beta.after <= 0) return -Infinity;
    const expected = expectedCounts(model, data);
    const density =
      priors.reduce((total, [centre, sd], i) => total - ((point[i] - centre) / sd) ** 2 / 2, 0) +
      negativeBinomial(data.cases, expected.cases, model.caseDispersion) +
      negativeBinomial(data.deaths, expected.deaths, model.deathDispersion);
    return Number.isNaN(density) ? -Infinity : density;
  };
}
