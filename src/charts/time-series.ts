import type { Day } from '../../pipeline/domain/day.ts';
import { MS_PER_DAY } from '../../pipeline/domain/day.ts';
import type { LegendEntry } from './chart.ts';
import { type Drawing, type Layer, namedRows } from './drawing.ts';
import { buckets, type Daily, meanOver, type Window } from './time-rows.ts';
import type { ValueScale } from './value-axis.ts';

/** Arrays run along the chart's `dates`. A series with a label is named in the legend. */
export type TimeSeries = { colour: string; label?: string } & ( // `bridgeDays: 7` joins values up to a week apart.
  | { mark: 'line'; values: Daily; dashed?: boolean; thin?: boolean; bridgeDays?: number }
  | { mark: 'band'; lower: Daily; upper: Daily; bridgeDays?: number }
  // `days: 7` draws one bar a week, as high as the mean of what is known in it.
  | { mark: 'bars'; values: Daily; days?: number }
);

export interface Row {
  /** Milliseconds, UTC: the middle of the days that the row stands for. */
  date: number;
  value?: number | null;
  lower?: number | null;
  upper?: number | null;
  start?: number;
  end?: number;
}

/** More bars than this are drawn as one outline. */
const MAX_SEPARATE_BARS = 60;

export function rowsOf(series: TimeSeries, firstDay: Day, window: Window, daysPerPoint: number): Row[] {
  const instant = (index: number): number => Math.round((firstDay + index) * MS_PER_DAY);
  const step = Math.max(daysPerPoint, (series.mark === 'bars' && series.days) || 1);
  const runs = buckets(series.mark === 'band' ? series.upper : series.values, window, step);
  const rows = runs.map((run): Row => {
    const date = instant((run[0] + run[1]) / 2);
    if (series.mark === 'band') return { date, lower: meanOver(series.lower, run), upper: meanOver(series.upper, run) };
    const value = meanOver(series.values, run);
    if (series.mark === 'line' || runs.length > MAX_SEPARATE_BARS) return { date, value };
    const inset = 0.5 - 0.07 * (run[1] - run[0] + 1);
    return { date, value, start: instant(run[0] - inset), end: instant(run[1] + inset) };
  });
  if (series.mark === 'bars' && runs.length > MAX_SEPARATE_BARS) return outline(rows, step * MS_PER_DAY);
  const bridge = Math.max(step, (series.mark !== 'bars' && series.bridgeDays) || 1);
  return withBreaks(rows, bridge * MS_PER_DAY);
}

/** Steps change halfway between rows, so the outer bars need an empty neighbour to get their full width. */
function outline(rows: Row[], step: number): Row[] {
  const bars = rows.slice(rows.findIndex(isKnown));
  return [
    { date: bars[0].date - step, value: null },
    ...bars,
    { date: bars[bars.length - 1].date + step, value: null },
  ];
}

/** Keeps one empty row, which breaks the line, of each gap that is longer than `bridge`. */
function withBreaks(rows: Row[], bridge: number): Row[] {
  const kept: Row[] = [];
  let gap: Row | undefined;
  for (const row of rows) {
    if (!isKnown(row)) {
      gap ??= row;
      continue;
    }
    if (gap && kept.length > 0 && row.date - kept[kept.length - 1].date > bridge) kept.push(gap);
    kept.push(row);
    gap = undefined;
  }
  return kept;
}

function isKnown(row: Row): boolean {
  return (row.value ?? row.upper ?? null) !== null;
}

export function valuesOf(rows: Row[]): number[] {
  return rows.flatMap(({ value, lower, upper }) => [value, lower, upper]).filter((value) => typeof value === 'number');
}

/** The values that decide a scale: the lowest, the lowest positive one, and the highest. It runs for every chart. */
export function extremesOf(rows: Row[]): number[] {
  let [lowest, lowestPositive, highest] = [Infinity, Infinity, -Infinity];
  const include = (value: number | null | undefined): void => {
    if (typeof value !== 'number') return;
    if (value < lowest) lowest = value;
    if (value > 0 && value < lowestPositive) lowestPositive = value;
    if (value > highest) highest = value;
  };
  for (const { value, lower, upper } of rows) {
    include(value);
    include(lower);
    include(upper);
  }
  return [lowest, lowestPositive, highest].filter(Number.isFinite);
}

export function drawSeries(series: TimeSeries, dataset: string, rows: Row[], { type, domain }: ValueScale): Drawing {
  const overflows = extremesOf(rows).some((value) => value < domain[0] || value > domain[1]);
  return {
    dataset,
    rows: type === 'log' && overflows ? rows.map((row) => positive(row, domain[0] / 100)) : rows,
    layers: [layerOf(series, dataset, rows, overflows)],
    legend: legendOf(series),
  };
}

/** A log scale has no place for zero: this puts it below the edge, where it is cut off. */
function positive(row: Row, floor: number): Row {
  const raised = { ...row };
  for (const field of ['value', 'lower', 'upper'] as const) {
    const value = row[field];
    if (typeof value === 'number') raised[field] = Math.max(floor, value);
  }
  return raised;
}

function layerOf(series: TimeSeries, dataset: string, rows: Row[], clip: boolean): Layer {
  const data = namedRows(dataset);
  const style = { color: series.colour, clip };
  // The rows are in order already, and sorting them again would slow every chart.
  const inOrder = { order: false };
  const x = { field: 'date', type: 'quantitative' } as const;
  const y = { field: series.mark === 'band' ? 'upper' : 'value', type: 'quantitative', stack: null } as const;
  if (series.mark === 'line') {
    const stroke = { strokeWidth: series.thin ? 1 : 2, ...(series.dashed && { strokeDash: [4, 4] }) };
    return { data, mark: { type: 'line', ...inOrder, ...style, ...stroke }, encoding: { x, y } };
  }
  const area = { type: 'area', orient: 'vertical', ...inOrder, ...style } as const;
  if (series.mark === 'band')
    return { data, mark: { ...area, opacity: 0.22 }, encoding: { x, y, y2: { field: 'lower' } } };
  const y2 = { value: { expr: "scale('y', max(0, domain('y')[0]))" } };
  if (rows[0]?.start === undefined)
    return { data, mark: { ...area, opacity: 0.3, interpolate: 'step', invalid: 'show' }, encoding: { x, y, y2 } };
  const sides = { x: { ...x, field: 'start' }, x2: { field: 'end' } };
  return { data, mark: { type: 'rect', ...style, opacity: 0.3 }, encoding: { ...sides, y, y2 } };
}

function legendOf(series: TimeSeries): LegendEntry[] {
  const shape = series.mark === 'line' && series.dashed ? 'dashed' : series.mark;
  return series.label ? [{ label: series.label, colour: series.colour, shape }] : [];
}
