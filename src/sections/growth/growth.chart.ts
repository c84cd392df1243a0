import { dayOf } from '../../../pipeline/domain/day.ts';
import type { Report } from '../../../pipeline/publish/schema/report.ts';
import type { GrowthPeriod } from '../../../pipeline/sections/growth/schema.ts';
import type { Chart } from '../../charts/chart.ts';
import { COLOURS } from '../../charts/colours.ts';
import { type TimeChart, timeChart } from '../../charts/time-chart.ts';
import { type Daily, spanOf } from '../../charts/time-rows.ts';
import { formats } from '../../i18n/format.ts';
import { type Language, translator } from '../../i18n/translate.ts';
import { deltaInterval, type GrowthSpan, growthWindow } from './growth-view.ts';

export interface GrowthOptions {
  view: 'fit' | 'delta' | 'uc';
  span: GrowthSpan;
}

const chart: Chart<Report, GrowthOptions> = {
  name: 'growth',
  spec: (report, context, { view, span }) =>
    timeChart(context, {
      dates: report.dates,
      span: spanOf(report.dates, growthWindow(report, span)),
      ...content(report, view, context.language),
    }),
};

function content(report: Report, view: GrowthOptions['view'], language: Language): Pick<TimeChart, 'y' | 'series'> {
  const t = translator('growth', language, report.source);
  const { growth, adjusted } = report;
  const y = { format: 'count', scale: 'log' } as const;
  if (view === 'uc')
    return { y, series: [{ mark: 'line', values: growth?.uc ?? [], colour: COLOURS.teal, label: 'UC' }] };
  if (view === 'fit') {
    return {
      y,
      series: [
        { mark: 'bars', values: adjusted.cases, days: 7, colour: COLOURS.blue, label: t('observed') },
        { mark: 'line', values: growth?.fittedCases ?? [], colour: COLOURS.teal, label: t('fitted') },
      ],
    };
  }
  const [lower, upper] = [0, 1].map((bound) => byPeriod(report, (period) => deltaInterval(period)[bound]));
  return {
    y: { format: 'percent', reference: 0, include: [-0.01, 0.01] },
    series: [
      { mark: 'band', lower, upper, colour: COLOURS.teal, label: formats(language).interval(0.95) },
      { mark: 'line', values: byPeriod(report, ({ delta }) => delta), colour: COLOURS.teal, label: 'δ' },
    ],
  };
}

function byPeriod({ dates, growth }: Report, figure: (period: GrowthPeriod) => number): Daily {
  const values: (number | null)[] = new Array(dates.length).fill(null);
  const position = (date: string): number => dayOf(date) - dayOf(dates[0]);
  for (const period of growth?.periods ?? [])
    values.fill(figure(period), position(period.start), position(period.end) + 1);
  return values;
}

export default chart;
