/** The normal quantile of a 95% interval. */
export const Z_95 = 1.959964;

/** Added to a count, it keeps the logarithm finite, and nearly unbiased, where there are few cases or none. */
export const HALF_A_CASE = 0.5;

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

export interface Sigmoid {
  before: number;
  after: number;
  middle: number;
  width: number;
}

/** A smooth step from one level to another. */
export function sigmoid({ before, after, middle, width }: Sigmoid, time: number): number {
  return before + (after - before) / (1 + Math.exp((middle - time) / width));
}
