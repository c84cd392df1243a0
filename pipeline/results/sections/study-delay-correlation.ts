import { fatalityTimeline } from '../../fatality/choose-counts.ts';
import { wholeDelays } from '../../fatality/delay.ts';
import { adjustSeries } from '../../series/adjust/adjust-series.ts';
import { isoDate } from '../../series/day.ts';
import type { Series } from '../../series/series.ts';
import type { FatalitySettings } from '../../settings/fatality.ts';
import type { Source } from '../schema/source.ts';
import type { DelayCorrelationStudy } from '../schema/study-delay-correlation.ts';
import { delayFields } from './fatality.ts';

type Row = DelayCorrelationStudy['panels'][number]['regions'][number];

/** Diebner and Timmesfeld's Figure 4, a panel for each source. Null unless one has two regions to compare. */
export function delayCorrelationStudySection(
  groups: { source: Source; series: Series[] }[],
  settings: FatalitySettings,
): DelayCorrelationStudy | null {
  const panels = groups
    .map(({ source, series }) => ({ source, regions: series.flatMap((one) => rowOf(one, settings) ?? []) }))
    .filter(({ regions }) => regions.length > 1);
  if (panels.length === 0) return null;
  return {
    sources: panels.map(({ source }) => source),
    days: settings.correlationStudyDays,
    panels: panels.map(({ source, regions }) => ({ source: source.id, regions })),
  };
}

function rowOf(series: Series, { correlationStudyDays, longestDelayDays }: FatalitySettings): Row | null {
  const whole = fatalityTimeline(series, adjustSeries(series));
  const reportDays = whole.reportDays.filter((day) => day < whole.first + correlationStudyDays);
  const { stability, ...delay } = delayFields(
    wholeDelays({ ...whole, reportDays }, longestDelayDays).counts,
    series.start,
  );
  if (delay.byDelay.length === 0) return null;
  const [from, to] = [whole.first, reportDays[reportDays.length - 1]].map((day) => isoDate(series.start + day));
  return { region: series.region, from, to, resolutionDays: whole.step, delay };
}
