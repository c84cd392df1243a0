import { sum } from 'd3-array';
import type { Adjustment } from '../series/adjusted.ts';
import {
  amountOf,
  amountsSoFar,
  type Block,
  INFORMATIVE_COUNT,
  levelUpTo,
  neighbours,
  rateFrom,
  rateOf,
  STRIKING_COUNT,
  spanOf,
  WEEKEND_DAYS,
} from './block.ts';
import { REACH, redistribute } from './redistribute.ts';

/** How many times the highest rate in the week on either side, which includes the same weekday, a backlog must be. */
const RATIO = {
  /** Three days or more, with a whole week after them: no epidemic doubles overnight and halves overnight again. */
  plateau: 2,
  usual: 3,
  /** For high days that may be a true rise or a cluster. Even doubling every two days gives only 11 times in a week. */
  ambiguous: 10,
};
const PLATEAU_REPORTS = 3;
/** The week beside a wave's crest is this many times the two weeks beyond: on both sides, or more on one. */
const SHOULDER = { both: 1.5, one: 2 };
/** More than this many times all earlier cases cannot be placed among them. */
const MOST_TIMES_THE_PAST = 3;
/** An earlier backlog of at least this share of the size cleared what had gathered until then. */
const CLEARING_SHARE = 1 / 3;

/**
 * What becomes of a backlog's excess and a correction's debt, whose days nobody knows. `spread` lays them on earlier
 * days, and so keeps the total. `drop` leaves those days as they were, so that no guess of ours bends their growth.
 */
export type BacklogRule = 'spread' | 'drop';

interface Backlog {
  /** The reports that bring it. */
  parts: Block[];
  /** Cases per day around it. */
  level: number;
}

/** Cuts each backlog down to the level around it. */
export function cutBacklogs(blocks: Block[], rule: BacklogRule): Adjustment[] {
  const adjustments: Adjustment[] = [];
  const totals = amountsSoFar(blocks);
  for (let first = nextLeap(blocks, 1); first < blocks.length; first = nextLeap(blocks, first + 1)) {
    const backlog = backlogFrom(blocks, first);
    if (!backlog) continue;
    const { parts, level } = backlog;
    const excessOf = (part: Block): number => Math.floor(part.amount - level * spanOf(part));
    const amount = sum(parts, excessOf);
    // Out of a quiet spell, more than there has ever been is an outbreak.
    if (amount <= 0 || amount >= totals[first - 1] * (isQuiet(blocks, first) ? 1 : MOST_TIMES_THE_PAST)) continue;
    for (const part of parts) part.amount -= excessOf(part);
    const clearedOn = adjustments.findLast(
      (earlier) => earlier.amount >= CLEARING_SHARE * amount && parts[0].to - earlier.at >= 7,
    )?.at;
    const reach = { ...REACH.backlog, clearedOn };
    const from = rule === 'spread' ? redistribute(blocks, first, amount, reach) : parts[0].from;
    const { to } = parts[parts.length - 1];
    adjustments.push({ kind: 'backlog', at: to, from, to, amount });
  }
  return adjustments;
}

/** The first report from `from` on that towers over the week before it: only there can a backlog begin. */
function nextLeap(blocks: Block[], from: number): number {
  for (let index = from; index < blocks.length; index++) {
    const block = blocks[index];
    if (block.amount < STRIKING_COUNT || !towersOver(block, rateOf(blocks[index - 1]))) continue;
    if (towersOver(block, highestRate(neighbours(blocks, index, -1, 7)))) return index;
  }
  return blocks.length;
}

const towersOver = (block: Block, rate: number): boolean => rateOf(block) > RATIO.plateau * rate;

function highestRate(blocks: Block[]): number {
  let highest = 0;
  for (let i = 0; i < blocks.length; i++) highest = Math.max(highest, rateOf(blocks[i]));
  return highest;
}

