const SIGNIFICANT_DIGITS = 5;

/** Five significant digits, and never less than the whole number. What is not finite is unknown. */
export function published(value: number | null | undefined): number | null {
  if (value === null || value === undefined || !Number.isFinite(value)) return null;
  // Adding zero turns -0 into 0.
  if (Number.isInteger(value) || Math.abs(value) >= 10 ** SIGNIFICANT_DIGITS) return Math.round(value) + 0;
  return Number(value.toPrecision(SIGNIFICANT_DIGITS));
}

export function publishedArray(values: ArrayLike<number | null>): (number | null)[] {
  return Array.from(values, published);
}

/** Large fractions of a report keep two decimals, so that their days add up to it again. */
export function publishedCounts(values: (number | null)[]): (number | null)[] {
  return values.map((value) => (value !== null && value >= 1000 ? Math.round(100 * value) / 100 : published(value)));
}

/** For a figure that must be known. If it is not, NaN makes the schema refuse it. */
export function publishedNumber(value: number): number {
  return published(value) ?? Number.NaN;
}
