import { sumBetween } from '../../math/vectors.ts';
import { type Block, INFORMATIVE_COUNT } from './block.ts';

/** A dependable source reported on five weekdays in both of the last two weeks, and scatters little beyond chance. */
const DEPENDABLE = { weekdays: 5, scatter: 0.15 };
/** A day of an outage has under this share of its expected count. */
const LOW_SHARE = 0.5;
/** A departure of this many standard deviations is not chance. */
const SIGNIFICANT_SDS = 3;
/** After thin days, a report must be this many times its expectation to count: a holiday's rebound is smaller. */
const CATCH_UP_RATIO = 1.5;
/** Later reports make up for an outage if they bring `least` of what it lacks, and are done once they bring `whole`. */
const MADE_UP = { least: 0.5, whole: 0.8 };
/** An ordinary report is within this share of its expectation. */
const ORDINARY_SHARE = 1 / 3;

export interface Mended {
  reports: Block[];
  /** The days of the reports that follow lost days, and so do not cover them. */
  daysAfterLoss: Set<number>;
}

/** The block that stands for all reports from the day `from` to its own. Days before its first are lost. */
interface Replacement {
  from: number;
  block: Block;
}

interface UsualDays {
  /** For each day from the outage's first on, over two weeks. */
  expected: number[];
  sdOf: (expected: number) => number;
}

/**
 * Finds the outages of a daily source. If the reports of the next week bring what one lacks, in however many
 * instalments, it becomes one batch with them. If not, its silent days are lost, and are left without a block.
 */
export function mendOutages(reports: Block[], step: number): Mended {
  if (step > 1 || reports.length === 0) return { reports, daysAfterLoss: new Set() };
  const counts = countsByDay(reports);
  const mended = counts.slice();
  const replacements: Replacement[] = [];
  const daysAfterLoss = new Set<number>();
  for (let from = nextLowDay(counts, 2 * 7); from < counts.length; from = nextLowDay(counts, from + 1)) {
    const expectation = usualDaysFrom(mended, from);
    const block = expectation && endOfOutage(counts, from, expectation);
    if (!expectation || !block) continue;
    replacements.push({ from, block });
    if (block.from > from) daysAfterLoss.add(block.from);
    // The next outage is judged by what these days should have had.
    mended.set(expectation.expected.slice(0, (block.from > from ? block.from : block.to + 1) - from), from);
    from = block.to;
  }
  return { reports: withReplacements(reports, replacements), daysAfterLoss };
}

function countsByDay(reports: Block[]): Float64Array {
  const counts = new Float64Array(reports[reports.length - 1].to + 1);
  for (let i = 0; i < reports.length; i++) counts[reports[i].to] = reports[i].amount;
  return counts;
}

/** The first day from `from` on with far less than the same weekday of the last two weeks, in a dependable source. */
function nextLowDay(counts: Float64Array, from: number): number {
  for (let day = from; day < counts.length; day++) {
    const usual = Math.min(counts[day - 7], counts[day - 2 * 7]);
    if (usual < INFORMATIVE_COUNT || counts[day] >= LOW_SHARE * usual) continue;
    let weekdays = 0;
    for (let before = day - 7; before < day; before++) if (counts[before] > 0 && counts[before - 7] > 0) weekdays++;
    if (weekdays >= DEPENDABLE.weekdays) return day;
  }
  return counts.length;
}

/** Both lists are in order. */
function withReplacements(reports: Block[], replacements: Replacement[]): Block[] {
  const blocks: Block[] = [];
  let next = 0;
  for (const { from, block } of replacements) {
    for (; next < reports.length && reports[next].to <= block.to; next++) {
      if (reports[next].to < from) blocks.push(reports[next]);
    }
    blocks.push(block);
  }
  return blocks.concat(reports.slice(next));
}

/** Each weekday as in the week before `from`, times that week's growth. Null if they scatter too much. */
function usualDaysFrom(counts: Float64Array, from: number): UsualDays | null {
  const earlier = sumBetween(counts, from - 2 * 7, from - 7);
  const latest = sumBetween(counts, from - 7, from);
  const growth = latest / earlier;
  // How far the same rule was off in that week, as a share of the counts.
  let squaredErrors = 0;
  let squaredCounts = 0;
  for (let day = from - 7; day < from; day++) {
    squaredErrors += (counts[day] - growth * counts[day - 7]) ** 2;
    squaredCounts += counts[day] ** 2;
  }
  const scatter = Math.sqrt(squaredErrors / squaredCounts);
  const byChance = Math.sqrt(7 / earlier + 7 / latest);
  if (scatter > DEPENDABLE.scatter + byChance) return null;
  const expected: number[] = [];
  for (let day = 0; day < 2 * 7; day++) expected.push(counts[from - 7 + (day % 7)] * (day < 7 ? growth : growth ** 2));
  return { expected, sdOf: (count) => Math.max(Math.sqrt(count), scatter * count) };
}

/** The batch that mends the outage beginning on `from`, or the first report after its lost days. Null if it is none. */
function endOfOutage(counts: Float64Array, from: number, { expected, sdOf }: UsualDays): Block | null {
  const seen = counts.subarray(from, from + expected.length);
  const isSilent = seen[0] === 0;
  const days = seen.findIndex((count, day) => count > (isSilent ? 0 : LOW_SHARE * expected[day]));
  // One thin day does no harm, and after more than a week the expectation no longer holds.
  if (days < (isSilent ? 1 : 2) || days > 7) return null;
  let lacking = 0;
  for (let day = 0; day < days; day++) lacking += expected[day] - seen[day];
  if (lacking < SIGNIFICANT_SDS * sdOf(expected[days])) return null;

  let surplus = 0;
  let last = days;
  for (let day = days; day < Math.min(seen.length, days + 7) && surplus < MADE_UP.whole * lacking; day++) {
    const extra = seen[day] - expected[day];
    const standsOut =
      extra > SIGNIFICANT_SDS * sdOf(expected[day]) && (isSilent || seen[day] > CATCH_UP_RATIO * expected[day]);
    // The report that ends a silence is expected to bring it, and needs no further proof.
    if (!standsOut && !(isSilent && day === days && extra > MADE_UP.least * lacking)) continue;
    surplus += extra;
    last = day;
  }
  if (surplus >= MADE_UP.least * lacking) return { from, to: from + last, amount: sumBetween(seen, 0, last + 1) };
  // Days are given up only if the report after them is as if they had never been. A habitual batch could hide them.
  const isOrdinary = Math.abs(seen[days] - expected[days]) < ORDINARY_SHARE * expected[days];
  return isSilent && isOrdinary && expected[days - 1] > 0
    ? { from: from + days, to: from + days, amount: seen[days] }
    : null;
}
