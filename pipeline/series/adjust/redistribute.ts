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
  // Where the whole past is too little to dilute the amount, the fade is that much longer.
  const fadeDays = Math.max(
    FADE_DAYS,
    Math.min((FADE_DAYS * DILUTION * Math.abs(amount)) / held, lastDay + 1 - earlier[0].from),
  );
  const fadeInFrom = start === 0 ? -Infinity : earlier[0].from;
  const faded = earlier.map(
    (block) => block.amount * ease(Math.min(lastDay + 1 - block.from, block.to + 1 - fadeInFrom) / fadeDays),
  );
  // Where fading would take more than half of some days, all days give alike.
  const weights = sum(faded) > Math.max(0, -2 * amount) ? faded : earlier.map((block) => block.amount);
  const share = amount / sum(weights);
  earlier.forEach((block, i) => {
    block.amount = Math.max(0, block.amount + share * weights[i]);
  });
  return (earlier.find((_, i) => weights[i] > 0) ?? earlier[0]).from;
}

/** Rises from 0 to 1 as `x` does, with no kink at either end. */
function ease(x: number): number {
  return x >= 1 ? 1 : x * x * (3 - 2 * x);
}
