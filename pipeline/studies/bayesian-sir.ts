import { max, mean, quantile, range } from 'd3-array';
import { randomGamma, randomNormal, randomPoisson } from 'd3-random';
import { convergence } from '../math/convergence.ts';
import { type Chain, sampleChain } from '../math/metropolis.ts';
import { minimise } from '../math/nelder-mead.ts';
import { type Random, seededRandom } from '../math/random.ts';
import { sigmoidAt } from './sigmoid.ts';
import { expectedCounts, logPosterior, parametersOf, priorsOf, type SirData, type SirParameters } from './sir-posterior.ts';

export const CHAINS = 4;
export const LARGEST_R_HAT = 1.05;
const WARM_UP = [500, 500, 1000, 2000, 4000, 500];
/** The longer run is made only if the shorter has not converged. */
const RUNS = [20_000, 80_000];
const DRAWS_PER_CHAIN = 500;

export const QUANTITIES = {
  betaBefore: ({ beta }) => beta.before,
  betaAfter: ({ beta }) => beta.after,
  changeDay: ({ beta }) => beta.midpoint,
  changeWidth: ({ beta }) => beta.width,
  delayDays: ({ gamma }) => 1 / gamma,
  observedFraction: (model) => model.observedFraction,
  initiallyInfected: (model) => model.initiallyInfected,
  caseDispersion: (model) => model.caseDispersion,
  deathDispersion: (model) => model.deathDispersion,
} satisfies Record<string, (model: SirParameters) => number>;

export type Quantity = keyof typeof QUANTITIES;

/** The median and the central 95%. */
export interface Summary {
  median: number;
  lower: number;
  upper: number;
}

export interface SirFit {
  parameters: (Summary & { name: Quantity; rHat: number; effectiveDraws: number })[];
  converged: boolean;
  steps: number;
  acceptance: number;
  /** By day. Counts are predictive: they include the negative binomial's noise. */
  cases: Summary[];
  deaths: Summary[];
  reproduction: Summary[];
}

function summarise(values: number[]): Summary {
  const [lower, median, upper] = [0.025, 0.5, 0.975].map((p) => quantile(values, p) ?? Number.NaN);
  return { median, lower, upper };
}

/** Bertschinger's appendix C. */
export function fitSir(data: SirData, key: string): SirFit {
  const density = logPosterior(data);
  const priors = priorsOf(data);
  const scales = priors.map(([, sd]) => sd / 30);

  // Each chain climbs from a point of its own, so that R-hat notices if they find different peaks.
  function chain(steps: number, random: Random): Chain {
    const normal = randomNormal.source(random)();
    let start = priors.map(([centre, sd]) => centre + (sd / 4) * normal());
    for (const reach of [15, 5]) start = minimise((point) => -density(point), start, scales.map((scale) => reach * scale), 500);
    return sampleChain(density, start, scales, { warmUp: WARM_UP, steps, thinning: steps / DRAWS_PER_CHAIN }, random);
  }

  function run(steps: number): SirFit {
    const chains = range(CHAINS).map((i) => chain(steps, seededRandom(`${key} chain ${i}`)));
    const models = chains.map(({ draws }) => draws.map(parametersOf));
    const parameters = (Object.keys(QUANTITIES) as Quantity[]).map((name) => {
      const values = models.map((draws) => draws.map(QUANTITIES[name]));
      return { name, ...summarise(values.flat()), ...convergence(values) };
    });
    return {
      parameters,
      converged: (max(parameters, ({ rHat }) => rHat || Infinity) ?? Infinity) < LARGEST_R_HAT,
      steps,
      acceptance: mean(chains, ({ acceptance }) => acceptance) ?? 0,
      ...predict(models.flat(), data, seededRandom(`${key} prediction`)),
    };
  }

  const short = run(RUNS[0]);
  return short.converged ? short : run(RUNS[1]);
}

function predict(models: SirParameters[], data: SirData, random: Random): Pick<SirFit, 'cases' | 'deaths' | 'reproduction'> {
  const [poisson, gamma] = [randomPoisson.source(random), randomGamma.source(random)];
  const count = (expected: number, phi: number) => (expected > 0 ? poisson(gamma(phi, expected / phi)())() : 0);
  const curves = models.map((model) => ({ ...model, ...expectedCounts(model, data) }));
  const byDay = (value: (curve: (typeof curves)[number], day: number) => number) =>
    data.cases.map((_, day) => summarise(curves.map((curve) => value(curve, day))));
  return {
    cases: byDay(({ cases, caseDispersion }, day) => count(cases[day], caseDispersion)),
    deaths: byDay(({ deaths, deathDispersion }, day) => count(deaths[day], deathDispersion)),
    reproduction: byDay((model, day) => sigmoidAt(model.beta, day) / model.gamma),
  };
}
