import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { adjustCounts } from '../../../pipeline/domain/adjust/adjust-counts.ts';
import { batched, REGIMES, simulateReports } from '../../support/renewal.ts';

const flat = (days, count) => new Array(days).fill(count);
const growing = (days, rate, first = 1000) => range(days).map((t) => Math.round(first * Math.exp(rate * t)));
const weeks = (totals) => totals.flatMap((total) => [...flat(6, null), total]);
const kinds = (adjusted) => adjusted.adjustments.map(({ kind }) => kind);
const worstError = (values, truth) => Math.max(...truth.map((count, t) => Math.abs(values[t] / count - 1)));
const largestStep = (values) => worstError(values.slice(1), values.slice(0, -1));

describe('for any reports', () => {
  const count = fc.oneof(
    { arbitrary: fc.integer({ min: 0, max: 2000 }), weight: 6 },
    { arbitrary: fc.integer({ min: 0, max: 4 }), weight: 2 },
    { arbitrary: fc.constantFrom(0, null), weight: 3 },
    fc.integer({ min: -3000, max: 1e6 }),
    fc.integer({ min: -3000, max: -1 }),
  );
  const stretch = fc.oneof(
    count.map(Array.of),
    fc.tuple(fc.nat(40), count).map(([days, value]) => flat(days, value)),
  );
  const reports = fc.array(stretch, { maxLength: 60, size: 'max' }).map((stretches) => stretches.flat());
  const holds = (check) =>
    fc.assert(
      fc.property(reports, fc.constantFrom('daily', 'weekly'), (values, cadence) => {
        const counts = cadence === 'weekly' ? weeks(values.slice(0, 60)) : values;
        return check(counts, adjustCounts(counts, { cadence }));
      }),
      { numRuns: 600 },
    );

  it('gives a value that is never negative, or none, for every day', () => {
    holds((counts, { values }) => values.length === counts.length && values.every((x) => x === null || x >= 0));
  });

  it('keeps the final total', () => {
    holds((counts, { values }) => Math.abs(sum(values) - Math.max(0, sum(counts))) < 1e-4);
  });

  it('names every day it changed in an adjustment', () => {
    holds((counts, { values, adjustments }) =>
      counts.every(
        (value, t) => (value ?? 0) === (values[t] ?? 0) || adjustments.some(({ from, to }) => from <= t && t <= to),
      ),
    );
  });
});

it.each(['Poisson', 'Overdispersed: transmission', 'Strong weekday rhythm'])(
  'leaves clean counts alone: %s',
  (name) => {
    const r = fc.double({ min: 0.7, max: 1.5, noNaN: true });
    fc.assert(
      fc.property(r, fc.constantFrom(1000, 50_000), fc.nat(), (reproduction, level, seed) => {
        const counts = simulateReports(REGIMES[name], reproduction, level, 30, 60, `${seed}`);
        expect(adjustCounts(counts)).toEqual({ values: counts, spans: flat(60, 1), adjustments: [] });
      }),
    );
  },
);

it('gives the example of its comment', () => {
  expect(adjustCounts([70, 70, 0, 0, 210]).values.map(Math.round)).toEqual([70, 70, 70, 70, 70]);
});

describe('corrections', () => {
  it('spare the week before them, even when they take over a third of all cases', () => {
    const truth = growing(112, 0.015, 200);
    const { values } = adjustCounts(truth.with(106, -19_000));
    expect(worstError(values.slice(99, 106), truth.slice(99, 106))).toBeLessThan(0.04);
  });

  it('are taken out of earlier days without a dip or a step', () => {
    const { values, adjustments } = adjustCounts([...flat(200, 1000), -20_000, ...flat(20, 1000)]);
    expect(adjustments).toEqual([{ kind: 'correction', at: 200, from: 0, to: 200, amount: 20_000 }]);
    expect(values.slice(200)).toEqual(flat(21, 1000));
    expect(largestStep(values)).toBeLessThan(0.005);
  });

  it('leave the distant past alone when they are small', () => {
    expect(adjustCounts([...flat(200, 1000), -5, ...flat(20, 1000)]).values.slice(0, 150)).toEqual(flat(150, 1000));
  });

  it.each([
    ['an error that they mend', [50_100, 100, -49_900]],
    ['their own reversal', [-2900, 100, 3100]],
  ])('cancel against %s', (_, days) => {
    expect(adjustCounts([...flat(60, 100), ...days, ...flat(20, 100)]).values).toEqual(flat(83, 100));
  });

  it('cancel a batch that is entered and withdrawn again and again', () => {
    const counts = batched(flat(70, 100), (day) => day % 7 === 6);
    counts.splice(37, 4, 700, -700, 700, -700);
    expect(worstError(adjustCounts(counts).values, flat(70, 100))).toBeLessThan(1e-9);
  });

  it('leave the last day unknown when they come last', () => {
    expect(adjustCounts([...flat(60, 100), -50]).values[60]).toBeNull();
  });
});

