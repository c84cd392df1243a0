import { range } from 'd3-array';
import { expect, it } from 'vitest';
import { settingsSchema } from '../../pipeline/config.ts';
import { describeSource } from '../../pipeline/results/describe-source.ts';
import { buildReport } from '../../pipeline/results/report.ts';
import { pinsSchema } from '../../pipeline/settings/growth.ts';
import { describeRecentRatio } from '../../src/site/fatality-figures.ts';
import { batched, seriesOf } from '../support/renewal.ts';

const flat = (days, count) => new Array(days).fill(count);

function reportOf(cases, rest = {}) {
  const series = seriesOf(cases, rest);
  const loaded = { id: 'custom', series: [series], warnings: [], credits: [], stale: null };
  return buildReport({
    source: describeSource(loaded, series.casesUntil, false),
    series,
    simulated: false,
    settings: settingsSchema.parse({}),
    pins: pinsSchema.parse({}),
    interventions: [],
  }).report;
}

it.each([
  ['a dump on the last day', [...flat(80, 30), 30_000]],
  ['monthly reports', batched(flat(180, 100), (day) => day % 30 === 29, null)],
])('does not lead with a growth that rests on %s', (_, cases) => {
  expect(reportOf(cases).growth.latest).toMatchObject({ period: null, uc: null, reasonCode: 'irregular-reports' });
});

it('gives the overall fatality ratio of an outbreak that is over', () => {
  const deaths = range(220).map((day) => Math.round(8 * Math.exp(-(((day - 50) / 20) ** 2))));
  const cases = deaths.map((_, day) => 2 * (deaths[day + 10] ?? 0));
  const { fatality } = reportOf(cases, { deaths });
  expect(describeRecentRatio(fatality, 'en')).toContain('Over the whole series, deaths amounted to 50% of the cases.');
});
