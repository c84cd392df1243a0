import { max } from 'd3-array';
import { clamp } from '../../math/scalars.ts';
import type { AdjustedCounts, Adjustment } from '../series/adjusted.ts';
import type { Cadence, Counts } from '../series/series.ts';
import { type BacklogRule, cutBacklogs } from './backlogs.ts';
import { joinInstalments, joinTrickles, withholdLastTrickle } from './batches.ts';
import { type Block, readBlocks, spanOf } from './block.ts';
import { liftCorrections, settleDebts } from './corrections.ts';
import { mendOutages } from './outages.ts';
import { withoutPlaceholders } from './placeholders.ts';
import { coverSilences } from './silences.ts';
import { spreadBlocks } from './spread.ts';

export interface Reporting {
  cadence?: Cadence;
  /** The last position for which a report was due; by default the end of the array. */
  lastDay?: number;
  /** Whether the last days are known to be still filling up, so that their being low needs no other explanation. */
  isIncomplete?: boolean;
  /** Whether late cases are filed under the day they belong to, so that there are no batches or backlogs to spread. */
  isBackdated?: boolean;
}

/**
 * Counts fit for estimating, from counts as reported: each case on the day to which it more plausibly belongs.
 * They are never negative, and under the rule `spread` keep the total, unless that is itself negative. A clean daily
 * series is unchanged. The rules are our own; block.ts defines their words.
 * @example
 * adjustCounts([70, 70, 0, 0, 210]).values; // => [70, 70, 70, 70, 70]
 */
export function adjustCounts(
  counts: Counts,
  reporting: Reporting = {},
  backlogRule: BacklogRule = 'spread',
): AdjustedCounts {
  const { cadence = 'daily', lastDay = counts.length - 1, isIncomplete = false, isBackdated = false } = reporting;
  const step = cadence === 'weekly' ? 7 : 1;
  const reports = readBlocks(isBackdated ? withoutPlaceholders(counts, step) : counts, step);
  const debts = liftCorrections(reports);
  const blocks = isBackdated ? reports : joinTrickles(joinInstalments(coverSilences(mendOutages(reports, step), step)));
  const batches = batchesOf(blocks);
  const backlogs = isBackdated ? [] : cutBacklogs(blocks, backlogRule);
  const withheld = isIncomplete || isBackdated ? [] : withholdLastTrickle(blocks, backlogRule);
  if (backlogRule === 'spread') settleDebts(blocks, debts);
  const adjustments = [
    ...debts.map((debt) => debt.note),
    ...batches.filter(({ to }) => to <= (blocks.at(-1)?.to ?? 0)),
    ...withheld,
    ...backlogs,
    ...gapsBetween(blocks),
    ...gapAtEnd(blocks, lastDay, withheld[0]?.at),
  ];
  return { ...spreadBlocks(blocks, counts.length), adjustments: adjustments.sort((a, b) => a.at - b.at) };
}

/** Reports have stopped after twice their usual spacing, but never within two weeks, and always after eight. */
const PATIENCE_DAYS = { least: 14, most: 56 };
/** The usual spacing is the longest among this many last reports. */
const RECENT_REPORTS = 4;

function batchesOf(blocks: Block[]): Adjustment[] {
  return blocks
    .filter((block) => spanOf(block) > 1)
    .map(({ from, to, amount }) => ({ kind: 'batch', at: to, from, to, amount }));
}

/** The days between reports that no block covers. */
function gapsBetween(blocks: Block[]): Adjustment[] {
  const gaps: Adjustment[] = [];
  for (let i = 1; i < blocks.length; i++) {
    const from = blocks[i - 1].to + 1;
    const to = blocks[i].from - 1;
    if (from <= to) gaps.push({ kind: 'gap', at: from, from, to, amount: 0 });
  }
  return gaps;
}

/** The days after the last block, up to `lastDay`. A withheld report counts as the last. */
function gapAtEnd(blocks: Block[], lastDay: number, lastWithheld = -1): Adjustment[] {
  const last = blocks.at(-1);
  if (!last || lastDay <= last.to) return [];
  const usualSpan = max(blocks.slice(-RECENT_REPORTS), spanOf) ?? 1;
  const patience = clamp(2 * usualSpan, PATIENCE_DAYS.least, PATIENCE_DAYS.most);
  const lastReport = Math.max(last.to, lastWithheld);
  const kind = lastDay - lastReport > patience ? 'stopped' : 'gap';
  return [{ kind, at: kind === 'stopped' ? lastReport : last.to + 1, from: last.to + 1, to: lastDay, amount: 0 }];
}
