import { type Block, rateOf, spanOf } from './block.ts';

const LONG_DAYS = 5;
const SHORT_DAYS = 2;
const RATIO = 2;

/** A large report right after a batch, and before the next long wait, is the rest of that batch. */
export function joinInstalments(blocks: Block[]): Block[] {
  const joined: Block[] = [];
  blocks.forEach((block, index) => {
    const batch = joined.at(-1);
    const dwarfs = (other: Block | undefined): boolean =>
      other !== undefined && spanOf(other) >= LONG_DAYS && rateOf(block) > RATIO * rateOf(other);
    const follows = batch?.to === block.from - 1 && spanOf(block) <= SHORT_DAYS;
    if (follows && dwarfs(batch) && dwarfs(blocks[index + 1])) {
      joined[joined.length - 1] = { from: batch.from, to: block.to, amount: batch.amount + block.amount };
    } else joined.push(block);
  });
  return joined;
}
