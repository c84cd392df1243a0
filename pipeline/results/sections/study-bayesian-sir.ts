import { seededRandom } from '../../math/random.ts';
import { isoDate } from '../../series/day.ts';
import type { FirstWaveCounts } from '../../studies/bayesian-sir/first-wave-counts.ts';
import { posterior } from '../../studies/bayesian-sir/posterior.ts';
import { publishedArray, publishedNumber } from '../round.ts';
import type { BayesianSirStudy } from '../schema/study-bayesian-sir.ts';

const CONVERGED_BELOW = 1.05;

type Fit = BayesianSirStudy['fits'][number];

export function bayesianSirStudySection(waves: FirstWaveCounts[], trueRatio: number): BayesianSirStudy {
  return { trueRatio, fits: waves.map((wave) => fit(wave, trueRatio)) };
}

function fit(wave: FirstWaveCounts, trueRatio: number): Fit {
  const { region, start } = wave;
  const random = seededRandom(`bayesian-sir/${region.id}`);
  const { parameters, predictive, draws } = posterior(wave, { population: region.population, trueRatio }, random);
  function counts(measure: 'cases' | 'deaths'): Fit['cases'] {
    const [median, lower, upper] = (['median', 'lower', 'upper'] as const).map((part) =>
      publishedArray(predictive[measure].map((day) => day[part])),
    );
    return { observed: wave[measure], median, lower, upper };
  }
  return {
    region,
    dates: wave.cases.map((_, day) => isoDate(start + day)),
    cases: counts('cases'),
    deaths: counts('deaths'),
    draws,
    converged: parameters.every(({ rHat }) => rHat < CONVERGED_BELOW),
    parameters: parameters.map(({ name, median, lower, upper, rHat, effectiveDraws }) => ({
      name,
      median: publishedNumber(median),
      lower: publishedNumber(lower),
      upper: publishedNumber(upper),
      rHat: publishedNumber(rHat),
      effectiveDraws: Math.round(effectiveDraws),
    })),
  };
}
