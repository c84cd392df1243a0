import { sum } from 'd3-array';
import type { Counts } from '../../domain/series/series.ts';
import type { CompletedCounts } from '../trend-counts/trend-counts.ts';

/** A summary of the last weeks' reports. A "level" is ln(1 + a week's count). */
export interface RecentWeeks {
  /** Of the last three weeks that are reported, the newest first, with batches spread and spikes cut. */
  levels: [number, number, number];
  /**
   * The log growth of the last three days over the same days a week earlier, minus that of the whole week. It is
   * positive when growth is speeding up, and 0 without daily reports.
   */
  momentum: number;
  /** The days at the end that no report covers. */
  unreportedDays: number;
  /** The days at the end whose report is set aside as incomplete. The forecast has to reach across them. */
  setAsideDays: number;
  /** True if no case was reported in the last six weeks. */
  isInactive: boolean;
}

/** If at least this many cases were expected, a count of zero is taken for a missing report. */
export const FEWEST_FOR_MISSING_REPORT = 5;
const DAYS_NEEDED = 21;
/** After so long without a count, the last one is no guide. */
export const INACTIVE_DAYS = 42;
/** The first report of a series is spread over at most this many days. */
const FIRST_REPORT_DAYS = 14;
const MOMENTUM = { days: 3, fewestReports: 3 };
/** A report this many times higher than any other within two weeks is a backlog. */
const BACKLOG = { factor: 3, withinDays: 14, fewestOthers: 6, leastCount: 20 };

interface ReportSpan {
  from: number;
  to: number;
  perDay: number;
}

/**
 * Summarises the end of a series; null if it is too short or its last report is too old. Past weeks need this: the
 * completed counts correct each week with later reports, which a forecast made in that week did not have.
 */
export function recentWeeks(recent: Counts, zerosAreCounts: boolean): RecentWeeks | null {
  const lastKnown = recent.findLastIndex((count) => count !== null);
  if (lastKnown < 0) return null;
  const reports = lastReports(recent, zerosAreCounts);
  const lastReport = reports[0]?.to ?? -1;
  const isInactive = lastReport < Math.max(0, recent.length - INACTIVE_DAYS);
  const missed = (casesInDays(reports, lastReport, 14) / 14) * Math.min(7, recent.length - 1 - lastReport);
  const end = !isInactive && !zerosAreCounts && missed >= FEWEST_FOR_MISSING_REPORT ? lastReport : lastKnown;
  const unreportedDays = recent.length - 1 - end;
  if (end + 1 < DAYS_NEEDED || unreportedDays >= INACTIVE_DAYS) return null;

  const isDaily = (reports[MOMENTUM.fewestReports - 1]?.to ?? -1) > end - 7;
  const { levels, momentum } = shapeOf((daysAgo, days) => casesInDays(reports, end - daysAgo, days), isDaily);
  return { levels, momentum, unreportedDays, setAsideDays: 0, isInactive };
}

/**
 * The same summary of today's completed counts, for a forecast from the position `lastDay`. Null if they lack a day of
 * their last three weeks, or end too long ago.
 */
export function completedWeeks(
  { values, spans, droppedDays, isLastSetAside }: CompletedCounts,
  lastDay: number,
  isWeekly: boolean,
): RecentWeeks | null {
  const end = values.findLastIndex((count) => count !== null) + 1;
  const daysBehind = Math.max(0, lastDay + 1 - droppedDays - end);
  if (end < DAYS_NEEDED || daysBehind >= INACTIVE_DAYS || values.slice(end - DAYS_NEEDED, end).includes(null))
    return null;
  const reportsInWeek = sum(spans.slice(end - 7, end), (span) => 1 / span);
  const { levels, momentum } = shapeOf(
    (daysAgo, days) => sum(values.slice(end - daysAgo - days, end - daysAgo)),
    reportsInWeek >= MOMENTUM.fewestReports,
  );
  // An incomplete week is filled in where it stands. What daily reports lack comes with a later one, as if overdue.
  const setAsideDays = isLastSetAside && isWeekly ? daysBehind : 0;
  const isInactive = sum(values.slice(Math.max(0, end - INACTIVE_DAYS), end)) === 0;
  return { levels, momentum, unreportedDays: daysBehind - setAsideDays, setAsideDays, isInactive };
}

function shapeOf(
  casesIn: (daysAgo: number, days: number) => number,
  isDaily: boolean,
): Pick<RecentWeeks, 'levels' | 'momentum'> {
  const level = (daysAgo: number, days: number): number => Math.log1p(casesIn(daysAgo, days));
  const levels: RecentWeeks['levels'] = [level(0, 7), level(7, 7), level(14, 7)];
  const momentum = isDaily ? level(0, MOMENTUM.days) - level(7, MOMENTUM.days) - (levels[0] - levels[1]) : 0;
  return { levels, momentum };
}

/** The sum of the seven days up to the position `end`, as reported; null if none has a count. */
export function reportedWeek(counts: Counts, end: number): number | null {
  let total: number | null = null;
  for (let day = Math.max(0, end - 6); day <= Math.min(end, counts.length - 1); day++) {
    const count = counts[day];
    if (count !== null) total = (total ?? 0) + count;
  }
  return total;
}

/** The reports of the three weeks up to the last one, newest first. Each covers the silent days before it. */
function lastReports(recent: Counts, zerosAreCounts: boolean): ReportSpan[] {
  const reports: ReportSpan[] = [];
  for (let to = recent.length - 1; to >= 0 && (reports.length === 0 || to > reports[0].to - DAYS_NEEDED); to--) {
    const count = recent[to] ?? 0;
    if (count <= 0) continue;
    const coversZeros = count >= FEWEST_FOR_MISSING_REPORT && !zerosAreCounts;
    let from = to;
    // A negative report hides the true count of its days, so they get the daily rate of the days after it.
    let correction = -1;
    for (; from > 0; from--) {
      const before = recent[from - 1];
      if (before !== null && (before > 0 || !coversZeros)) break;
      if (before !== null && before < 0) correction = Math.max(correction, from - 1);
    }
    if (from === 0) from = Math.max(0, to + 1 - FIRST_REPORT_DAYS);
    reports.push({ from, to, perDay: count / (to - Math.max(from - 1, correction)) });
    to = from;
  }
  return reports.length > BACKLOG.fewestOthers ? reports.map(withoutSpike) : reports;
}

function withoutSpike(report: ReportSpan, index: number, all: ReportSpan[]): ReportSpan {
  const { from, to, perDay } = report;
  const neighbour = all[index + 1] ?? all[index - 1];
  if (perDay <= BACKLOG.factor * neighbour.perDay || perDay * (to - from + 1) <= BACKLOG.leastCount) return report;
  const others = all.filter((other) => other !== report && Math.abs(other.to - to) <= BACKLOG.withinDays);
  const highest = Math.max(...others.map((other) => other.perDay));
  const isSpike = others.length >= BACKLOG.fewestOthers && perDay > BACKLOG.factor * highest;
  return isSpike ? { from, to, perDay: highest } : report;
}

function casesInDays(reports: ReportSpan[], end: number, days: number): number {
  let total = 0;
  for (const { from, to, perDay } of reports) {
    if (to <= end - days) break;
    if (from <= end) total += perDay * (Math.min(to, end) - Math.max(from, end - days + 1) + 1);
  }
  return total;
}
