import type { Report } from '../../pipeline/results/schema/report.ts';
import type { Chart } from './kit/chart.ts';
import { type FatalityView, fatalityContent } from './kit/fatality-view.ts';
import { timeChart } from './kit/time-chart.ts';
import { spanOf } from './kit/time-rows.ts';

const chart: Chart<Report, { view: FatalityView }> = {
  name: 'fatality',
  spec({ dates, fatality }, context, { view }) {
    const content = fatality && fatalityContent(dates, fatality, view, context.language);
    // The dates may run on for years after the last case.
    const last = fatality?.asymptoticUndelayed.findLastIndex((ratio) => ratio !== null) ?? -1;
    const span = last > 0 ? spanOf(dates, [0, last]) : 'all';
    return timeChart(context, { dates, span, y: content?.y, series: content?.series ?? [] });
  },
};

export default chart;
