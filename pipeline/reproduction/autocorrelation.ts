import type { Counts } from '../series/series.ts';

const FEWEST_PAIRS = 10;

/**
 * Pearson's correlation of counts(t) with counts(t − lag), for each lag from 0 (Diebner and Timmesfeld, 2.2.3).
 * The series starts at its first case. A peak at 7 is the weekday rhythm.
 */
export function autocorrelation(counts: Counts, longestLag: number): Counts {
  const first = counts.findIndex((count) => (count ?? 0) > 0);
  const series = new Float64Array(first < 0 ? 0 : counts.length - first).map((_, t) => counts[first + t] ?? Number.NaN);
  return Array.from({ length: longestLag + 1 }, (_, lag) => {
    let [n, x, y, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
    for (let t = lag; t < series.length; t++) {
      // Measuring from the first value keeps the sums exact for a constant series.
      const now = series[t] - series[0];
      const then = series[t - lag] - series[0];
      if (Number.isNaN(now + then)) continue;
      n++;
      x += now;
      y += then;
      xx += now * now;
      yy += then * then;
      xy += now * then;
    }
    const spread = Math.sqrt((n * xx - x * x) * (n * yy - y * y));
    return n >= FEWEST_PAIRS && spread > 0 ? Math.max(-1, Math.min(1, (n * xy - x * y) / spread)) : null;
  });
}
