import { range } from 'd3-array';
import { choleskySolver } from '../../math/cholesky.ts';
import { dot } from '../../math/vectors.ts';
import { FEATURE_CAPS, type Features, type SeasonalFeatures } from './features.ts';
import type { Measure } from './levels.ts';

/** What is known of one region when one horizon is forecast. */
export interface Covariates {
  own: Features;
  /** The mean over all of the source's regions, in which the least noisy weigh most. */
  shared: Pick<Features, 'change' | 'changeBefore' | 'momentum'>;
  season: SeasonalFeatures;
  /** The share of working days that are off: in the week before the last, the last, and the one to be forecast. */
  daysOff: { before: number; last: number; ahead: number };
  /** For deaths only: the last change of the cases, and the level of deaths that they predict minus the last week's. */
  cases: { change: number; toExpected: number };
}

/** Every model has the trend predictors, and one or both of the other groups. */
export type Group = 'trend' | 'level' | 'season';
const MODELS: Group[][] = [
  ['trend', 'level'],
  ['trend', 'season'],
  ['trend', 'level', 'season'],
];

export interface Predictor {
  group: Group;
  value(covariates: Covariates): number;
  /** The prior means of its two coefficients: for a smooth series and for a noisy one. */
  priorMeans: [number, number];
  /** What the prior means are multiplied by at a horizon. */
  horizonFactor(horizon: number): number;
}

/** A damped trend: each week keeps this share of the growth of the week before. */
export const DAMPING = 0.7;
export const damped = (horizon: number): number => (1 - DAMPING ** horizon) / (1 - DAMPING);
const constant = (): number => 1;
const firstWeekOnly = (horizon: number): number => Number(horizon === 1);

/** Levels vary five times as much as weekly changes. Scaling them lets one ridge penalty suit all coefficients. */
const LEVEL_SCALE = 0.2;

function predictor(
  group: Group,
  value: Predictor['value'],
  priorMeans: [number, number],
  horizonFactor = damped,
): Predictor {
  return { group, value, priorMeans, horizonFactor };
}

const COMMON_PREDICTORS = [
  predictor('trend', ({ own }) => own.changeBefore, [0.1, 0.1]),
  predictor('trend', ({ own }) => own.toMean, [0, 0.7], constant),
  predictor('trend', ({ own }) => own.overdue, [0.5, 0.5], firstWeekOnly),
  predictor('trend', ({ daysOff }) => daysOff.ahead - daysOff.last, [-0.3, -0.3], constant),
  predictor('trend', ({ daysOff }) => daysOff.last - daysOff.before, [0.15, 0.15]),
  predictor('level', () => LEVEL_SCALE, [0, 0]),
  predictor('level', ({ own }) => LEVEL_SCALE * own.toLongRunMean, [0, 0]),
];

/** What the change from the last week to a later one is regressed on. */
export const PREDICTORS: Record<Measure, Predictor[]> = {
  cases: [
    ...COMMON_PREDICTORS,
    predictor('trend', ({ own }) => own.change, [0.5, 0]),
    predictor('trend', ({ own }) => own.momentum, [0.4, 0]),
    predictor('trend', ({ shared }) => shared.change, [0.2, 0.4]),
    predictor('trend', ({ shared }) => shared.changeBefore, [0, 0]),
    predictor('trend', ({ shared }) => shared.momentum, [0.3, 0.3]),
    // Centred on the middle of its range.
    predictor('level', ({ own }) => LEVEL_SCALE * (own.toPeak - FEATURE_CAPS.toPeak / 2), [0, 0]),
    predictor('season', ({ season }) => season.change, [0.2, 0.2], constant),
    predictor('season', ({ season }) => season.toLevel, [0.05, 0.05]),
  ],
  deaths: [
    ...COMMON_PREDICTORS,
    predictor('trend', ({ own }) => own.change, [0.1, 0]),
    predictor('trend', ({ shared }) => shared.change, [0.2, 0.2]),
    predictor('trend', ({ cases }) => cases.change, [0.4, 0.4]),
    predictor('trend', ({ cases }) => cases.toExpected, [0.15, 0.15]),
  ],
};

/** Old observations are discounted, because testing, variants and habits change. */
const OBSERVATION_HALF_LIFE_WEEKS = 208;
const WEEKLY_DECAY = 0.5 ** (1 / OBSERVATION_HALF_LIFE_WEEKS);
/** The prior weighs as much as half a year of one region whose counts change by a fifth each week. */
const RIDGE_PENALTY = 25 * 0.2 ** 2;

