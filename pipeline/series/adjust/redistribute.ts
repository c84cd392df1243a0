import { sum } from 'd3-array';
import type { Block } from './block.ts';

/** Reach back until the days hold this many times the amount, so that each changes by a few percent. */
const DILUTION = 25;
/** The change fades in and out over this many days: a step in the counts would read as a change of R. */
const FADE_DAYS = 28;

/**
 * Adds `amount`, which may be negative, to the blocks before `end` in proportion to their size. They must hold
 * something, and at least what is taken. Returns the first day changed.
 */
export function redistribute(blocks: Block[], end: number, amount: number): number {
  const lastDay = blocks[end - 1].to;
  let start = end;
  let held = 0;
  while (start > 0 && (held < DILUTION * Math.abs(amount) || lastDay - blocks[start].from < FADE_DAYS)) {
    held += blocks[--start].amount;
  }
  const earlier = blocks.slice(start, end);
  const fadeInFrom = start === 0 ? -Infinity : earlier[0].from;
  const faded = earlier.map(
    (block) =>
      block.amount * Math.min(1, (lastDay + 1 - block.from) / FADE_DAYS, (block.to + 1 - fadeInFrom) / FADE_DAYS),
  );
  // Where fading would concentrate a large amount on a few days, all days share it alike.
  const weights = sum(faded) >= 2 * Math.abs(amount) ? faded : earlier.map((block) => block.amount);
  const share = amount / sum(weights);
  earlier.forEach((block, i) => {
    block.amount = Math.max(0, block.amount + share * weights[i]);
  });
  return (earlier.find((_, i) => weights[i] > 0) ?? earlier[0]).from;
}
