/** The scalar product. */
export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** The sum from the position `from` up to, but without, `end`. */
export function sumBetween(values: Float64Array, from: number, end: number): number {
  let total = 0;
  for (let i = from; i < end; i++) total += values[i];
  return total;
}

/** The full convolution: the distribution of a sum of two delays, say. */
export function convolve(a: ArrayLike<number>, b: ArrayLike<number>): Float64Array {
  const result = new Float64Array(a.length + b.length - 1);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) result[i + j] += a[i] * b[j];
  return result;
}

/** Applies `transform` to each field of a record. */
export function mapValues<Key extends string, From, To>(
  record: Record<Key, From>,
  transform: (value: From) => To,
): Record<Key, To> {
  const entries = Object.entries<From>(record).map(([key, value]) => [key, transform(value)]);
  return Object.fromEntries(entries) as Record<Key, To>;
}

/** A mean in which a value counts half as much once `halfLife` more have been added. */
export class RunningMean {
  private readonly decay: number;
  private total = 0;
  private weight = 0;

  constructor(halfLife: number) {
    this.decay = 0.5 ** (1 / halfLife);
  }

  /** Gives the mean with `value` in it. */
  add(value: number): number {
    this.total = this.decay * this.total + value;
    this.weight = this.decay * this.weight + 1;
    return this.total / this.weight;
  }
}