describe('batches', () => {
  it.each([
    ['weekly', (day) => day % 7 === 6],
    ['without weekends', (day) => day % 7 > 1],
    ['irregular', (day) => [0, 1, 2, 6, 15, 18, 30, 37, 39, 50, 61, 69].includes(day)],
  ])('give steady growth back to the last day: %s', (_, isReportDay) => {
    const truth = growing(70, 0.05);
    expect(worstError(adjustCounts(batched(truth, isReportDay)).values, truth)).toBeLessThan(0.003);
  });

  it('of a weekly source keep their totals and join without steps', () => {
    const totals = [700, 1400, 2100, 1400, 1500, 700];
    const { values, spans } = adjustCounts(weeks(totals), { cadence: 'weekly' });
    expect(totals.map((_, week) => Math.round(sum(values.slice(7 * week, 7 * week + 7))))).toEqual(totals);
    expect(spans).toEqual(flat(42, 7));
    expect(largestStep(values)).toBeLessThan(0.14);
  });

  it('take in the trickle between them', () => {
    const counts = range(10).flatMap(() => [20, 0, 25, 10, 0, 0, 645]);
    expect(worstError(adjustCounts(counts).values.slice(21), flat(49, 100))).toBeLessThan(0.05);
  });

  it('take in a second instalment', () => {
    const counts = batched(flat(70, 100), (day) => day % 7 === 6);
    counts.splice(34, 2, 400, 400);
    counts[41] = 600;
    expect(worstError(adjustCounts(counts).values, flat(70, 100))).toBeLessThan(1e-9);
  });

  it('take in a week that is all but empty', () => {
    const { spans } = adjustCounts(weeks([4400, 5300, 1, 1200, 550, 270]), { cadence: 'weekly' });
    expect(spans[14]).toBe(14);
  });
});

describe('backlogs', () => {
  it.each([
    ['one', [5100]],
    ['one in two parts', [9100, 100, 4100]],
  ])('go to earlier days: %s', (_, days) => {
    const adjusted = adjustCounts([...flat(300, 100), ...days, ...flat(20, 100)]);
    expect(new Set(kinds(adjusted))).toEqual(new Set(['backlog']));
    expect(largestStep(adjusted.values)).toBeLessThan(0.03);
  });

  it('hardly tilt the latest days even when they outweigh the whole past', () => {
    const { values } = adjustCounts([...flat(90, 100), 10_100, ...flat(5, 100)]);
    expect(largestStep(values.slice(84))).toBeLessThan(0.01);
  });

  it.each([[[600, 500]], [[300, 450, 400, 350, 250]]])(
    'over several days are cut to the level around them: %j',
    (days) => {
      const { values, adjustments } = adjustCounts([...flat(300, 100), ...days, ...flat(20, 100)]);
      expect(values.slice(300)).toEqual(flat(days.length + 20, 100));
      expect(adjustments).toMatchObject([{ kind: 'backlog', amount: sum(days) - 100 * days.length }]);
    },
  );

  it('over several days are recognised as soon as the counts are down again', () => {
    const { values } = adjustCounts([...flat(300, 100), 500, 600, 450, 100]);
    expect(values.slice(300)).toEqual(flat(4, 100));
  });

  it('go back only as far as it takes to hold them', () => {
    const [{ from }] = adjustCounts([...flat(900, 100), 2100, ...flat(20, 100)]).adjustments;
    expect(from).toBe(840);
  });

  it('go back no further than the one before', () => {
    const [, second] = adjustCounts([...flat(300, 100), 3100, ...flat(19, 100), 3100, ...flat(20, 100)]).adjustments;
    expect(second).toMatchObject({ kind: 'backlog', from: 301, amount: 3000 });
  });

  it('are recognised in weekly data', () => {
    const adjusted = adjustCounts(weeks([...flat(30, 700), 3500, ...flat(4, 700)]), { cadence: 'weekly' });
    expect(adjusted.adjustments).toContainEqual(expect.objectContaining({ kind: 'backlog', amount: 2800 }));
  });

  it('are recognised on the last day', () => {
    expect(adjustCounts([...flat(300, 100), 5100]).values[300]).toBe(100);
  });

  it.each([
    ['a jump that lasts', [...flat(100, 20), ...flat(20, 200)], 'daily'],
    ['a first cluster', [...flat(60, 0), 1, ...flat(30, 0), 45, 2, 1, ...flat(20, 0)], 'daily'],
    ['a sharp wave', weeks([...flat(60, 300), 600, 2800, 9000, 1900, 600, 200, 100]), 'weekly'],
    ['a sharp wave one week after its crest', weeks([...flat(60, 300), 600, 2800, 9000, 1900]), 'weekly'],
    ['a week with a cluster', weeks([...flat(60, 35), 250, 30, 15, 5]), 'weekly'],
    ['the cluster that starts a wave', [...flat(200, 20), 570, 380, 430, 50, 70, ...flat(20, 110)], 'daily'],
    ['a point-source outbreak', [...flat(300, 2), 40, 90, 45, ...flat(20, 2)], 'daily'],
    [
      'a rise before a weekend',
      [...range(42).map((day) => (day % 7 < 5 ? 100 : 20)), ...flat(5, 400), 80, 80],
      'daily',
    ],
    ['a last week that quadruples', weeks([...flat(20, 700), 2800]), 'weekly'],
  ])('do not include %s', (_, counts, cadence) => {
    expect(kinds(adjustCounts(counts, { cadence }))).not.toContain('backlog');
  });

  it.each([
    ['a new outbreak', [35, 50]],
    ['a cluster that has passed', [35, 50, 60, 40, ...flat(14, 0)]],
  ])('do not include %s after weeks without any case', (_, recent) => {
    const before = [...range(90).map((day) => Math.round(300 * Math.exp(-(((day - 30) / 18) ** 2)))), ...flat(40, 0)];
    const adjusted = adjustCounts([...before, ...recent]);
    expect(kinds(adjusted)).not.toContain('backlog');
    expect(adjusted.values.slice(0, before.length + 2)).toEqual([...before, 35, 50]);
  });
});

