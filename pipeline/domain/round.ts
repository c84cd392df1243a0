const SIGNIFICANT_DIGITS = 5;
/** The powers of ten that a float holds exactly. */
const SCALES = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Five significant digits, and never less than the whole number. What is not finite is unknown. */
export function published(value: number | null | undefined): number | null {
  if (value === null || value === undefined || !Number.isFinite(value)) return null;
  // Adding zero turns -0 into 0.
  if (Number.isInteger(value) || Math.abs(value) >= 10 ** SIGNIFICANT_DIGITS) return Math.round(value) + 0;
  const scale = SCALES[SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(Math.abs(value)))];
  const whole = Math.round(value * scale);
  // Going through text is slow. Arithmetic gives the same, except near a tie and beyond the table.
  return Math.abs(value * scale - whole) < 0.499 ? whole / scale : Number(value.toPrecision(SIGNIFICANT_DIGITS));
}

export function publishedArray(values: ArrayLike<number | null>): (number | null)[] {
  // Array.from takes twice as long, and nearly every published number passes through here.
  const rounded: (number | null)[] = [];
  for (let i = 0; i < values.length; i++) rounded.push(published(values[i]));
  return rounded;
}

/** Large fractions of a report keep two decimals, so that their days add up to it again. */
export function publishedCounts(values: (number | null)[]): (number | null)[] {
  return values.map((value) => (value !== null && value >= 1000 ? Math.round(100 * value) / 100 : published(value)));
}

/** For a figure that must be known. If it is not, NaN makes the schema refuse it. */
export function publishedNumber(value: number): number {
  return published(value) ?? Number.NaN;
}
