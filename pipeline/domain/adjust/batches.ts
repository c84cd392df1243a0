import { median } from 'd3-array';
import type { Adjustment } from '../series/adjusted.ts';
import type { BacklogRule } from './backlogs.ts';
import {
  amountOf,
  type Block,
  levelUpTo,
  MONTH_DAYS,
  neighbours,
  rateFrom,
  rateOf,
  STRIKING_COUNT,
  spanOf,
  WEEKEND_DAYS,
} from './block.ts';
import { REACH, redistribute } from './redistribute.ts';

/** An instalment comes within a day or two, between waits of most of a week, at over twice their rate. */
const INSTALMENT = { longestDays: 2, shortestWaitDays: 5, ratio: 2 };
/** A trickle stays under this share of the level: less than a week's true decline leaves. */
const THIN_SHARE = 0.25;
/** A low that lasts longer is the new level. */
const LONGEST_TRICKLE_DAYS = 21;

/** Joins each instalment to its batch. */
export function joinInstalments(blocks: Block[]): Block[] {
  const joined = blocks.slice(0, 1);
  for (let index = 1; index < blocks.length; index++) {
    const batch = joined[joined.length - 1];
    const block = blocks[index];
    const follows = batch.to === block.from - 1 && spanOf(block) <= INSTALMENT.longestDays;
    if (follows && dwarfs(block, batch) && index + 1 < blocks.length && dwarfs(block, blocks[index + 1])) {
      joined[joined.length - 1] = { from: batch.from, to: block.to, amount: batch.amount + block.amount };
    } else joined.push(block);
  }
  return joined;
}

function dwarfs(instalment: Block, wait: Block): boolean {
  return spanOf(wait) >= INSTALMENT.shortestWaitDays && rateOf(instalment) > INSTALMENT.ratio * rateOf(wait);
}

/** Joins each trickle to the batch that makes up for it. */
export function joinTrickles(blocks: Block[]): Block[] {
  const joined: Block[] = [];
  for (let index = 0; index < blocks.length; index++) {
    // A trickle begins with a fall, and most blocks need no second look.
    const falls = index > 0 && rateOf(blocks[index]) < rateOf(blocks[index - 1]) / 2;
    const batch = falls ? trickleAndBatch(blocks, index, levelUpTo(joined, joined.length - 1)) : null;
    joined.push(batch ?? blocks[index]);
    while (batch && blocks[index].to < batch.to) index++;
  }
  return joined;
}

/** The trickle that begins at `start` and the report that ends it as one block, or null if there is none. */
function trickleAndBatch(blocks: Block[], start: number, level: number): Block | null {
  const end = isHole(blocks, start) ? start + 1 : trickleEnd(blocks, start, level);
  if (end === start || end === blocks.length || blocks[end].from > blocks[end - 1].to + 1) return null;
  const { from } = blocks[start];
  const trickle = amountOf(blocks, start, end);
  const batch = { from, to: blocks[end].to, amount: trickle + blocks[end].amount };
  const after = rateFrom(blocks, end + 1, 1, 7) ?? level;
  const isDip = trickle / (blocks[end].from - from) < Math.min(after, rateOf(batch)) / 2;
  return isDip && rateOf(batch) > THIN_SHARE * Math.min(level, after) ? batch : null;
}

/**
 * A trickle at the very end awaits its batch. Its days become unknown. Under the rule `spread`, its few cases count for
 * earlier ones.
 */
export function withholdLastTrickle(blocks: Block[], rule: BacklogRule): Adjustment[] {
  const start = startOfLastTrickle(blocks);
  if (start === null) return [];
  const trickle = blocks.splice(start);
  const at = trickle.findLast((block) => block.amount > 0)?.to;
  if (at === undefined) return [];
  const amount = amountOf(trickle);
  const from = rule === 'spread' ? redistribute(blocks, start, amount, REACH.backlog) : trickle[0].from;
  return [{ kind: 'backlog', at, from, to: at, amount }];
}

function startOfLastTrickle(blocks: Block[]): number | null {
  const last = blocks.length - 1;
  for (let start = Math.max(0, blocks.length - LONGEST_TRICKLE_DAYS); start <= last; start++) {
    if (blocks[last].to - blocks[start].from >= LONGEST_TRICKLE_DAYS) continue;
    const level = levelUpTo(blocks, start - 1);
    if (Math.max(rateOf(blocks[start]), rateOf(blocks[last])) >= THIN_SHARE * level) continue;
    // A return to the usual level after a cluster is no trickle.
    const usual = median(neighbours(blocks, start, -1, MONTH_DAYS), rateOf) ?? 0;
    if (trickleEnd(blocks, start, Math.min(level, usual)) === blocks.length) return start;
  }
  return null;
}

/** A batch that is next to nothing beside both of its neighbours. */
function isHole(blocks: Block[], index: number): boolean {
  if (index === 0 || index === blocks.length - 1 || spanOf(blocks[index]) <= WEEKEND_DAYS) return false;
  const expected = Math.min(rateOf(blocks[index - 1]), rateOf(blocks[index + 1])) * spanOf(blocks[index]);
  return expected > STRIKING_COUNT && blocks[index].amount < THIN_SHARE ** 2 * expected;
}

/** The index after the trickle that begins at `start`; `start` itself if none does. */
function trickleEnd(blocks: Block[], start: number, level: number): number {
  let end = start;
  let hasSilentDay = false;
  for (; end < blocks.length && rateOf(blocks[end]) < THIN_SHARE * level; end++) {
    const adjoins = end === start || blocks[end].from === blocks[end - 1].to + 1;
    if (!adjoins || blocks[end].to - blocks[start].from >= LONGEST_TRICKLE_DAYS) return start;
    hasSilentDay ||= blocks[end].amount === 0 || spanOf(blocks[end]) > 1;
  }
  if (end === start) return start;
  const days = blocks[end - 1].to - blocks[start].from + 1;
  const isTelling = level * Math.min(days, 7) > STRIKING_COUNT;
  return isTelling && (hasSilentDay || days > WEEKEND_DAYS) ? end : start;
}
