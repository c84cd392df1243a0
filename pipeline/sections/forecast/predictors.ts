import { type EarlierYears, MOST, type Standing } from './course.ts';
import type { Measure } from './levels.ts';

/** What is known of one region when one horizon is forecast. */
export interface Situation {
  own: Standing;
  /** The mean of all the source's regions, in which the steady ones count most. */
  shared: Pick<Standing, 'change' | 'changeBefore' | 'momentum'>;
  season: EarlierYears;
  /** The share of working days that are off: in the week before the last, the last, and the one to be forecast. */
  daysOff: { before: number; last: number; ahead: number };
  /** For deaths: the last change of the cases, and from the last week to the deaths that the cases lead one to expect. */
  cases: { change: number; toExpected: number };
}

/** Each model knows the trend, and some of the other groups. */
export type Group = 'trend' | 'level' | 'season';
export const MODELS: Group[][] = [
  ['trend', 'level'],
  ['trend', 'season'],
  ['trend', 'level', 'season'],
];

export interface Predictor {
  group: Group;
  value(situation: Situation): number;
  /** Its coefficient before anything is learned: for a steady series and for a rough one. */
  defaults: [number, number];
  /** What the defaults are multiplied by at a horizon. */
  reach(horizon: number): number;
}

/** Growth fades: each week keeps this much of the week before's. */
const GROWTH_KEPT = 0.7;
const fading = (horizon: number): number => (1 - GROWTH_KEPT ** horizon) / (1 - GROWTH_KEPT);
const lasting = (): number => 1;
const once = (horizon: number): number => Number(horizon === 1);

/** Levels vary five times as much as weekly changes. Scaled to those, all coefficients are held to their defaults alike. */
const LEVEL_SCALE = 0.2;

function predictor(group: Group, value: Predictor['value'], defaults: [number, number], reach = fading): Predictor {
  return { group, value, defaults, reach };
}

const OF_BOTH = [
  predictor('trend', ({ own }) => own.changeBefore, [0.1, 0.1]),
  predictor('trend', ({ own }) => own.toMean, [0, 0.7], lasting),
  predictor('trend', ({ own }) => own.overdue, [0.5, 0.5], once),
  predictor('trend', ({ daysOff }) => daysOff.ahead - daysOff.last, [-0.3, -0.3], lasting),
  predictor('trend', ({ daysOff }) => daysOff.last - daysOff.before, [0.15, 0.15]),
  predictor('level', () => LEVEL_SCALE, [0, 0]),
  predictor('level', ({ own }) => LEVEL_SCALE * own.toUsual, [0, 0]),
];

/** What the change from the last week to a later one is regressed on. */
export const PREDICTORS: Record<Measure, Predictor[]> = {
  cases: [
    ...OF_BOTH,
    predictor('trend', ({ own }) => own.change, [0.5, 0]),
    predictor('trend', ({ own }) => own.momentum, [0.4, 0]),
    predictor('trend', ({ shared }) => shared.change, [0.2, 0.4]),
    predictor('trend', ({ shared }) => shared.changeBefore, [0, 0]),
    predictor('trend', ({ shared }) => shared.momentum, [0.3, 0.3]),
    // Centred on the middle of its range.
    predictor('level', ({ own }) => LEVEL_SCALE * (own.toPeak - MOST.toPeak / 2), [0, 0]),
    predictor('season', ({ season }) => season.change, [0.2, 0.2], lasting),
    predictor('season', ({ season }) => season.toLevel, [0.05, 0.05]),
  ],
  deaths: [
    ...OF_BOTH,
    predictor('trend', ({ own }) => own.change, [0.1, 0]),
    predictor('trend', ({ shared }) => shared.change, [0.2, 0.2]),
    predictor('trend', ({ cases }) => cases.change, [0.4, 0.4]),
    predictor('trend', ({ cases }) => cases.toExpected, [0.15, 0.15]),
  ],
};
