import {
  amountOf,
  type Block,
  INFORMATIVE_COUNT,
  levelUpTo,
  MONTH_DAYS,
  rateFrom,
  spanOf,
  WEEKEND_DAYS,
} from './block.ts';
import type { Mended } from './outages.ts';

/** An outbreak can die out within a generation, so a longer run of zeros is no more surprising than one this long. */
const GENERATION_DAYS = 5;
/** The report after a silence up to this long makes up for it, unless `mendOutages` has found otherwise. */
const SHORT_DAYS = 8;
/** Reports further apart than this are not a habit. */
const USUAL_DAYS = 14;
/** A region reports in batches if two of its last three reports were batches. */
const HABIT = { batches: 2, ofReports: 3 };

/** A source reports on some days only if, among so many rows on either side, the mean wait is at least this long. */
const SPARSE = { rows: 6, meanWaitDays: 1.5 };

/**
 * Tells true zeros from days without a report, and lets each report cover the silent days that it makes up for.
 * Silent days that no report makes up for, as at the end, are left without a block. `step` is the source's cadence.
 */
export function coverSilences({ reports, daysAfterLoss }: Mended, step: number): Block[] {
  const blocks: Block[] = [];
  let zeros: Block[] = [];
  for (let index = 0; index < reports.length; index++) {
    const report = reports[index];
    if (report.amount === 0) {
      zeros.push(report);
      continue;
    }
    const silentFrom = blocks.length > 0 ? blocks[blocks.length - 1].to + 1 : 0;
    if (silentFrom === report.from || daysAfterLoss.has(report.from)) blocks.push(report);
    else for (const block of endSilence(blocks, zeros, reports, index, step)) blocks.push(block);
    if (zeros.length > 0) zeros = [];
  }
  return areMissingReports(blocks, zeros, step) ? blocks : blocks.concat(zeros);
}

/** The blocks for the days after `past`, up to and including the report at `index`. */
function endSilence(past: Block[], zeros: Block[], reports: Block[], index: number, step: number): Block[] {
  const report = reports[index];
  const reaching = (from: number): Block => ({ from, to: report.to, amount: report.amount });
  const whole = reaching((past.at(-1)?.to ?? -1) + 1);
  const isBatch = spanOf(whole) <= (past.length > 0 ? USUAL_DAYS : SHORT_DAYS) && isTooLumpy(report, whole);
  const missing = isBatch || (areMissingReports(past, zeros, step) && !isSporadic(past, whole));
  if (missing && zeros.length > 0 && spanOf(whole) <= SHORT_DAYS) return [whole];

  if (zeros.length === 0 && step === 1 && past.length > 0 && isUsualWait(reports, index)) return [whole];

  const kept = missing ? [] : zeros;
  if (kept.at(-1)?.to === report.from - 1 && report.amount < INFORMATIVE_COUNT) return [...kept, report];
  const usualSpan = spanOfNextReport(reports, index, step);
  const open = reaching(kept.length > 0 ? kept[kept.length - 1].to + 1 : whole.from);
  if (past.length > 0 && open.from < report.from && catchesUp(open, past, reports, index, usualSpan)) {
    return [...kept, open];
  }
  const usual = reaching(Math.max(whole.from, Math.min(report.from, report.to - usualSpan + 1)));
  const own = isTooLumpy(report, usual) ? usual : report;
  return [...kept.filter((zero) => zero.to < own.from), own];
}

/** Whether the source has rows on some days only, such as twice a week, and waits this long for others too. */
function isUsualWait(reports: Block[], index: number): boolean {
  const first = Math.max(1, index - SPARSE.rows);
  const last = Math.min(reports.length - 1, index + SPARSE.rows);
  const wait = reports[index].to - reports[index - 1].to;
  const otherWaits = reports[last].to - reports[first - 1].to - wait;
  if (wait > SHORT_DAYS || last === first || otherWaits < SPARSE.meanWaitDays * (last - first)) return false;
  for (let other = first; other <= last; other++) {
    if (other !== index && wait <= reports[other].to - reports[other - 1].to + 1) return true;
  }
  return false;
}

/** Zeros are not believed at a level at which they do not occur, nor from a region that reports in batches. */
function areMissingReports(past: Block[], zeros: Block[], step: number): boolean {
  if (zeros.length === 0) return false;
  const days = Math.min(zeros.length * step, Math.max(GENERATION_DAYS, step));
  return levelAtEnd(past) * days > INFORMATIVE_COUNT || reportsInBatches(past, step);
}

/** No higher than the last few days, so that the tail of a fading outbreak counts as low. */
function levelAtEnd(past: Block[]): number {
  const last = past.length - 1;
  return Math.min(levelUpTo(past, last), rateFrom(past, last, -1, WEEKEND_DAYS) ?? 0);
}

function reportsInBatches(past: Block[], step: number): boolean {
  const batches = past.slice(-HABIT.ofReports).filter((block) => spanOf(block) >= step + WEEKEND_DAYS);
  return batches.length >= HABIT.batches && amountOf(batches) >= INFORMATIVE_COUNT;
}

/** A few cases after a long time, where a few were expected: the region is down to single cases. */
function isSporadic(past: Block[], whole: Block): boolean {
  return (
    whole.amount < INFORMATIVE_COUNT && levelAtEnd(past) * Math.min(spanOf(whole), MONTH_DAYS) < INFORMATIVE_COUNT / 2
  );
}

/** At a steady rate, all of n cases fall on a given share p of the days with probability pⁿ. Under e⁻¹⁰ is no chance. */
function isTooLumpy(report: Block, whole: Block): boolean {
  return (
    report.amount >= INFORMATIVE_COUNT && report.amount * Math.log(spanOf(whole) / spanOf(report)) > INFORMATIVE_COUNT
  );
}

function spanOfNextReport(reports: Block[], index: number, step: number): number {
  if (step > 1) return step;
  const next = reports.slice(index + 1, index + 1 + USUAL_DAYS).find((report) => report.amount > 0);
  return next ? next.to - reports[index].to : step;
}

/** The mean per day of the reports after `index`, for at least `days`. Each has the days since the last, if that is usual. */
function rateAfter(reports: Block[], index: number, days: number): number | null {
  let amount = 0;
  let covered = 0;
  for (let at = index + 1; at < reports.length && covered < days; at++) {
    const report = reports[at];
    amount += report.amount;
    covered += spanOf(report) === 1 && isUsualWait(reports, at) ? report.to - reports[at - 1].to : spanOf(report);
  }
  return covered === 0 ? null : amount / covered;
}

/** Whether a report is nearer, as a ratio, to what the whole silence would have brought than to a usual report. */
function catchesUp(whole: Block, past: Block[], reports: Block[], index: number, usualSpan: number): boolean {
  const before = rateFrom(past, past.length - 1, -1, 7) ?? 0;
  const after = rateAfter(reports, index, Math.max(7, usualSpan)) ?? before;
  const ifCaughtUp = Math.sqrt(before * (after || before)) * spanOf(whole);
  const ifUsual = (after || before) * usualSpan;
  if (Math.max(ifCaughtUp, whole.amount) < INFORMATIVE_COUNT) return spanOf(whole) <= MONTH_DAYS;
  return ifCaughtUp > 0 && whole.amount > Math.min(ifCaughtUp, Math.sqrt(ifCaughtUp * ifUsual));
}
