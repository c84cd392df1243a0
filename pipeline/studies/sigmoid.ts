/** A rate that goes over from one level to another. */
export interface Sigmoid {
  before: number;
  after: number;
  midpoint: number;
  width: number;
}

/** β₁ + (β₂ − β₁) σ((t − τ) / T) (Bertschinger, 3.1). */
export const sigmoidAt = ({ before, after, midpoint, width }: Sigmoid, time: number): number =>
  before + (after - before) / (1 + Math.exp((midpoint - time) / width));
