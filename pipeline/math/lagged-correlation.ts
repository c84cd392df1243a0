import { clamp } from './scalars.ts';

export interface Pearson {
  /** Null if either series is constant. */
  r: number | null;
  pairs: number;
}

/** Pearson's r of later(t) with earlier(t − lag) over `days`, and how many pairs it rests on. NaN marks what is unknown. */
export function laggedCorrelation(earlier: Float64Array, later: Float64Array, days: number[], lag: number): Pearson {
  return correlationsUpTo(earlier, later, days, lag, [days.length])[0];
}

/** The same over the first so many `days`, for each of the rising `lengths`, in one pass. */
export function correlationsUpTo(
  earlier: Float64Array,
  later: Float64Array,
  days: number[],
  lag: number,
  lengths: number[],
): Pearson[] {
  const found: Pearson[] = [];
  let pairs = 0;
  let x0 = 0;
  let y0 = 0;
  let x = 0;
  let y = 0;
  let xx = 0;
  let yy = 0;
  let xy = 0;
  for (let i = 0; found.length < lengths.length; ) {
    for (const length = lengths[found.length]; i < length; i++) {
      const day = days[i];
      if (day < lag || Number.isNaN(earlier[day - lag] + later[day])) continue;
      // Measuring from the first pair keeps the sums exact for a constant series.
      if (pairs++ === 0) {
        x0 = earlier[day - lag];
        y0 = later[day];
      }
      const dx = earlier[day - lag] - x0;
      const dy = later[day] - y0;
      x += dx;
      y += dy;
      xx += dx * dx;
      yy += dy * dy;
      xy += dx * dy;
    }
    const spread = Math.sqrt((pairs * xx - x * x) * (pairs * yy - y * y));
    found.push({ pairs, r: spread > 0 ? clamp((pairs * xy - x * y) / spread, -1, 1) : null });
  }
  return found;
}
