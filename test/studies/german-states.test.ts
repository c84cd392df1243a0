import { pairs, range } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { dayOf } from '../../pipeline/domain/day.ts';
import { GERMAN_REGIONS } from '../../pipeline/domain/places/germany.ts';
import { seededRandom } from '../../pipeline/math/random.ts';
import { alphaOfDelta } from '../../pipeline/pypm/indicators.ts';
import { responses } from '../../pipeline/pypm/responses.ts';
import { simulate } from '../../pipeline/pypm/run.ts';
import { modelSettingsSchema } from '../../pipeline/pypm/settings.ts';
import { windowModel } from '../../pipeline/sections/growth/window/model.ts';
import { germanStatesStudySchema } from '../../pipeline/studies/german-states/schema.ts';
import { FIRST_DAY, statesInSpring } from '../../pipeline/studies/german-states/spring.ts';
import { germanStatesStudySection } from '../../pipeline/studies/german-states/study.ts';
import { seriesOf } from '../support/renewal.ts';

const model = modelSettingsSchema.parse({});
const DELTAS = [0.25, 0.08, -0.045, -0.02];

function state(id: string, cases, rest = {}) {
  const region = { ...GERMAN_REGIONS.find((known) => known.id === id), population: 1e7 };
  return seriesOf(cases, { region, start: FIRST_DAY, casesUntil: FIRST_DAY + cases.length - 1, ...rest });
}

function simulated(id: string) {
  const alphas = DELTAS.map((delta) => alphaOfDelta(delta, responses(model)));
  const course = { initialSize: 150, alphas, transitions: [12, 23, 66], outbreaks: [], anomalies: [] };
  const further = { recover_frac: 0.96, death_delay_mean: 19, death_delay_sigma: 8, report_noise: 0.7 };
  const { reported, deaths } = simulate(
    windowModel(course, { model, population: 1e7 }, further),
    130,
    seededRandom(id),
  );
  return state(
    id,
    pairs([0, ...reported], (before, now) => now - before),
    {
      deaths: deaths.map((total, day) => (day % 7 === 0 ? total - (deaths[day - 7] ?? 0) : null)),
      deathCadence: 'weekly',
      deathDating: 'report',
    },
  );
}

describe("the German states' data", () => {
  const steady = new Array(200).fill(100);

  it('are totals since the first case, cut to the window', () => {
    const early = { start: FIRST_DAY - 5 };
    const [bavaria, berlin] = statesInSpring([state('de-by', steady, early), state('de-be', steady)]);
    expect([bavaria.cases[0], bavaria.cases.length, berlin.cases.length]).toEqual([600, 117, 91]);
  });

  it('leave out the country, small states, and series that do not cover the window', () => {
    const unfit = [
      state('de', steady),
      state('de-hb', new Array(200).fill(15)),
      state('de-by', steady, { start: dayOf('2020-03-02') }),
      state('de-bw', steady.slice(0, 116)),
    ];
    expect(statesInSpring(unfit)).toEqual([]);
    expect(germanStatesStudySection([], model)).toBeNull();
  });

  it('leave out a state with more cases than people, which no epidemic of the model can fit', () => {
    const springs = statesInSpring([state('de-by', new Array(200).fill(1e5)), state('de-he', steady)]);
    expect(springs.map(({ region }) => region.id)).toEqual(['de-he']);
  });
});

describe('the study of the German states', () => {
  it('finds the dates, the change and the death delay of simulated states', () => {
    const springs = statesInSpring(['de-by', 'de-bw', 'de-he'].map(simulated));
    const { states, change, split, deathDelay } = germanStatesStudySchema.parse(
      germanStatesStudySection(springs, model),
    );
    for (const { periods } of states) {
      expect(Math.abs(dayOf(periods[2].start) - FIRST_DAY - 23)).toBeLessThanOrEqual(2);
      expect(Math.abs(periods[2].delta - DELTAS[2])).toBeLessThan(0.005);
    }
    expect(change.sd).toBeLessThan(0.005);
    expect(Math.abs(change.estimate - (DELTAS[3] - DELTAS[2]))).toBeLessThan(3 * change.sd);
    expect(split.pValue).toBeGreaterThan(0.01);
    expect(Math.abs(deathDelay.meanDays.estimate - 19)).toBeLessThan(1);
    expect(Math.abs(deathDelay.sdDays.estimate - 8)).toBeLessThan(1);
  });

  it.each([
    ['constant', range(120).map(() => 50)],
    ['one dump', range(120).map((day) => (day === 100 ? 5000 : null))],
    ['more cases than people', range(120).map(() => 1e9)],
  ])('publishes something valid, or nothing, for odd counts: %s', (_, cases) => {
    const study = germanStatesStudySection(statesInSpring([state('de-by', cases), state('de-he', cases)]), model);
    expect(germanStatesStudySchema.nullable().safeParse(study).error).toBeUndefined();
  });
});
