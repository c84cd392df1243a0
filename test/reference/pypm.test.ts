import { readFileSync } from 'node:fs';
import { deviation, mean, range } from 'd3-array';
import { expect, it } from 'vitest';
import { seededRandom } from '../../pipeline/math/random.ts';
import { REFERENCE_PARAMETERS, referenceModel } from '../../pipeline/pypm/reference-model.ts';
import { expectations, simulate } from '../../pipeline/pypm/run.ts';
import { describeWithReferenceData, referencePath } from '../support/reference-data.ts';

const read = (name: string) => readFileSync(referencePath('reference/pypm', name), 'utf8');

function columns(name: string) {
  const [header, ...rows] = read(name)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return Object.fromEntries(header.map((column, index) => [column, rows.map((row) => Number(row[index]))]));
}

function scenario(name: string, further = {}) {
  const { changed, enabled } = JSON.parse(read('scenarios.json'))[name];
  const all = { ...JSON.parse(read('default-parameters.json')), ...changed, ...further };
  const events = (prefix: string) => enabled.filter((event) => event.startsWith(prefix));
  const injection = (event: string) => ({ day: all[`${event}_time`], number: all[`${event}_number`] });
  return referenceModel({
    parameters: {
      ...Object.fromEntries(Object.keys(REFERENCE_PARAMETERS).map((key) => [key, all[key]])),
      alpha: all.alpha_0,
    },
    transitions: events('trans_rate').map((event) => ({
      day: all[`${event}_time`],
      alpha: all[`alpha_${event.at(-1)}`],
    })),
    outbreaks: events('outbreak').map(injection),
    anomalies: events('rep_anomaly').map(injection),
  });
}

describeWithReferenceData('reference model 2.3 beside pyPM', () => {
  it('has its defaults', () => {
    expect(JSON.parse(read('default-parameters.json'))).toMatchObject(REFERENCE_PARAMETERS);
  });

  it.each(['defaults', 'events', 'depletion'])('gives the expectations of "%s" to 1e-6, in every column', (name) => {
    const { day, ...expected } = columns(`${name}.csv`);
    const histories = expectations(scenario(name), day.length - 1);
    for (const [population, values] of Object.entries(expected)) {
      const errors = values.map((value, day) => Math.abs(histories[population][day] - value) / Math.max(value, 1e-3));
      expect.soft(Math.max(...errors), population).toBeLessThan(1e-6);
    }
  });

  it('simulates the same means and spreads, within sampling error', () => {
    const [ours, theirs] = [300, 500];
    const expected = columns('events-simulated.csv');
    const model = scenario('events', { neg_binom_p: 0.1, report_noise: 0.7 });
    const runs = range(ours).map((run) => simulate(model, 120, seededRandom(`events ${run}`)).reported);
    const error = Math.sqrt(1 / ours + 1 / theirs);
    for (const day of range(1, 121)) {
      const samples = { reported: runs.map((run) => run[day]), daily: runs.map((run) => run[day] - run[day - 1]) };
      for (const [name, sample] of Object.entries(samples)) {
        const sd = expected[`${name}_sd`][day];
        // Four standard errors, since 480 figures are compared.
        expect
          .soft(Math.abs(mean(sample) - expected[`${name}_mean`][day]) / sd, `${name} mean, day ${day}`)
          .toBeLessThan(4 * error);
        expect
          .soft(Math.abs(Math.log(deviation(sample) / sd)), `${name} sd, day ${day}`)
          .toBeLessThan((4 * error) / Math.SQRT2);
      }
    }
  });
});
