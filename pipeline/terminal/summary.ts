import type { SiteIndex } from '../results/schema/site-index.ts';
import { writeJobSummary } from './job-summary.ts';

/** The last thing a run prints: sources, data dates, regions, warnings and time. */
export function printSummary(index: SiteIndex, faults: string[], out: string, seconds: number): void {
  const sources = index.sources.map(({ id, dataDate, status, stale }) => {
    const regions = index.reports.filter((report) => report.source === id);
    const stopped = regions.filter((report) => report.stopped).length;
    const remarks = [
      index.simulated && 'simulated',
      status !== 'current' && status,
      stale && 'stale',
      stopped > 0 && `${stopped} stopped reporting`,
    ].filter(Boolean);
    const remark = remarks.length > 0 ? ` (${remarks.join(', ')})` : '';
    return `${id}: ${counted(regions.length, 'region')}, data to ${dataDate}${remark}`;
  });
  const warnings = [
    ...index.sources.flatMap(({ id, stale, warnings }) => [
      ...(stale ? [`${id} is stale: the copy of ${stale.fetched} stands in. ${stale.reason}`] : []),
      ...warnings.map(({ text }) => `${id}: ${text}`),
    ]),
    ...faults,
  ];
  const reports = counted(index.reports.length, 'report');
  const outcome = `Wrote ${reports} to ${out} in ${seconds.toFixed(1)} s, with ${counted(warnings.length, 'warning')}.`;
  console.log(['', ...sources, ...warnings.map((warning) => `warning: ${warning}`), outcome].join('\n'));
  writeJobSummary([...sources, outcome], warnings, 'warning');
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
