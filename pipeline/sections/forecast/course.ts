import { clamp } from '../../math/scalars.ts';
import { RunningMean } from '../../math/vectors.ts';
import { FEWEST_TO_MISS, type RecentWeeks } from './reading.ts';

/** Where one region's cases or deaths stand at the end of a week. Levels and changes are of ln(1 + a week's count). */
export interface Standing extends RecentWeeks {
  change: number;
  changeBefore: number;
  /** From the last week to the mean of the last three. */
  toMean: number;
  /** From the last week to the mean of the last months, and to the highest week so far. */
  toUsual: number;
  toPeak: number;
  /** How much the next report holds beyond its own week, because the last is overdue. */
  overdue: number;
  /** How far a week has lately lain from the line between its neighbours. */
  noise: number;
  /** From 0, where the region's own changes can be trusted, to 1, where they are all noise. */
  roughness: number;
  /** Whether a week without any would be a missing report. */
  isTelling: boolean;
  /** For each of the last weeks, newest first, whether its report was missing. */
  gaps: boolean[];
  weeksWithoutGap: number;
}

/** What the same weeks brought in earlier years. */
export interface EarlierYears {
  change: number;
  /** From the last week to their level. */
  toLevel: number;
}

/** A steeper change than e-fold in a week says no more. */
export const bounded = (change: number): number => clamp(change, -1, 1);

const HALF_LIFE_WEEKS = { noise: 4, usual: 9 };
/** At this noise, half of a change is taken for real. */
const HALF_ROUGH_NOISE = 0.25;
/** Caps on these fields of a standing, in ln, so that one freak week or one far-off wave cannot lever a regression. */
export const MOST = { noise: 1, toPeak: 3, toSeason: 2 };
export const GAP_WEEKS = 6;
const USUAL_SILENCE_WEEKS = 4;
const SEASONS = { years: 5, weightOfYearBefore: 0.7 };
const WEEKS_A_YEAR = 365.25 / 7;
const TELLING_LEVEL = Math.log1p(FEWEST_TO_MISS);

/** The standard deviation that chance alone gives ln(1 + count). It stays above 0 where none are expected. */
export function countingNoise(expected: number): number {
  return Math.sqrt(expected + 0.1) / (1 + expected);
}

/** Follows one measure of one region from week to week. */
export class RegionCourse {
  /** Null in a week that cannot be read. */
  standing: Standing | null = null;
  /** The mean level of the three weeks up to each week. */
  private readonly smooth: (number | null)[] = [];
  private readonly noise = new RunningMean(HALF_LIFE_WEEKS.noise);
  private readonly usual = new RunningMean(HALF_LIFE_WEEKS.usual);
  private readonly silences: number[] = [];
  private peak = 0;

  /** `reported` is the week's count as it stands in the source. */
  advance(reading: RecentWeeks | null, reported: number | null): void {
    this.standing = reading && this.standingOf(reading, reported);
    this.smooth.push(reading && (reading.levels[0] + reading.levels[1] + reading.levels[2]) / 3);
    this.silences.push(reading?.silentDays ?? Infinity);
  }

  /** Null in the first year. */
  season(horizon: number): EarlierYears | null {
    if (!this.standing) return null;
    let weights = 0;
    let change = 0;
    let level = 0;
    for (let years = 1, weight = 1; years <= SEASONS.years; years++, weight *= SEASONS.weightOfYearBefore) {
      // One week on, so that the three weeks are centred on this one.
      const then = this.smooth.length - Math.round(years * WEEKS_A_YEAR);
      if (then < 0) break;
      const from = this.smooth[then];
      const to = this.smooth[then + horizon];
      if (from === null || to === null) continue;
      weights += weight;
      change += weight * (to - from);
      level += weight * to;
    }
    if (weights === 0) return null;
    const toLevel = clamp(level / weights - this.standing.levels[0], -MOST.toSeason, MOST.toSeason);
    return { change: change / weights, toLevel };
  }

  private standingOf({ levels, momentum, silentDays, isQuiet }: RecentWeeks, reported: number | null): Standing {
    const [last, second, third] = levels;
    const noise = this.noise.add(Math.min(MOST.noise, Math.abs((last + third) / 2 - second)));
    const variance = Math.max(noise, countingNoise(Math.expm1((last + second) / 2))) ** 2;
    this.peak = Math.max(this.peak, last);
    const isTelling = last > TELLING_LEVEL;
    const isGap = isTelling && (reported ?? 0) <= 0;
    const usualSilence = Math.min(silentDays, ...this.silences.slice(1 - USUAL_SILENCE_WEEKS));
    return {
      levels,
      momentum: bounded(momentum),
      silentDays,
      isQuiet,
      change: bounded(last - second),
      changeBefore: bounded(second - third),
      toMean: Math.log((Math.exp(last) + Math.exp(second) + Math.exp(third)) / 3) - last,
      toUsual: this.usual.add(last) - last,
      toPeak: Math.min(MOST.toPeak, this.peak - last),
      overdue: Math.log1p((silentDays - usualSilence) / 7),
      noise,
      roughness: variance / (variance + HALF_ROUGH_NOISE ** 2),
      isTelling,
      gaps: [isGap, ...(this.standing?.gaps.slice(0, GAP_WEEKS - 1) ?? [])],
      weeksWithoutGap: isGap ? 0 : (this.standing?.weeksWithoutGap ?? 0) + 1,
    };
  }
}
