import { range } from 'd3-array';
import { choleskySolver } from '../../math/cholesky.ts';
import { dot } from '../../math/vectors.ts';
import { MODELS, type Predictor, type Situation } from './predictors.ts';

/** Testing, variants and habits change. */
const EXAMPLE_HALF_LIFE_WEEKS = 104;
const WEEKLY_DECAY = 0.5 ** (1 / EXAMPLE_HALF_LIFE_WEEKS);
/** The defaults count as much as half a year of one region whose counts change by a fifth each week. */
const WEIGHT_OF_DEFAULTS = 25 * 0.2 ** 2;

interface Example {
  row: number[];
  change: number;
  weight: number;
}

/**
 * The mean of the `MODELS` for one horizon. Each is a weighted least-squares fit, drawn towards the defaults, that is
 * updated week by week. Every predictor has two coefficients, which a region blends by its roughness.
 */
export class Regression {
  private readonly predictors: Predictor[];
  private readonly defaults: number[];
  /** Each model's columns. */
  private readonly models: number[][];
  /** The lower triangle of XᵀWX, and XᵀWy. All models share them. */
  private readonly gram: Float64Array;
  private readonly moments: Float64Array;
  /** Scratch space for one model's part of XᵀWX. */
  private readonly matrix: Float64Array;
  private coefficients: number[];

  constructor(predictors: Predictor[], horizon: number) {
    this.predictors = predictors;
    this.defaults = predictors.flatMap(({ defaults, reach }) => defaults.map((value) => value * reach(horizon)));
    const size = this.defaults.length;
    this.models = MODELS.map((groups) => range(size).filter((at) => groups.includes(predictors[at >> 1].group)));
    this.gram = new Float64Array(size * size);
    this.matrix = new Float64Array(size * size);
    this.moments = new Float64Array(size);
    this.coefficients = this.solve();
  }

  rowOf(situation: Situation): number[] {
    const { roughness } = situation.own;
    // A copy has the right length at once, and there is a row for every region, week and horizon.
    const row = this.defaults.slice();
    for (let at = 0; at < this.predictors.length; at++) {
      const value = this.predictors[at].value(situation);
      row[2 * at] = value * (1 - roughness);
      row[2 * at + 1] = value * roughness;
    }
    return row;
  }

  predict(row: number[]): number {
    return dot(row, this.coefficients);
  }

  /** One week's outcomes. */
  learn(examples: Example[]): void {
    if (examples.length === 0) return;
    this.forget();
    for (const example of examples) this.add(example);
    this.coefficients = this.solve();
  }

  private forget(): void {
    const { gram, moments } = this;
    for (let at = 0; at < gram.length; at++) gram[at] *= WEEKLY_DECAY;
    for (let at = 0; at < moments.length; at++) moments[at] *= WEEKLY_DECAY;
  }

  private add({ row, change, weight }: Example): void {
    const { gram, moments } = this;
    const size = moments.length;
    for (let i = 0; i < size; i++) {
      const weighted = weight * row[i];
      if (weighted === 0) continue;
      moments[i] += weighted * change;
      for (let j = 0, at = i * size; j <= i; j++, at++) gram[at] += weighted * row[j];
    }
  }

  private solve(): number[] {
    const { gram, moments, defaults, models, matrix } = this;
    const mean = defaults.map(() => 0);
    for (const columns of models) {
      const size = columns.length;
      for (let i = 0; i < size; i++) {
        for (let j = 0; j <= i; j++) matrix[i * size + j] = gram[columns[i] * moments.length + columns[j]];
        matrix[i * size + i] += WEIGHT_OF_DEFAULTS;
      }
      const right = columns.map((column) => moments[column] + WEIGHT_OF_DEFAULTS * defaults[column]);
      const solved = choleskySolver(matrix, size)?.(right);
      for (let i = 0; i < size; i++) mean[columns[i]] += (solved ? solved[i] : defaults[columns[i]]) / models.length;
    }
    return mean;
  }
}
