import type { PredictiveDistribution } from './distribution.ts';
import { type Features, MISSING_REPORT_WEEKS, poissonLogSd } from './features.ts';
import { type Covariates, damped, type Predictor, Regression } from './regression.ts';

/** A forecast, with what is needed to learn from its outcome. */
export interface Prediction {
  distribution: PredictiveDistribution;
  features: Features;
  row: number[];
  /** Its scale before the calibration by past errors. */
  priorSd: number;
}

/** What the verdict takes from a forecast: the change of ln(1 + count) that the epidemic alone makes, and its scale. */
export interface Outlook {
  change: number;
  scale: number;
}

export interface Outcome {
  prediction: Prediction;
  reported: number;
  isMissing: boolean;
}

/** The standard deviation that unforeseen changes of trend add for each week ahead, on the log scale. */
const TREND_SD = 0.11;
/** The weights of three terms in `priorVariance`. That of the Poisson term is a half, as `noise` holds the rest. */
const PRIOR_VARIANCE = { daysOff: 0.05, change: 0.05, poisson: 0.5 };
/** In units of the scale: beyond `from` an error has linear loss (pseudo-Huber), and calibration caps it at `most`. */
const ROBUST = { from: 1.5, most: 2.5 };
/** How quickly the scale follows recent errors, and how many weeks of errors the prior is worth. */
const CALIBRATION = { halfLifeWeeks: 6, priorWeeks: 2 };
/**
 * E√|t| for Student's t with five degrees of freedom. The scale is calibrated on the square roots of the errors, so
 * that a rare large one does not widen the 50% interval.
 */
const MEAN_ROOT_ABS_T = 0.8811;
/** An untrained model misses by more, so its scale starts this much wider. */
const WARM_UP = { widening: 0.35, halfLifeWeeks: 13 };
/** A week full of holidays says little of the next, however it is levelled. This is the error per share of days off. */
const DAYS_OFF_SD = 0.55;
const MISSING_HALF_LIFE_WEEKS = 26;
/** A region that has missed no report for this long has a pattern of its own, apart from those that have. */
const RELIABLE_WEEKS = 52;
const RELIABLE_PATTERN = 2 * MISSING_REPORT_WEEKS + 2;

/** Forecasts one measure at one horizon for all regions of a source, and learns from each outcome when it comes. */
export class HorizonModel {
  private readonly horizon: number;
  private readonly regression: Regression;
  private readonly errors = { sumOfRoots: 0, weight: 0, undiscountedWeight: 0 };
  /** How often a report was missing, for each pattern of missing reports before the forecast (see `patternOf`). */
  private readonly missingReports = Array.from({ length: RELIABLE_PATTERN + 1 }, () => ({ missing: 0, due: 0 }));
  /** The factor from the prior sd to the scale, by the errors so far. */
  private calibration = this.calibrate();

  constructor(predictors: Predictor[], horizon: number) {
    this.horizon = horizon;
    this.regression = new Regression(predictors, horizon);
  }

  forecast(covariates: Covariates): Prediction {
    const { horizon, regression } = this;
    const features = covariates.own;
    const row = regression.rowOf(covariates);
    const weeksAhead = horizon + features.setAsideDays / 7;
    // Days are seldom set aside, and the powers in `damped` are slow.
    const stretch = features.setAsideDays > 0 ? damped(weeksAhead) / damped(horizon) : 1;
    const change = features.isInactive ? 0 : regression.predict(row) * stretch;
    const location = features.levels[0] + change;
    const poisson = poissonLogSd(Math.max(0, Math.expm1(location)));
    const priorSd = Math.sqrt(priorVariance(covariates, weeksAhead, change, poisson));
    const scale = Math.max(poisson, this.calibration * priorSd);
    return {
      distribution: { location, scale, missingProbability: this.missingProbability(features) },
      features,
      row,
      priorSd,
    };
  }

  /** The forecast if no report were overdue, and the week ahead had as many holidays as the last. */
  outlook({ own, shared, season, daysOff, cases }: Covariates): Outlook {
    const onTime = { ...own, overdue: 0, setAsideDays: 0 };
    const withDaysOff = (before: number, last: number, ahead: number): PredictiveDistribution =>
      this.forecast({ own: onTime, shared, season, daysOff: { before, last, ahead }, cases }).distribution;
    const { location } = withDaysOff(daysOff.before, daysOff.last, daysOff.last);
    const { scale } = withDaysOff(0, 0, 0);
    return { change: location - own.levels[0], scale: Math.hypot(scale, DAYS_OFF_SD * daysOff.last) };
  }

