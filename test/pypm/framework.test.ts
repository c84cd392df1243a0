import { mean, pairs, range, sum, variance } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../pipeline/math/random.ts';
import {
  delayWeights,
  expectations,
  loadModel,
  referenceModel,
  saveModel,
  simulate,
} from '../../pipeline/pypm/index.ts';

const daily = (history: number[]) => pairs(history, (before, after) => after - before);

describe('delays', () => {
  it('put whole days between the half days', () => {
    expect(delayWeights({ kind: 'none' })).toEqual([1]);
    expect(delayWeights({ kind: 'uniform', mean: 2, halfWidth: 1 })).toEqual([0, 0.25, 0.5, 0.25]);
    expect(delayWeights({ kind: 'normal', mean: 2, sd: 1 })[2]).toBeCloseTo(0.3829, 4);
    expect(delayWeights({ kind: 'erlang', mean: 2, stages: 1 })[0]).toBeCloseTo(1 - Math.exp(-0.25), 12);
  });

  it('keep everyone, and the mean', () => {
    const weights = delayWeights({ kind: 'erlang', mean: 9, stages: 3 });
    expect(sum(weights)).toBeCloseTo(1, 12);
    expect(sum(weights, (weight, day) => weight * day)).toBeCloseTo(9, 2);
  });
});

describe('a model', () => {
  const model = referenceModel({ transitions: [{ day: 20, alpha: 0.1 }], outbreaks: [{ day: 30, number: 50 }] });

  it('comes back from JSON whole', () => {
    expect(loadModel(saveModel(model))).toEqual(model);
  });

  it.each([
    ['"to": "symptomatic"', '"to": "symptoms"', /no population "symptoms"/],
    ['"parameter": "alpha"', '"parameter": "beta"', /no parameter "beta"/],
    ['"format": 1', '"format": 2', /format/],
  ])('is refused when %s becomes %s', (good, bad, cause) => {
    expect(() => loadModel(saveModel(model).replace(good, bad))).toThrow(cause);
  });

  it('starts in the steady state, and a transition first shows on the next day', () => {
    const { contagious, infected } = expectations(model, 25);
    expect(contagious[0]).toBeCloseTo(10, 12);
    expect(contagious[10] / contagious[9]).toBeCloseTo(1.11, 2);
    expect(daily(infected)[19] / contagious[19]).toBeCloseTo(0.4, 4);
    expect(daily(infected)[20] / contagious[20]).toBeCloseTo(0.1, 4);
  });

  it('cannot boot without growth', () => {
    expect(() => expectations(referenceModel({ parameters: { alpha: 0.05 } }), 1)).toThrow(/needs growth/);
  });
});

describe('a simulation', () => {
  it('is the same for the same seed, in whole people', () => {
    const run = (key: string) => simulate(referenceModel(), 30, seededRandom(key));
    expect(run('a')).toEqual(run('a'));
    expect(run('a')).not.toEqual(run('b'));
    expect(Object.values(run('a')).flat().every(Number.isInteger)).toBe(true);
  });

  it('infects with a variance of the mean over p', () => {
    const model = referenceModel({ parameters: { cont_0: 100, neg_binom_p: 0.2 } });
    const infections = range(500).map((seed) => daily(simulate(model, 1, seededRandom(`${seed}`)).infected)[0]);
    expect(Math.abs(mean(infections) - 40)).toBeLessThan(2);
    expect(Math.abs(variance(infections) / 200 - 1)).toBeLessThan(0.25);
  });

  it('holds cases back on days without reports', () => {
    const mondays = referenceModel({ parameters: { cont_0: 1000, report_days: 1 } });
    const reported = daily(simulate(mondays, 14, seededRandom('mondays')).reported);
    expect(reported.map(Math.sign)).toEqual([1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0]);
    expect(reported[7] / sum(daily(expectations(mondays, 8).reported).slice(1))).toBeCloseTo(1, 1);
  });
});
