import { descending, sum } from 'd3-array';
import type { Adjustment } from '../adjusted.ts';
import { type Block, levelUpTo, neighbours, rateOf, spanOf, TELLING_COUNT } from './block.ts';
import { redistribute } from './redistribute.ts';

/** A backlog is this many times the highest rate in the week on either side, which includes the same weekday. */
const BACKLOG_RATIO = 3;
/** It takes this many times for the first part of a backlog in two, and for a last batch, which may be a true rise. */
const DOUBTFUL_RATIO = 10;

/** `spread` gives the excess to earlier days, and so keeps the total. `drop` leaves those days as they were. */
export type BacklogRule = 'spread' | 'drop';

/** Cuts each one-off dump of old cases down to the level around it. */
export function cutBacklogs(blocks: Block[], rule: BacklogRule): Adjustment[] {
  const adjustments: Adjustment[] = [];
  let earlier = 0;
  blocks.forEach((block, index) => {
    const amount = block.amount;
    const excess = excessOf(blocks, index);
    // Out of a quiet spell, more than there has ever been is an outbreak. Far more than that cannot be placed at all.
    if (excess > 0 && excess < earlier * (levelUpTo(blocks, index - 1) < TELLING_COUNT ? 1 : BACKLOG_RATIO)) {
      block.amount -= excess;
      const from = rule === 'spread' ? redistribute(blocks, index, excess) : block.from;
      adjustments.push({ kind: 'backlog', at: block.to, from, to: block.to, amount: excess });
    }
    earlier += amount;
  });
  return adjustments;
}

function excessOf(blocks: Block[], index: number): number {
  const block = blocks[index];
  const towersOver = (others: Block[], ratio: number): boolean =>
    others.every((other) => rateOf(block) > ratio * rateOf(other));
  if (index === 0 || block.amount < 3 * TELLING_COUNT || !towersOver([blocks[index - 1]], BACKLOG_RATIO)) return 0;

  const before = neighbours(blocks, index, -1, 7);
  const after = neighbours(blocks, index, 1, 7).sort((a, b) => descending(rateOf(a), rateOf(b)));
  const isInTwoParts = after.length > 1 && !towersOver(after, BACKLOG_RATIO);
  const around = [...before, ...after.slice(isInTwoParts ? 1 : 0)];
  const isDoubtful = isInTwoParts || (after.length === 0 && spanOf(block) > 3);
  if (!towersOver(around, isDoubtful ? DOUBTFUL_RATIO : BACKLOG_RATIO)) return 0;
  const level = sum(around, (other) => other.amount) / sum(around, spanOf);
  return Math.floor(block.amount - level * spanOf(block));
}
