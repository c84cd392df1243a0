import { clamp } from '../../math/scalars.ts';
import type { Profile } from './profile.ts';

/** Counts that fall or rise by more than these factors in a week show reporting, testing or imports, not spread. */
export const CREDIBLE_CHANGE = [1 / 8, 20] as const;

/**
 * The factor by which the weekday rhythm moves the weekly estimate for the window ending on `day`; 1 at R = 1.
 *
 * A seven-day sum cancels the rhythm only while counts are level. In a growing epidemic the last days weigh most, so
 * the sum is low when they are a weekend. This is the estimate on counts with the growth and rhythm of the last
 * weeks, over the estimate on the same growth without the rhythm.
 */
export function weekdayBias(cases: Float64Array, weekSums: Float64Array, day: number, profile: Profile): number {
  if (day < 13 || !(weekSums[day] > 0 && weekSums[day - 7] > 0)) return 1;
  const change = clamp(weekSums[day] / weekSums[day - 7], CREDIBLE_CHANGE[0], CREDIBLE_CHANGE[1]);
  const weeklyDecay = 1 / change;

  // The rhythm is that of the last three weeks. Smaller weeks are noisier, and weigh less.
  const hasThirdWeek = day >= 20 && weekSums[day - 14] > 0;
  const third = hasThirdWeek ? day - 14 : day;
  const firstScale = 1 / weekSums[day];
  const secondScale = 1 / Math.max(weekSums[day - 7], weekSums[day]);
  const thirdScale = hasThirdWeek ? 1 / Math.max(weekSums[third], weekSums[day]) : 0;
  const weeks = 1 + weekSums[day - 7] * secondScale + weekSums[third] * thirdScale;

  // The seven-day sum that ends `back` days earlier. Each step trades a day for the same weekday a week before.
  let sum = weeks;
  let withRhythm = 0;
  for (let back = 0; back < 7; back++) {
    for (let tau = back, level = sum; tau <= profile.length; tau += 7, level *= weeklyDecay) {
      if (tau > 0) withRhythm += profile[tau - 1] * level;
    }
    const share =
      cases[day - back] * firstScale + cases[day - 7 - back] * secondScale + cases[third - back] * thirdScale;
    sum -= share * (1 - weeklyDecay);
  }

  const dailyDecay = Math.exp(Math.log(weeklyDecay) / 7);
  let without = 0;
  for (let tau = profile.length; tau >= 1; tau--) without = (without + profile[tau - 1]) * dailyDecay;
  return (weeks * without) / withRhythm;
}
