import { clamp } from '../../math/scalars.ts';
import { RunningMean } from '../../math/vectors.ts';
import type { Measure } from './levels.ts';
import { FEWEST_FOR_MISSING_REPORT, type RecentWeeks } from './recent-weeks.ts';

/**
 * What the regressions know of one region's cases or deaths at the end of a week. A level is ln(1 + a week's count), a
 * change is the difference of two successive levels, and each `to…` field is another level minus the last week's.
 */
export interface Features extends RecentWeeks {
  change: number;
  changeBefore: number;
  /** To the mean count of the last three weeks. */
  toMean: number;
  /** To the mean level of the last months, and to the highest so far. */
  toLongRunMean: number;
  toPeak: number;
  /** ln(1 + overdue days / 7): the next report will also cover those days. */
  overdue: number;
  /** The recent mean distance of a week's level from the mean of its two neighbours. */
  noise: number;
  /** noise² / (noise² + TYPICAL_CHANGE²): near 0 for a smooth series, and near 1 if its changes are all noise. */
  noiseShare: number;
  /** Whether counts are so high that a week of zero would be a missing report. */
  expectsCases: boolean;
  /** For each of the last weeks, newest first, whether its report was missing. */
  missingReports: boolean[];
  weeksSinceMissing: number;
}

/** What the same weeks brought in earlier years. */
export interface SeasonalFeatures {
  change: number;
  /** Their level minus the last week's. */
  toLevel: number;
}

/** Limits a weekly log change to ±1, so that an outlier has little leverage. */
export const clampChange = (change: number): number => clamp(change, -1, 1);

const HALF_LIFE_WEEKS = { noise: 4, longRunMean: 9 };
/** The standard deviation of the true weekly log change, against which noise is weighed. */
const TYPICAL_CHANGE: Record<Measure, number> = { cases: 0.1, deaths: 0.25 };
/** Caps on the log scale, so that one outlying week or one distant wave has little leverage. */
export const FEATURE_CAPS = { noise: 1, toPeak: 3, toSeason: 2 };
export const MISSING_REPORT_WEEKS = 6;
const USUAL_DELAY_WEEKS = 4;
const SEASONS = { years: 5, weightOfYearBefore: 0.7 };
const WEEKS_A_YEAR = 365.25 / 7;
const LEVEL_EXPECTING_CASES = Math.log1p(FEWEST_FOR_MISSING_REPORT);

/** The standard deviation of ln(1 + X) for a Poisson count X, by the delta method. The 0.1 keeps it above 0. */
export function poissonLogSd(expected: number): number {
  return Math.sqrt(expected + 0.1) / (1 + expected);
}

/** Updates the features of one region's cases or deaths from week to week. */
export class FeatureTracker {
  /** Null in a week with too few recent reports. */
  features: Features | null = null;
  /** The mean level of the three weeks up to each week. */
  private readonly smoothedLevels: (number | null)[] = [];
  private readonly noise = new RunningMean(HALF_LIFE_WEEKS.noise);
  private readonly longRunMean = new RunningMean(HALF_LIFE_WEEKS.longRunMean);
  private readonly pastUnreportedDays: number[] = [];
  private readonly typicalChange: number;
  private peak = 0;

  constructor(measure: Measure) {
    this.typicalChange = TYPICAL_CHANGE[measure];
  }

  /** `reported` is the week's count as it stands in the source. */
  advance(recent: RecentWeeks | null, reported: number | null): void {
    this.features = recent && this.featuresOf(recent, reported);
    this.smoothedLevels.push(recent && (recent.levels[0] + recent.levels[1] + recent.levels[2]) / 3);
    this.pastUnreportedDays.push(recent?.unreportedDays ?? Infinity);
  }

  /** The change over the next `horizon` weeks in earlier years, recent ones weighted most. Null in the first year. */
  season(horizon: number): SeasonalFeatures | null {
    if (!this.features) return null;
    let weights = 0;
    let change = 0;
    let level = 0;
    for (let years = 1, weight = 1; years <= SEASONS.years; years++, weight *= SEASONS.weightOfYearBefore) {
      // One week on, so that the three weeks are centred on this one.
      const then = this.smoothedLevels.length - Math.round(years * WEEKS_A_YEAR);
      if (then < 0) break;
      const from = this.smoothedLevels[then];
      const to = this.smoothedLevels[then + horizon];
      if (from === null || to === null) continue;
      weights += weight;
      change += weight * (to - from);
      level += weight * to;
    }
    if (weights === 0) return null;
    const toLevel = clamp(level / weights - this.features.levels[0], -FEATURE_CAPS.toSeason, FEATURE_CAPS.toSeason);
    return { change: change / weights, toLevel };
  }

  private featuresOf(recent: RecentWeeks, reported: number | null): Features {
    const { levels, momentum, unreportedDays, setAsideDays, isInactive } = recent;
    const [last, second, third] = levels;
    const noise = this.noise.add(Math.min(FEATURE_CAPS.noise, Math.abs((last + third) / 2 - second)));
    const variance = Math.max(noise, poissonLogSd(Math.expm1((last + second) / 2))) ** 2;
    this.peak = Math.max(this.peak, last);
    const expectsCases = last > LEVEL_EXPECTING_CASES;
    const isMissing = expectsCases && (reported ?? 0) <= 0;
    // Most reports are on time, and then the past weeks need not be copied.
    const usualUnreportedDays =
      unreportedDays === 0 ? 0 : Math.min(unreportedDays, ...this.pastUnreportedDays.slice(1 - USUAL_DELAY_WEEKS));
    return {
      levels,
      momentum: clampChange(momentum),
      unreportedDays,
      setAsideDays,
      isInactive,
      change: clampChange(last - second),
      changeBefore: clampChange(second - third),
      toMean: Math.log((Math.exp(last) + Math.exp(second) + Math.exp(third)) / 3) - last,
      toLongRunMean: this.longRunMean.add(last) - last,
      toPeak: Math.min(FEATURE_CAPS.toPeak, this.peak - last),
      overdue: Math.log1p((unreportedDays - usualUnreportedDays) / 7),
      noise,
      noiseShare: variance / (variance + this.typicalChange ** 2),
      expectsCases,
      missingReports: [isMissing, ...(this.features?.missingReports.slice(0, MISSING_REPORT_WEEKS - 1) ?? [])],
      weeksSinceMissing: isMissing ? 0 : (this.features?.weeksSinceMissing ?? 0) + 1,
    };
  }
}