describe('outages', () => {
  const around = (days) => [...flat(40, 100), ...days, ...flat(20, 100)];

  it.each([[[0]], [[0, 0, 0]], [[0, 100, 100, 0]]])('that no report makes up for are unknown days: %j', (days) => {
    const adjusted = adjustCounts(around(days));
    expect(adjusted.values).toEqual(around(days.map((count) => count || null)));
    expect(new Set(kinds(adjusted))).toEqual(new Set(['gap']));
  });

  it.each([
    ['over several days', [0, 0, 0, 200, 200, 200]],
    ['some days later', [0, 100, 100, 200]],
    ['after empty cells', [null, null, 200, 200]],
    ['after thin days', [20, 20, 20, 180, 180, 180]],
  ])('become one batch with the reports that make up for them %s', (_, days) => {
    expect(worstError(adjustCounts(around(days)).values, flat(60 + days.length, 100))).toBeLessThan(1e-9);
  });

  it('do not include the dip of a holiday', () => {
    expect(adjustCounts(around([30, 30, 120, 110])).adjustments).toEqual([]);
  });

  it('do not include the weekends of a source that has begun to skip them', () => {
    const counts = batched(flat(98, 100), (day) => day < 28 || day % 7 > 1);
    expect(worstError(adjustCounts(counts).values, flat(98, 100))).toBeLessThan(1e-9);
  });
});

describe('zeros and silence', () => {
  it.each([
    ['sporadic cases', [0, 1, 0, 0, 2, 0, 0, 0, 0, 0, 0, 4, 1, 0, 3, 0, 0, 1, ...flat(40, 0)]],
    ['an outbreak that fades', [1, 3, 8, 15, 22, 25, 20, 16, 11, 8, 6, 4, 3, 1, 2, 0, 1, ...flat(60, 0)]],
    ['the time before an outbreak', [...flat(60, 0), 30, 45, 60, 80, 95]],
  ])('are true in %s', (_, counts) => {
    expect(adjustCounts(counts)).toMatchObject({ values: counts, adjustments: [] });
  });

  it('are unknown days when the next report does not make up for them', () => {
    const adjusted = adjustCounts([...flat(30, 100), ...flat(30, 0), ...flat(30, 100)]);
    expect(adjusted.values).toEqual([...flat(30, 100), ...flat(30, null), ...flat(30, 100)]);
    expect(adjusted.adjustments).toEqual([{ kind: 'gap', at: 30, from: 30, to: 59, amount: 0 }]);
  });

  it('tell an empty week that is made up for from one that is not', () => {
    const middle = (next) => adjustCounts(weeks([700, 700, null, next, 700]), { cadence: 'weekly' }).values[17];
    expect(middle(1400)).toBeCloseTo(100);
    expect(middle(700)).toBeNull();
  });

  it.each([
    [3, 'gap'],
    [14, 'gap'],
    [15, 'stopped'],
  ])('are unknown at the end: after %i days a note says %s', (days, kind) => {
    const adjusted = adjustCounts([...flat(30, 100), ...flat(days, 0)]);
    expect(adjusted.values).toEqual([...flat(30, 100), ...flat(days, null)]);
    expect(kinds(adjusted)).toEqual([kind]);
  });

  it('include a last trickle that awaits its batch', () => {
    const { values } = adjustCounts([...batched(flat(70, 100), (day) => day % 7 === 6), 12, 0, 9]);
    expect(values.slice(70)).toEqual([null, null, null]);
  });

  it('do not include the ordinary weeks after a backlog', () => {
    const { values } = adjustCounts(weeks([...flat(12, 1900), 8700, 1400, 1100]), { cadence: 'weekly' });
    expect(values).not.toContain(null);
  });
});
