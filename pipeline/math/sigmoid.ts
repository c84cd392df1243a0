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
