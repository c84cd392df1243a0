import { convolve } from '../../../math/vectors.ts';
import { alphaOfDelta } from '../../../pypm/indicators.ts';
import type { Responses } from '../../../pypm/responses.ts';

// Reference model 2.3 with S/N = 1 is a renewal equation: infections(t + 1) = α(t) · contagious(t).

export interface WeeklyKernel extends Responses {
  /** Reports in the week that ends so many days after one infection. */
  weekly: Float64Array;
  /** How many days before day 0 are kept, in the steady state of the first period. */
  memory: number;
}

/** A burst of infections, or of reports that say nothing about transmission. */
export interface Burst {
  kind: 'outbreak' | 'anomaly';
  day: number;
  logSize: number;
}

/** The parameters of an epidemic over one stretch. Days count from the stretch's start. */
export interface StretchParameters {
  /** The logarithm of the infections on day 0. */
  level: number;
  /** ln(1 + δ) of each period. */
  rates: number[];
  /** When each later period begins. A fraction mixes two α on that day, which makes dates differentiable. */
  transitions: number[];
  bursts: Burst[];
}

export interface StretchPath {
  /** Day 0 is at index `memory`. */
  infections: Float64Array;
  contagious: Float64Array;
  alpha: Float64Array;
  alphaOfPeriod: number[];
  /** Expected reports in each week, and those of them that come from infections and not from anomalies. */
  weeks: Float64Array;
  transmitted: Float64Array;
}

export function weeklyKernel(responses: Responses): WeeklyKernel {
  const weekly = convolve(responses.reported, new Float64Array(7).fill(1));
  return { ...responses, weekly, memory: Math.max(weekly.length, responses.circulating.length) };
}

export function alphaOfRate(rate: number, kernel: WeeklyKernel): number {
  return alphaOfDelta(Math.expm1(rate), kernel);
}

/** The share of the step from `day` to the next that belongs to a period. */
export function shareOfDay({ transitions }: StretchParameters, period: number, day: number): number {
  const from = period > 0 ? transitions[period - 1] : day;
  const to = period < transitions.length ? transitions[period] : day + 1;
  return Math.max(Math.min(to, day + 1) - Math.max(from, day), 0);
}

export function stretchPath(parameters: StretchParameters, kernel: WeeklyKernel, weekCount: number): StretchPath {
  const { memory } = kernel;
  const days = 7 * weekCount;
  const alpha = new Float64Array(days);
  const alphaOfPeriod = parameters.rates.map((rate) => alphaOfRate(rate, kernel));
  alphaOfPeriod.forEach((value, period) => {
    const end = Math.min(parameters.transitions[period] ?? days, days);
    for (let day = Math.floor(parameters.transitions[period - 1] ?? 0); day < end; day++) {
      alpha[day] += value * shareOfDay(parameters, period, day);
    }
  });

  const infections = new Float64Array(memory + days + 1);
  const weeks = new Float64Array(weekCount);
  for (let day = -memory; day <= 0; day++)
    infections[memory + day] = Math.exp(parameters.level + parameters.rates[0] * day);
  for (const { kind, day, logSize } of parameters.bursts) {
    if (kind === 'outbreak') infections[memory + day] += Math.exp(logSize);
    else weeks[Math.floor(day / 7)] += Math.exp(logSize);
  }
  const contagious = new Float64Array(days);
  renew(kernel.circulating, { alpha, infections, contagious }, { memory, from: 0, to: days, earliest: -memory });
  const transmitted = new Float64Array(weekCount);
  for (let week = 0; week < weekCount; week++) {
    transmitted[week] = respond(kernel.weekly, infections, memory + 7 * week + 6);
    weeks[week] += transmitted[week];
  }
  return { infections, contagious, alpha, alphaOfPeriod, weeks, transmitted };
}

// Most of a fit's time is spent in the functions below.

/** The days to run through, which are whole weeks. Day 0 is at index `memory` of the infections. */
export interface RenewalSpan {
  memory: number;
  from: number;
  to: number;
  /** There are no infections before this day. */
  earliest: number;
}

/** The effect at `index` of the infections up to `oldest` days before, each weighted by the response at its age. */
export function respond(
  response: Float64Array,
  infections: Float64Array,
  index: number,
  oldest = response.length,
): number {
  const ages = Math.min(oldest + 1, response.length);
  // Separate sums let the processor add side by side.
  let even = 0;
  let odd = 0;
  let age = 0;
  for (; age + 1 < ages; age += 2) {
    even += response[age] * infections[index - age];
    odd += response[age + 1] * infections[index - age - 1];
  }
  return age < ages ? even + odd + response[age] * infections[index - age] : even + odd;
}

/** Adds each day's new infections to `infections`, and writes each day's contagious to `contagious`. */
export function renew(
  circulating: Float64Array,
  { alpha, infections, contagious }: Record<'alpha' | 'infections' | 'contagious', Float64Array>,
  { memory, from, to, earliest }: RenewalSpan,
): void {
  for (let first = from; first < to; first += 7) {
    respondForAWeek(circulating, infections, memory + first, first - earliest, contagious, first);
    for (let day = first; day < first + 7; day++) {
      // What is left are those who were infected since the week's first day.
      contagious[day] += respond(circulating, infections, memory + day, day - first - 1);
      infections[memory + day + 1] += alpha[day] * contagious[day];
    }
  }
}

/**
 * The effect of the infections up to `index` on that day and the six after it, written to `effects` from `at` on.
 * One pass for seven days reads each number once instead of seven times.
 */
function respondForAWeek(
  response: Float64Array,
  infections: Float64Array,
  index: number,
  oldest: number,
  effects: Float64Array,
  at: number,
): void {
  // biome-ignore format: a line for the seven days' sums, and one for the response on each.
  let s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0,
    r0 = 0, r1 = 0, r2 = 0, r3 = 0, r4 = 0, r5 = 0, r6 = 0;
  // An infection that is `age` days old at `index` is k days older on the kth day after, so rk = response[age + k].
  // biome-ignore format: a line for each step, taken for all seven days.
  for (let age = Math.min(oldest + 6, response.length - 1); age >= 0; age--) {
    r6 = r5; r5 = r4; r4 = r3; r3 = r2; r2 = r1; r1 = r0; r0 = response[age];
    const count = age > oldest ? 0 : infections[index - age];
    s0 += r0 * count; s1 += r1 * count; s2 += r2 * count; s3 += r3 * count;
    s4 += r4 * count; s5 += r5 * count; s6 += r6 * count;
  }
  effects[at] = s0;
  effects[at + 1] = s1;
  effects[at + 2] = s2;
  effects[at + 3] = s3;
  effects[at + 4] = s4;
  effects[at + 5] = s5;
  effects[at + 6] = s6;
}
