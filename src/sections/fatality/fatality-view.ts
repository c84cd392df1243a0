import { quantile } from 'd3-array';
import { dayOf } from '../../../pipeline/domain/day.ts';
import type { Fatality } from '../../../pipeline/sections/fatality/schema.ts';
import { COLOURS } from '../../charts/colours.ts';
import { lastKnown } from '../../charts/daily-counts.ts';
import type { Daily, Window } from '../../charts/time-rows.ts';
import type { TimeSeries } from '../../charts/time-series.ts';
import type { ValueAxis } from '../../charts/value-axis.ts';
import { formats } from '../../i18n/format.ts';
import { type Language, translator } from '../../i18n/translate.ts';

export type FatalityView = 'ratio' | 'delay' | 'cohorts' | 'asymptotic' | 'instantaneous' | 'stability';

interface Content {
  y: ValueAxis;
  series: TimeSeries[];
  /** The curve that the text alternative describes. */
  main: Daily;
  /** The days to draw, if not all. */
  window?: Window;
}

/** Each point's value on the days since the point before. */
function held<Point extends { date: string }>(
  dates: readonly string[],
  points: Point[],
  pick: (point: Point) => number | null | undefined,
): Daily {
  const values: (number | null)[] = new Array(dates.length).fill(null);
  const days = points.map(({ date }) => dayOf(date) - dayOf(dates[0]));
  for (const [i, point] of points.entries()) {
    values.fill(pick(point) ?? null, i > 0 ? days[i - 1] + 1 : Math.max(0, days[0] - 6), days[i] + 1);
  }
  return values;
}

export function fatalityContent(
  dates: readonly string[],
  fatality: Fatality,
  view: FatalityView,
  language: Language,
): Content {
  const t = translator('fatality', language);
  const { rolling, ratioDelay, resolutionDays: bridgeDays } = fatality;
  const colour = COLOURS.orange;
  const interval = formats(language).interval(0.95);
  const other = { mark: 'line', colour: COLOURS.muted, dashed: true, thin: true } as const;

  if (view === 'ratio' || view === 'delay') {
    const isRatio = view === 'ratio';
    const main = held(dates, rolling, (window) => (isRatio ? window.ratio : window.delay?.days));
    const [lower, upper] = (['lower', 'upper'] as const).map((bound) =>
      held(dates, rolling, (window) => (isRatio ? window : window.delay)?.[bound]),
    );
    return {
      main,
      window: isRatio ? undefined : knownDays(main),
      y: isRatio ? { format: 'percent', scale: 'log', limits: [1e-4, 1] } : { format: 'count' },
      series: [
        { mark: 'band', lower, upper, colour, label: isRatio ? interval : t('compatible') },
        { mark: 'line', values: main, colour, label: t(view) },
      ],
    };
  }
  if (view === 'stability') {
    const [main, totals] = [fatality.delay, fatality.cumulativeDelay].map(({ stability }) =>
      held(dates, stability, ({ days }) => days),
    );
    return {
      main,
      y: { format: 'count' },
      series: [
        { mark: 'line', values: main, colour, label: t('counts') },
        { ...other, values: totals, label: t('cumulative') },
      ],
    };
  }
  if (view === 'cohorts') {
    const weeks = fatality.cohorts.map((week) => ({ ...week, date: week.weekEnd }));
    const [main, lower, upper] = (['ratio', 'lower', 'upper'] as const).map((field) =>
      held(dates, weeks, (week) => (week.immature ? null : week[field])),
    );
    const immature = held(dates, weeks, (week) => (week.immature ? week.ratio : null));
    return {
      main: held(dates, weeks, ({ ratio }) => ratio),
      y: withoutExtremes([...main, ...immature]),
      series: [
        { mark: 'band', lower, upper, colour, label: interval },
        { mark: 'line', values: main, colour, label: t('ratio') },
        { ...other, values: immature, label: t('immature') },
      ],
    };
  }
  const main = fatality[view];
  return {
    main,
    y: withoutExtremes(main),
    series: [
      { ...other, values: fatality[`${view}Undelayed`], bridgeDays, label: t('undelayed') },
      { mark: 'line', values: main, colour, bridgeDays, label: t('delayed', { count: ratioDelay.days }) },
    ],
  };
}

function knownDays(values: Daily): Window | undefined {
  const first = values.findIndex((value) => value !== null);
  return first < 0 ? undefined : [first, lastKnown(values)];
}

/** A delay is drawn over time only if this many windows have one, and this share of those from the first to the last. */
const MIN_KNOWN_DELAYS = { windows: 3, share: 1 / 3 };

export function hasDelayCourse({ rolling }: Fatality): boolean {
  const known = rolling.flatMap(({ delay }, index) => (delay ? [index] : []));
  const spanned = known[known.length - 1] - known[0] + 1;
  return known.length >= MIN_KNOWN_DELAYS.windows && known.length >= MIN_KNOWN_DELAYS.share * spanned;
}

/** Cuts the axis off, or the huge ratios of a few days with hardly any cases would flatten the curve. */
function withoutExtremes(ratios: Daily): ValueAxis {
  return { format: 'percent', limits: [0, Math.min(1, 2 * (quantile(ratios, 0.95) ?? 0)) || 1] };
}
