import { max } from 'd3-array';
import type { Adjustment } from '../adjusted.ts';
import { type Block, neighbours, rateFrom, rateOf, spanOf, TELLING_COUNT } from './block.ts';
import { redistribute } from './redistribute.ts';

/** A backlog is this many times the highest rate in the week on either side, which includes the same weekday. */
const BACKLOG_RATIO = 3;
/** With no later report to go by, a wave's true rise must not be taken for one: it can triple within a week. */
const LAST_BATCH_RATIO = 10;

/** Cuts each one-off dump of old cases down to the level around it, and gives the excess to earlier days. */
export function spreadBacklogs(blocks: Block[]): Adjustment[] {
  const adjustments: Adjustment[] = [];
  let earlier = 0;
  blocks.forEach((block, index) => {
    const amount = block.amount;
    const excess = excessOf(blocks, index);
    // More than there has ever been is no backlog but an outbreak.
    if (excess > 0 && excess < earlier) {
      block.amount -= excess;
      const from = redistribute(blocks, index, excess);
      adjustments.push({ kind: 'backlog', at: block.to, from, to: block.to, amount: excess });
    }
    earlier += amount;
  });
  return adjustments;
}

function excessOf(blocks: Block[], index: number): number {
  const block = blocks[index];
  if (index === 0 || block.amount < 3 * TELLING_COUNT) return 0;
  if (rateOf(block) <= BACKLOG_RATIO * rateOf(blocks[index - 1])) return 0;
  const after = neighbours(blocks, index, 1, 7);
  const highest = max([...neighbours(blocks, index, -1, 7), ...after], rateOf) ?? 0;
  const ratio = after.length === 0 && spanOf(block) > 3 ? LAST_BATCH_RATIO : BACKLOG_RATIO;
  if (rateOf(block) <= ratio * highest) return 0;
  const levelBefore = rateFrom(blocks, index - 1, -1, 7) ?? 0;
  const levelAfter = rateFrom(blocks, index + 1, 1, 7) ?? levelBefore;
  return Math.round(block.amount - ((levelBefore + levelAfter) / 2) * spanOf(block));
}
