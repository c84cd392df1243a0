import { countingNoise, GAP_WEEKS, type Standing } from './course.ts';
import type { Outlook } from './outlook.ts';
import type { Predictor, Situation } from './predictors.ts';
import { Regression } from './regression.ts';

/** A forecast, with what is needed to learn from its outcome. */
export interface Attempt {
  outlook: Outlook;
  standing: Standing;
  row: number[];
  /** Its spread before past errors corrected it. */
  expectedError: number;
}

export interface Outcome {
  attempt: Attempt;
  reported: number;
  isGap: boolean;
}

/** The error to be expected of a steady series, for each week ahead. */
const WEEKLY_ERROR = 0.13;
/** What these add to its variance: a week off, the square of the change foreseen, and chance, half of which is in the noise. */
const DOUBT = { daysOff: 0.05, change: 0.05, chance: 0.5 };
/** In spreads. An error beyond the first counts as in a median, and none counts as more than the second. */
const ROBUST = { from: 1.5, most: 4 };
/** How quickly the spread follows the latest errors, and for how many weeks the default counts. */
const CALIBRATION = { halfLifeWeeks: 8, defaultWeeks: 2 };
/** The mean of √|t| for Student's t with four degrees of freedom. By its root, the rare large error does not widen the 50% interval. */
const MEAN_ROOT_ERROR = 0.8986;
/** Defaults miss by more than what has been learned, so the spread begins this much wider. */
const INEXPERIENCE = { widening: 0.35, halfLifeWeeks: 13 };
const GAP_HALF_LIFE_WEEKS = 26;
/** A region that has not missed a week for this long is not judged by those that have. */
const RELIABLE_WEEKS = 52;
const RELIABLE_PATTERN = 2 * GAP_WEEKS + 2;

/** Forecasts one measure at one horizon for all regions of a source, and learns from each outcome when it comes. */
export class Learner {
  private readonly horizon: number;
  private readonly regression: Regression;
  private readonly errors = { roots: 0, weight: 0, ever: 0 };
  /** How often a report was missing, for each pattern of gaps before the forecast. */
  private readonly gaps = Array.from({ length: RELIABLE_PATTERN + 1 }, () => ({ missing: 0, due: 0 }));

  constructor(predictors: Predictor[], horizon: number) {
    this.horizon = horizon;
    this.regression = new Regression(predictors, horizon);
  }

  forecast(situation: Situation): Attempt {
    const { horizon, regression, errors } = this;
    const { own: standing, daysOff } = situation;
    const row = regression.rowOf(situation);
    const change = standing.isQuiet ? 0 : regression.predict(row);
    const centre = standing.levels[0] + change;
    const chance = countingNoise(Math.max(0, Math.expm1(centre)));
    // A rule of thumb, which past errors then correct. Noise is partly passing (×1) and partly lasting (×horizon), hence √.
    const expectedError = Math.sqrt(
      (WEEKLY_ERROR * horizon) ** 2 +
        Math.sqrt(horizon) * standing.noise ** 2 +
        DOUBT.daysOff * horizon * (daysOff.before + daysOff.last + daysOff.ahead) +
        DOUBT.change * change ** 2 +
        DOUBT.chance * chance ** 2,
    );
    const correction = ((errors.roots + CALIBRATION.defaultWeeks) / (errors.weight + CALIBRATION.defaultWeeks)) ** 2;
    const caution = 1 + INEXPERIENCE.widening * 0.5 ** (errors.ever / INEXPERIENCE.halfLifeWeeks);
    const spread = Math.max(chance, caution * correction * expectedError);
    return { outlook: { centre, spread, gapChance: this.gapChance(standing) }, standing, row, expectedError };
  }

  /** One week's outcomes, of the forecasts made `horizon` weeks before. */
  learn(outcomes: Outcome[]): void {
    this.learnGaps(outcomes);
    const counted = outcomes.filter(
      ({ attempt, reported, isGap }) => !attempt.standing.isQuiet && !isGap && reported >= 0,
    );
    // Regions share their surprises, so a week of n regions counts as √n.
    const share = 1 / Math.sqrt(counted.length);
    const { errors } = this;
    const decay = 0.5 ** (1 / CALIBRATION.halfLifeWeeks);
    errors.roots *= decay;
    errors.weight *= decay;
    const examples = counted.map(({ attempt: { outlook, standing, row, expectedError }, reported }) => {
      const level = Math.log1p(reported);
      const error = Math.abs(level - outlook.centre);
      if (standing.isTelling) {
        const capped = Math.min(error, ROBUST.most * outlook.spread);
        errors.roots += (share * Math.sqrt(capped / expectedError)) / MEAN_ROOT_ERROR;
        errors.weight += share;
        errors.ever += share;
      }
      // Not squared: with the robust term below, the fit comes near one of least absolute errors, each over its sd.
      const precision = (WEEKLY_ERROR * this.horizon) / expectedError;
      const weight = (share * precision) / Math.sqrt(1 + (error / outlook.spread / ROBUST.from) ** 2);
      return { row, change: level - standing.levels[0], weight };
    });
    this.regression.learn(examples);
  }

  private learnGaps(outcomes: Outcome[]): void {
    const decay = 0.5 ** (1 / GAP_HALF_LIFE_WEEKS);
    for (const tally of this.gaps) {
      tally.missing *= decay;
      tally.due *= decay;
    }
    for (const { attempt, isGap } of outcomes) {
      if (!attempt.standing.isTelling) continue;
      const tally = this.gaps[patternOf(attempt.standing)];
      tally.missing += Number(isGap);
      tally.due++;
    }
  }

  /** The region's own share of gaps counts as one outcome. */
  private gapChance(standing: Standing): number {
    if (!standing.isTelling) return 0;
    const { missing, due } = this.gaps[patternOf(standing)];
    return (missing + gapCountOf(standing) / (GAP_WEEKS + 1)) / (due + 1);
  }
}

function gapCountOf({ gaps }: Standing): number {
  return gaps.reduce((total, isGap) => total + Number(isGap), 0);
}

/** How many of the last weeks were missing, and whether the very last was. */
function patternOf(standing: Standing): number {
  return standing.weeksWithoutGap >= RELIABLE_WEEKS
    ? RELIABLE_PATTERN
    : 2 * gapCountOf(standing) + Number(standing.gaps[0]);
}
