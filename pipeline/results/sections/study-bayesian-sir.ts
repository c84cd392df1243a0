import { range } from 'd3-array';
import { fatalityTimeline } from '../../fatality/choose-counts.ts';
import { firstWave } from '../../fatality/first-wave.ts';
import { cumulative, sumUpTo } from '../../fatality/timeline.ts';
import { adjustSeries } from '../../series/adjust/adjust-series.ts';
import { isoDate } from '../../series/day.ts';
import type { Series } from '../../series/series.ts';
import type { FatalitySettings } from '../../settings/fatality.ts';
import { CHAINS, fitSir, LARGEST_R_HAT, type Summary } from '../../studies/bayesian-sir.ts';
import { published, publishedArray, publishedNumber } from '../round.ts';
import type { BayesianSirStudy } from '../schema/study-bayesian-sir.ts';

type Fit = BayesianSirStudy['fits'][number];

/** Earlier cases are mostly imported, which the model knows nothing of. */
const FIRST_CASES_PER_MILLION = 1;
const LONGEST_LEAD_DAYS = 30;
const FEWEST_DAYS = 28;

/** Null unless a region has a first wave in daily counts. */
export function bayesianSirStudySection(all: Series[], settings: FatalitySettings): BayesianSirStudy | null {
  const fits = all.flatMap((series) => fitOf(series, settings) ?? []);
  return fits.length > 0 ? { assumedRatio: settings.trueRatio, chains: CHAINS, largestRHat: LARGEST_R_HAT, fits } : null;
}

function fitOf(series: Series, { firstWaveDays, trueRatio }: FatalitySettings): Fit | null {
  const timeline = fatalityTimeline(series, adjustSeries(series));
  const wave = firstWave(timeline, series.region.population, firstWaveDays);
  if (typeof wave === 'string' || timeline.step > 1) return null;
  const { population } = wave;
  const days = range(Math.max(0, wave.from - LONGEST_LEAD_DAYS), wave.to + 1);
  const first = days.findIndex((day) => (1e6 * cumulative(timeline.cases, day)) / population >= FIRST_CASES_PER_MILLION);
  const fitted = days.slice(first);
  if (fitted.length < FEWEST_DAYS) return null;

  const [cases, deaths] = [timeline.cases, timeline.deaths].map((totals) => fitted.map((day) => sumUpTo(totals, day, 1)));
  const fit = fitSir({ cases, deaths, population, trueRatio }, `sir ${series.region.id}`);
  return {
    region: series.region,
    dates: fitted.map((day) => isoDate(series.start + day)),
    converged: fit.converged,
    steps: fit.steps,
    acceptance: publishedNumber(fit.acceptance),
    parameters: fit.parameters.map(({ name, median, lower, upper, rHat, effectiveDraws }) => ({
      name,
      median: publishedNumber(median),
      lower: publishedNumber(lower),
      upper: publishedNumber(upper),
      rHat: published(rHat),
      effectiveDraws: published(Math.round(effectiveDraws)),
    })),
    cases: { observed: publishedArray(cases), ...bandOf(fit.cases) },
    deaths: { observed: publishedArray(deaths), ...bandOf(fit.deaths) },
    reproduction: bandOf(fit.reproduction),
  };
}

function bandOf(days: Summary[]): Fit['reproduction'] {
  const along = (field: keyof Summary) => days.map((day) => published(day[field]));
  return { median: along('median'), lower: along('lower'), upper: along('upper') };
}