const isQuiet = (blocks: Block[], first: number): boolean => levelUpTo(blocks, first - 1) < INFORMATIVE_COUNT;

/** The shortest run of reports from `first` on, within a week of it, that towers over the weeks on both sides. */
function backlogFrom(blocks: Block[], first: number): Backlog | null {
  const opening = blocks[first];
  const before = neighbours(blocks, first, -1, 7);
  const highestBefore = highestRate(before);
  for (let last = first; last < blocks.length && blocks[last].to - opening.to <= 7; last++) {
    if (!towersOver(blocks[last], highestBefore)) continue;
    const after = neighbours(blocks, last, 1, 7);
    const highest = Math.max(highestBefore, highestRate(after));
    if (!towersOver(opening, highest)) continue;
    const parts = blocks.slice(first, last + 1).filter((block) => towersOver(block, highest));
    const ratio = ratioNeeded(parts, before, after, isQuiet(blocks, first));
    if (ratio === null || Math.min(rateOf(opening), rateOf(blocks[last])) <= ratio * highest) continue;
    const mayBeWave =
      parts.length > 1 || (spanOf(opening) > WEEKEND_DAYS && rateOf(opening) <= RATIO.ambiguous * highest);
    if (mayBeWave && hasShoulders(blocks, first, last)) return null;
    if (parts.length >= PLATEAU_REPORTS && recurs(blocks, first, last)) return null;
    const around = [...before, ...after];
    return { parts, level: amountOf(around) / sum(around, spanOf) };
  }
  return null;
}

/** Null if no height would make these reports a backlog. */
function ratioNeeded(parts: Block[], before: Block[], after: Block[], isQuiet: boolean): number | null {
  const isLong = parts.some((part) => spanOf(part) > WEEKEND_DAYS);
  if (parts.length <= 1) return isLong && (isQuiet || after.length === 0) ? RATIO.ambiguous : RATIO.usual;
  // Several high days are a rise until the counts have come down again, and among few cases they are a cluster.
  if (after.length === 0 || (isQuiet && parts.length >= PLATEAU_REPORTS)) return null;
  if (isLong || isQuiet) return RATIO.ambiguous;
  if (sum(after, spanOf) >= 7) return parts.length >= PLATEAU_REPORTS ? RATIO.plateau : RATIO.usual;
  // The low days since may be only the weekend of a true rise.
  const isBackDown = (later: Block): boolean =>
    before.some((block) => (later.to - block.to) % 7 === 0 && rateOf(later) < RATIO.plateau * rateOf(block));
  return after.every(isBackDown) ? RATIO.usual : RATIO.ambiguous;
}

/** High days that come every other week are the source's rhythm. */
function recurs(blocks: Block[], first: number, last: number): boolean {
  const fortnights = [...neighbours(blocks, first, -1, 2 * 7), ...neighbours(blocks, last, 1, 2 * 7)];
  const asHigh = fortnights.filter((block) => RATIO.plateau * rateOf(block) > rateOf(blocks[first]));
  return asHigh.length >= PLATEAU_REPORTS;
}

/** A true wave also raises the weeks before and after its peak. A backlog does not. */
function hasShoulders(blocks: Block[], first: number, last: number): boolean {
  const sideOf = (index: number, direction: 1 | -1): { near: number; rise: number } => {
    const near = rateFrom(blocks, index, direction, 7) ?? 0;
    const beyond = (3 * (rateFrom(blocks, index, direction, 3 * 7) ?? 0) - near) / 2;
    return { near, rise: 7 * near < INFORMATIVE_COUNT ? 0 : near / Math.max(beyond, 0) };
  };
  const [before, after] = [sideOf(first - 1, -1), sideOf(last + 1, 1)];
  const leavesMoreCases = after.rise > 0 && after.near >= SHOULDER.one * before.near;
  return leavesMoreCases || before.rise >= SHOULDER.one || Math.min(before.rise, after.rise) >= SHOULDER.both;
}