/** After a year of training one more week hardly moves the coefficients, and solving for them takes most of the time. */
const REFIT = { weeklyFor: 52, thenEvery: 4 };

interface Observation {
  row: number[];
  change: number;
  weight: number;
}

/**
 * The mean of the `MODELS` for one horizon. Each is a weighted ridge regression that shrinks towards the prior means
 * β₀ and is updated week by week:
 *
 *   β = (XᵀWX + λI)⁻¹ (XᵀWy + λβ₀),  where λ is `RIDGE_PENALTY`.
 *
 * A predictor x has two columns, x · (1 − noiseShare) and x · noiseShare, so that smooth and noisy regions get
 * different coefficients.
 */
export class Regression {
  private readonly predictors: Predictor[];
  private readonly priorMeans: number[];
  /** Each model's columns. */
  private readonly models: number[][];
  /** The lower triangle of XᵀWX, and XᵀWy. All models share them. */
  private readonly gram: Float64Array;
  private readonly moments: Float64Array;
  /** Scratch space for one model's part of XᵀWX. */
  private readonly matrix: Float64Array;
  private coefficients: number[];
  private weeksLearned = 0;

  constructor(predictors: Predictor[], horizon: number) {
    this.predictors = predictors;
    this.priorMeans = predictors.flatMap(({ priorMeans, horizonFactor }) =>
      priorMeans.map((value) => value * horizonFactor(horizon)),
    );
    const size = this.priorMeans.length;
    this.models = MODELS.map((groups) => range(size).filter((at) => groups.includes(predictors[at >> 1].group)));
    this.gram = new Float64Array(size * size);
    this.matrix = new Float64Array(size * size);
    this.moments = new Float64Array(size);
    this.coefficients = this.solve();
  }

  rowOf(covariates: Covariates): number[] {
    const { noiseShare } = covariates.own;
    // A copy has the right length at once, and there is a row for every region, week and horizon.
    const row = this.priorMeans.slice();
    for (let at = 0; at < this.predictors.length; at++) {
      const value = this.predictors[at].value(covariates);
      row[2 * at] = value * (1 - noiseShare);
      row[2 * at + 1] = value * noiseShare;
    }
    return row;
  }

  predict(row: number[]): number {
    return dot(row, this.coefficients);
  }

  /** Adds one week's observations, and refits if that is due. */
  learn(observations: Observation[]): void {
    if (observations.length === 0) return;
    this.forget();
    for (const observation of observations) this.add(observation);
    this.weeksLearned++;
    if (this.weeksLearned <= REFIT.weeklyFor || this.weeksLearned % REFIT.thenEvery === 0)
      this.coefficients = this.solve();
  }

  private forget(): void {
    const { gram, moments } = this;
    for (let at = 0; at < gram.length; at++) gram[at] *= WEEKLY_DECAY;
    for (let at = 0; at < moments.length; at++) moments[at] *= WEEKLY_DECAY;
  }

  /** This is the forecast's busiest loop, so it takes a predictor's two columns in one pass. */
  private add({ row, change, weight }: Observation): void {
    const { gram, moments } = this;
    const size = moments.length;
    for (let i = 0; i < size; i += 2) {
      const smooth = weight * row[i];
      const noisy = weight * row[i + 1];
      if (smooth === 0 && noisy === 0) continue;
      moments[i] += smooth * change;
      moments[i + 1] += noisy * change;
      for (let j = 0, at = i * size; j <= i; j++, at++) {
        const value = row[j];
        gram[at] += smooth * value;
        gram[at + size] += noisy * value;
      }
      gram[(i + 1) * size + i + 1] += noisy * row[i + 1];
    }
  }

  private solve(): number[] {
    const { gram, moments, priorMeans, models, matrix } = this;
    const mean = priorMeans.map(() => 0);
    for (const columns of models) {
      const size = columns.length;
      for (let i = 0; i < size; i++) {
        for (let j = 0; j <= i; j++) matrix[i * size + j] = gram[columns[i] * moments.length + columns[j]];
        matrix[i * size + i] += RIDGE_PENALTY;
      }
      const right = columns.map((column) => moments[column] + RIDGE_PENALTY * priorMeans[column]);
      const solved = choleskySolver(matrix, size)?.(right);
      for (let i = 0; i < size; i++) mean[columns[i]] += (solved ? solved[i] : priorMeans[columns[i]]) / models.length;
    }
    return mean;
  }
}
