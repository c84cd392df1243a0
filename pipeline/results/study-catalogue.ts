import { greatest, sum } from 'd3-array';
import type { Settings } from '../config.ts';
import { adjustSeries } from '../series/adjust/adjust-series.ts';
import type { Series } from '../series/series.ts';
import { firstWaveCounts } from '../studies/bayesian-sir/first-wave-counts.ts';
import { LEAST_STATES, statesInSpring } from '../studies/german-states/spring.ts';
import type { Source } from './schema/source.ts';
import type { StudyId } from './schema/studies.ts';
import { bayesianSirStudySection } from './sections/study-bayesian-sir.ts';
import { delayCorrelationStudySection } from './sections/study-delay-correlation.ts';
import { firstWaveStudySection } from './sections/study-first-wave.ts';
import { germanStatesStudySection } from './sections/study-german-states.ts';
import { identifiabilityStudySection } from './sections/study-identifiability.ts';
import { seirStudySection } from './sections/study-seir.ts';
import { sensitivityStudySection } from './sections/study-sensitivity.ts';
import { countrySource, studyRegions } from './study-regions.ts';

export interface SourceSeries {
  description: Source;
  series: Series[];
}

export interface Study<Input> {
  /** Null if this run has no data for it. The input is the cache's key, so it holds no more than is needed. */
  choose(sources: SourceSeries[], settings: Settings): { source: Source | null; input: Input } | null;
  /** Null if the data turn out not to support it. */
  compute(input: Input): object | null;
}

const study = <Input>(definition: Study<Input>): Study<unknown> => definition;

export const STUDIES: Record<StudyId, Study<unknown>> = {
  seir: study({ choose: () => ({ source: null, input: null }), compute: seirStudySection }),
  sensitivity: study({
    choose(sources, { reproduction }) {
      // The paper's example is RKI's Germany; without it, the largest region of the first source stands in.
      const { description, series } = sources.find(({ description }) => description.id === 'rki') ?? sources[0];
      const largest = greatest(series, ({ region, cases }) => (region.id === 'world' ? 0 : sum(cases)));
      return largest ? { source: description, input: { series: largest, reproduction } } : null;
    },
    compute: ({ series, reproduction }) => sensitivityStudySection(series, adjustSeries(series), reproduction),
  }),
  'german-states': study({
    choose(sources, { model }) {
      const rki = sources.find(({ description }) => description.id === 'rki');
      const states = statesInSpring(rki?.series ?? []);
      return rki && states.length >= LEAST_STATES ? { source: rki.description, input: { states, model } } : null;
    },
    compute: ({ states, model }) => germanStatesStudySection(states, model),
  }),
  'delay-correlation': study({
    choose(sources, { fatality }) {
      const groups = [countrySource(sources), sources.find(({ description }) => description.id === 'rki')].flatMap(
        (source) => {
          if (!source) return [];
          const count = source.description.id === 'rki' ? source.series.length : fatality.studyRegions.length;
          return { source: source.description, series: studyRegions(source, fatality.studyRegions, count) };
        },
      );
      return groups.length > 0 ? { source: groups[0].source, input: { groups, fatality } } : null;
    },
    compute: ({ groups, fatality }) => delayCorrelationStudySection(groups, fatality),
  }),
  'first-wave': study({
    choose(sources, { fatality }) {
      const source = countrySource(sources);
      if (!source) return null;
      const series = studyRegions(source, fatality.studyRegions, fatality.studyRegions.length);
      return { source: source.description, input: { series, fatality } };
    },
    compute: ({ series, fatality }) => firstWaveStudySection(series, fatality),
  }),
  identifiability: study({ choose: () => ({ source: null, input: null }), compute: identifiabilityStudySection }),
  'bayesian-sir': study({
    choose(sources, { fatality: { bayesianRegions, firstWaveDays, trueRatio } }) {
      const choices = sources.map(({ description, series }) => {
        const wanted = bayesianRegions.flatMap((id) => series.filter(({ region }) => region.id === id));
        const waves = wanted.flatMap((one) => firstWaveCounts(one, firstWaveDays) ?? []);
        return { source: description, input: { waves, trueRatio } };
      });
      return (
        greatest(
          choices.filter(({ input }) => input.waves.length > 0),
          ({ input }) => input.waves.length,
        ) ?? null
      );
    },
    compute: ({ waves, trueRatio }) => bayesianSirStudySection(waves, trueRatio),
  }),
};