  /** One week's outcomes, of the forecasts made `horizon` weeks before. */
  learn(outcomes: Outcome[]): void {
    this.learnMissingReports(outcomes);
    const counted = outcomes.filter(
      ({ prediction, reported, isMissing }) => !prediction.features.isInactive && !isMissing && reported >= 0,
    );
    // The regions' errors are correlated, so a week of n regions counts as √n observations.
    const share = 1 / Math.sqrt(counted.length);
    const { errors } = this;
    const decay = 0.5 ** (1 / CALIBRATION.halfLifeWeeks);
    errors.sumOfRoots *= decay;
    errors.weight *= decay;
    const observations = counted.map(({ prediction: { distribution, features, row, priorSd }, reported }) => {
      const level = Math.log1p(reported);
      const error = Math.abs(level - distribution.location);
      if (features.expectsCases) {
        const capped = Math.min(error, ROBUST.most * distribution.scale);
        errors.sumOfRoots += (share * Math.sqrt(capped / priorSd)) / MEAN_ROOT_ABS_T;
        errors.weight += share;
        errors.undiscountedWeight += share;
      }
      // The weight is 1 / √sd and not 1 / sd², because the score counts a noisy region's errors as much as a smooth
      // one's. The pseudo-Huber factor makes their loss linear, as the score's is.
      const precision = Math.sqrt((TREND_SD * this.horizon) / priorSd);
      const weight = (share * precision) / Math.sqrt(1 + (error / distribution.scale / ROBUST.from) ** 2);
      return { row, change: level - features.levels[0], weight };
    });
    this.regression.learn(observations);
    this.calibration = this.calibrate();
  }

  private calibrate(): number {
    const { errors } = this;
    const correction = ((errors.sumOfRoots + CALIBRATION.priorWeeks) / (errors.weight + CALIBRATION.priorWeeks)) ** 2;
    const warmUp = 1 + WARM_UP.widening * 0.5 ** (errors.undiscountedWeight / WARM_UP.halfLifeWeeks);
    return warmUp * correction;
  }

  private learnMissingReports(outcomes: Outcome[]): void {
    const decay = 0.5 ** (1 / MISSING_HALF_LIFE_WEEKS);
    for (const tally of this.missingReports) {
      tally.missing *= decay;
      tally.due *= decay;
    }
    for (const { prediction, isMissing } of outcomes) {
      if (!prediction.features.expectsCases) continue;
      const tally = this.missingReports[patternOf(prediction.features)];
      tally.missing += Number(isMissing);
      tally.due++;
    }
  }

  /** The share of missing reports after this pattern, with the region's own recent share as one prior observation. */
  private missingProbability(features: Features): number {
    if (!features.expectsCases) return 0;
    const { missing, due } = this.missingReports[patternOf(features)];
    return (missing + missingCountOf(features) / (MISSING_REPORT_WEEKS + 1)) / (due + 1);
  }
}

/**
 * The variance of the error in ln(1 + count) at a horizon of h weeks, before past errors calibrate it:
 *
 *   variance = (TREND_SD · h)²     trend: the growth rate may change
 *            + √h · noise²         reporting: between noise that passes (× 1) and noise that adds up (× h)
 *            + a · h · days off    holidays: in the last two weeks and in the week that is forecast
 *            + b · change²         extrapolation: a large predicted change is less certain
 *            + c · poissonSd²      counting: the chance variation of a small count
 *
 * The weights a, b and c are those of `PRIOR_VARIANCE`.
 */
function priorVariance({ own, daysOff }: Covariates, horizon: number, change: number, poissonSd: number): number {
  const trend = (TREND_SD * horizon) ** 2;
  const reporting = Math.sqrt(horizon) * own.noise ** 2;
  const holidays = PRIOR_VARIANCE.daysOff * horizon * (daysOff.before + daysOff.last + daysOff.ahead);
  const extrapolation = PRIOR_VARIANCE.change * change ** 2;
  const counting = PRIOR_VARIANCE.poisson * poissonSd ** 2;
  return trend + reporting + holidays + extrapolation + counting;
}

function missingCountOf({ missingReports }: Features): number {
  return missingReports.reduce((total, isMissing) => total + Number(isMissing), 0);
}

/** An index for how many of the last weeks' reports were missing, and whether the latest was. */
function patternOf(features: Features): number {
  return features.weeksSinceMissing >= RELIABLE_WEEKS
    ? RELIABLE_PATTERN
    : 2 * missingCountOf(features) + Number(features.missingReports[0]);
}
