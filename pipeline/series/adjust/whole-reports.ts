import type { AdjustedCounts } from '../adjusted.ts';

/** The first `days` days, less those whose report also covers a later one and so is as incomplete as that. */
export function wholeReports(
  { values, spans }: AdjustedCounts,
  days: number,
): Pick<AdjustedCounts, 'values' | 'spans'> {
  let end = 0;
  while (end < values.length && end + spans[end] <= days) end += spans[end];
  return { values: values.slice(0, end), spans: spans.slice(0, end) };
}
