import type { Profile } from './profile.ts';

const WEEKS = 3;
/** Counts that change faster than this from week to week are not growing steadily, and are taken to change this fast. */
const FASTEST_CHANGE = 3;

const shares = new Float64Array(7);
const sums = new Float64Array(7);

/**
 * The factor by which the weekday rhythm moves the weekly estimate for the window ending on `day`; 1 at R = 1.
 *
 * A seven-day sum cancels the rhythm only while counts are level. In a growing epidemic the last days weigh most, so
 * the sum is low when they are a weekend. This is the estimate on counts with the growth and rhythm of the last
 * weeks, over the estimate on the same growth without the rhythm.
 */
export function rhythmBias(
  cases: ArrayLike<number>,
  weekSums: ArrayLike<number>,
  day: number,
  profile: Profile,
): number {
  if (day < 13 || !(weekSums[day] > 0 && weekSums[day - 7] > 0)) return 1;
  const change = Math.max(1 / FASTEST_CHANGE, Math.min(FASTEST_CHANGE, weekSums[day] / weekSums[day - 7]));
  const decay = change ** (-1 / 7);

  // shares[j]: the counts j days before the end of each week, with the growth within the week taken out.
  shares.fill(0);
  for (let end = day; end > Math.max(5, day - 7 * WEEKS) && weekSums[end] > 0; end -= 7) {
    for (let j = 0, level = weekSums[end]; j < 7; j++, level *= decay) shares[j] += cases[end - j] / level;
  }
  // sums[k]: the seven-day sum that ends k days earlier, with the growth between the sums taken out.
  sums.fill(0);
  for (let k = 0; k < 7; k++) {
    for (let j = 0, level = 1; j < 7; j++, level *= decay) sums[k] += shares[(k + j) % 7] * level;
  }
  let withRhythm = 0;
  let without = 0;
  for (let tau = 1, level = decay; tau <= profile.length; tau++, level *= decay) {
    withRhythm += profile[tau - 1] * level * sums[tau % 7];
    without += profile[tau - 1] * level * sums[0];
  }
  return without / withRhythm;
}
