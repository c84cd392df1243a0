/** One measurement of the noise in the counts, from a combination of reports in which steady growth cancels. */
export interface Contrast {
  /** The last day it uses. */
  day: number;
  /** Its square over the variance it would have if the counts were Poisson. */
  dispersion: number;
  /** Cases a day around it. */
  level: number;
  logLevel: number;
  /** Its worth in degrees of freedom: less than 1, since neighbouring contrasts share reports. */
  information: number;
}

/**
 * In a weekly total, noise that is passed on by infection cannot be told from noise in reporting. For the same
 * contrast the first moves R more, so the estimate is set between the two.
 */
const WEEKLY_SCALE = 1.4;

/**
 * Contrasts in order of their days. Where the days of report repeat from week to week, each report is set against the
 * one a week before, which cancels the weekday rhythm too. Elsewhere three totals of a week or so are compared.
 */
export function contrastsOf(cases: ArrayLike<number>, isReportDay: ArrayLike<number>): Contrast[] {
  const contrasts: Contrast[] = [];
  const total = (after: number, to: number): number => {
    let amount = 0;
    for (let t = after + 1; t <= to; t++) amount += cases[t];
    return amount;
  };
  const add = (day: number, contrast: number, variance: number, level: number, information: number): void => {
    if (level >= 1 && Number.isFinite(contrast)) {
      contrasts.push({ day, dispersion: contrast ** 2 / variance, level, logLevel: Math.log(level), information });
    }
  };
  const repeated: number[] = [];
  const weekEnds: number[] = [];

  for (let day = 0; day < cases.length; day++) {
    if (!isReportDay[day]) continue;
    if (day >= 7 && isReportDay[day - 7]) repeated.push(day);
    if (weekEnds.length === 0 || day - weekEnds[weekEnds.length - 1] >= 6) weekEnds.push(day);

    const n = repeated.length;
    if (n >= 3 && repeated[n - 1] === day && day - repeated[n - 3] <= 7) {
      const [a, b] = [repeated[n - 3], repeated[n - 2]];
      const [now, before, nowThen, beforeThen] = [
        total(b, day),
        total(a, b),
        total(b - 7, day - 7),
        total(a - 7, b - 7),
      ];
      // Pearson's statistic of the two-by-two table.
      const all = now + before + nowThen + beforeThen;
      const margins = (now + before) * (nowThen + beforeThen) * (now + nowThen) * (before + beforeThen);
      if (margins > 0) add(day, now * beforeThen - before * nowThen, margins / all, all / (2 * (day - a)), 0.5);
    } else if (
      weekEnds.length >= 4 &&
      weekEnds[weekEnds.length - 1] === day &&
      !(day - (contrasts.at(-1)?.day ?? -Infinity) < 6)
    ) {
      const [a, b, c] = weekEnds.slice(-4);
      const [first, middle, last] = [total(a, b) + 0.5, total(b, c) + 0.5, total(c, day) + 0.5];
      const share = (c - a) / (c - a + day - b);
      const contrast =
        Math.log(middle / (c - b)) - (1 - share) * Math.log(first / (b - a)) - share * Math.log(last / (day - c));
      const variance = 1 / middle + (1 - share) ** 2 / first + share ** 2 / last;
      add(day, contrast, variance / WEEKLY_SCALE, middle / (c - b), 0.6);
    }
  }
  return contrasts;
}
