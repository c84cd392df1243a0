import { HALF_A_CASE } from '../../math/scalars.ts';
import { sumBetween } from '../../math/vectors.ts';

/** One estimate of the dispersion, from a combination of reports in which the epidemic's growth cancels. */
export interface Contrast {
  /** The last day it uses. */
  day: number;
  /** The squared contrast over the variance that it would have if the counts were Poisson. */
  dispersion: number;
  /** The mean daily count of its days. */
  level: number;
  /** The degrees of freedom that it adds: less than 1, since neighbouring contrasts share reports. */
  degreesOfFreedom: number;
}

/** Reporting noise enters R through Λ as well as through I, which adds about one day's variance to that of seven. */
const LAMBDA_INFLATION = 8 / 7;
/** Three totals cancel steady growth; five also cancel the turning of a wave. */
const TOTALS = { fewest: 3, most: 5 };
/** A weekly report may come a day early. */
const SHORTEST_TOTAL_DAYS = 6;
/**
 * In degrees of freedom. Week on week, successive contrasts share one of their two reports, so each is worth half of one.
 * The figure for totals is set, not derived; the simulations of coverage check it.
 */
const DEGREES_OF_FREEDOM = { weekOnWeek: 0.5, acrossWeeks: 0.6 };
/** Under a case a day, most contrasts are of zeros and measure nothing. */
const LEAST_LEVEL = 1;

/**
 * Contrasts in order of their days. Where the days of report repeat from week to week, reports are set against those
 * a week before, which cancels the weekday rhythm too. Elsewhere totals of a week or so are compared.
 */
export function contrastsOf(cases: Float64Array, isReportDay: Uint8Array): Contrast[] {
  const contrasts: Contrast[] = [];
  const repeated: number[] = [];
  const weekEnds: number[] = [];
  let latest = -SHORTEST_TOTAL_DAYS;
  for (let day = 0; day < cases.length; day++) {
    if (Number.isNaN(cases[day])) weekEnds.length = 0;
    else if (weekEnds.length === 0) weekEnds.push(day - 1);
    if (!isReportDay[day]) continue;
    const endsWeek = weekEnds.length > 0 && day - weekEnds[weekEnds.length - 1] >= SHORTEST_TOTAL_DAYS;
    if (endsWeek) weekEnds.push(day);
    const repeats = day >= 7 && isReportDay[day - 7] === 1;
    if (repeats) repeated.push(day);

    const n = repeated.length;
    let contrast: Contrast | null = null;
    if (repeats && n >= 3 && day - repeated[n - 3] <= 7) {
      contrast = weekOnWeek(cases, repeated[n - 3], repeated[n - 2], day);
    } else if (endsWeek && weekEnds.length > TOTALS.fewest && day - latest >= SHORTEST_TOTAL_DAYS) {
      contrast = acrossWeeks(cases, weekEnds.slice(-1 - TOTALS.most));
    }
    if (contrast && contrast.level >= LEAST_LEVEL && Number.isFinite(contrast.dispersion)) {
      contrasts.push(contrast);
      latest = day;
    }
  }
  return contrasts;
}

/** Pearson's statistic for two successive reports, ending on `middle` and `day`, and the same two a week before. */
function weekOnWeek(cases: Float64Array, after: number, middle: number, day: number): Contrast {
  const a = total(cases, after - 7, middle - 7);
  const b = total(cases, middle - 7, day - 7);
  const c = total(cases, after, middle);
  const d = total(cases, middle, day);
  const all = a + b + c + d;
  const pearson = (all * (a * d - b * c) ** 2) / ((a + b) * (c + d) * (a + c) * (b + d));
  const level = all / (2 * (day - after));
  return { day, dispersion: pearson * LAMBDA_INFLATION, level, degreesOfFreedom: DEGREES_OF_FREEDOM.weekOnWeek };
}

/** The highest divided difference of the log rates between `ends`. */
function acrossWeeks(cases: Float64Array, ends: number[]): Contrast {
  const middleOf = (i: number): number => (ends[i] + ends[i + 1]) / 2;
  let difference = 0;
  let variance = 0;
  let variancePerLevel = 0;
  for (let i = 0; i < ends.length - 1; i++) {
    const days = ends[i + 1] - ends[i];
    const amount = total(cases, ends[i], ends[i + 1]) + HALF_A_CASE;
    let weight = 1;
    for (let other = 0; other < ends.length - 1; other++) if (other !== i) weight /= middleOf(i) - middleOf(other);
    difference += weight * Math.log(amount / days);
    variance += weight ** 2 / amount;
    variancePerLevel += weight ** 2 / days;
  }
  const level = variancePerLevel / variance;
  const dispersion = (difference ** 2 / variance) * LAMBDA_INFLATION;
  return { day: ends[ends.length - 1], dispersion, level, degreesOfFreedom: DEGREES_OF_FREEDOM.acrossWeeks };
}

function total(cases: Float64Array, after: number, to: number): number {
  return sumBetween(cases, after + 1, to + 1);
}
