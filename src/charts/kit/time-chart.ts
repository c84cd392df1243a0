import { max, min } from 'd3-array';
import type { TopLevelSpec } from 'vega-lite';
import { dayOf } from '../../../pipeline/series/day.ts';
import { countsText } from '../../i18n/counts.ts';
import { translator } from '../../i18n/translate.ts';
import type { ChartContext, ChartMeta } from './chart.ts';
import { COLOURS } from './colours.ts';
import { timeTicks } from './time-axis.ts';
import { cutOffLayer, eventLayers, eventLegend, eventRows, type TimeEvents } from './time-events.ts';
import { daysPerPoint, MS_PER_DAY, type Span, windowOf } from './time-rows.ts';
import { type Layer, layerOf, legendEntryOf, type Row, rowsOf, type TimeSeries } from './time-series.ts';
import { countLogScale, linearScale, logScale, numberLabel, type ValueScale } from './value-axis.ts';

export interface TimeChart {
  /** Every calendar day. */
  dates: readonly string[];
  span: Span;
  /** Drawn in this order. */
  series: TimeSeries[];
  y?: ValueAxis;
  events?: TimeEvents[];
  /** Layers of your own, with quantitative x in milliseconds. Put their rows in `datasets`. */
  layers?: Layer[];
  datasets?: Record<string, object[]>;
}

export interface ValueAxis {
  scale?: 'linear' | 'log';
  /** `count` has whole numbers as ticks, and keeps zero on a log scale. `percent` shows 0.03 as 3%. */
  format?: 'count' | 'number' | 'percent';
  /** The axis reaches at least this far… */
  include?: number[];
  /** …and no further than this. What lies beyond is cut off. */
  limits?: [number, number];
  /** A level to draw a line at. */
  reference?: number;
}

const HEIGHT = 172;

/** Daily arrays over time: cut to the span, thinned to the width, and compiled once for all regions. */
export function timeChart(context: ChartContext, chart: TimeChart): TopLevelSpec {
  const { dates, series, y = {}, events = [] } = chart;
  const { language } = context;
  const padding = { top: 15, right: 14, bottom: 34, left: language === 'de' ? 52 : 40 };
  const width = context.width - padding.left - padding.right;
  const window = windowOf(dates, context.range ?? chart.span);
  const firstDay = dayOf(dates[0]);
  const [from, to] = window.map((index) => firstDay + index);
  const xDomain: [number, number] = [(from - 0.5) * MS_PER_DAY, (to + 0.5) * MS_PER_DAY];
  const xTicks = timeTicks(from, to, width, language);

  const scaleName = context.scale ?? y.scale ?? 'linear';
  const allRows = series.map((one) => rowsOf(one, firstDay, window, daysPerPoint(window, context.width)));
  const scale = valueScale(allRows.flatMap(valuesOf), scaleName, y);
  const datasets: Record<string, object[]> = { ...chart.datasets };
  const layers: Layer[] = [];
  const meta: Required<ChartMeta> = {
    legend: [],
    time: {
      extent: [dates[0], dates[dates.length - 1]],
      shown: [dates[window[0]], dates[window[1]]],
      scale: scaleName,
      format: y.format === 'percent' ? 'percent' : 'number',
      series: [],
    },
  };

  series.forEach((one, index) => {
    const dataset = `series${index}`;
    const rows = allRows[index];
    const overflows = valuesOf(rows).some((value) => value < scale.domain[0] || value > scale.domain[1]);
    datasets[dataset] =
      scale.type === 'log' && overflows ? rows.map((row) => positive(row, scale.domain[0] / 100)) : rows;
    layers.push(layerOf(one, dataset, rows, overflows));
    if (rows.length === 0) return;
    meta.legend.push(...legendEntryOf(one));
    if (one.label) meta.time.series.push({ dataset, label: one.label });
  });
  events.forEach((group, index) => {
    const rows = eventRows(group, xDomain, (xDomain[1] - xDomain[0]) / width);
    if (rows.length === 0) return;
    datasets[`events${index}`] = rows;
    layers.push(...eventLayers(group, `events${index}`, rows));
    meta.legend.push(...eventLegend(group));
  });
  const cutOff = allRows
    .filter((_, index) => series[index].mark === 'bars')
    .flat()
    .filter(({ value }) => (value ?? 0) > scale.domain[1]);
  if (cutOff.length > 0) {
    datasets.cutOff = cutOff;
    layers.push(cutOffLayer('cutOff'));
    meta.legend.push({ label: translator(countsText, language)('cutOff'), colour: COLOURS.ink, shape: 'arrow' });
  }
  if (y.reference !== undefined) layers.push(referenceLayer(y.reference));

  return {
    width,
    height: HEIGHT,
    padding,
    autosize: 'none',
    usermeta: meta,
    datasets,
    params: [
      { name: 'xDomain', value: xDomain },
      { name: 'xTicks', value: xTicks.values },
      { name: 'xLabels', value: xTicks.labels },
      { name: 'yDomain', value: scale.domain },
      { name: 'yTicks', value: scale.ticks },
    ],
    layer: [
      axesLayer(scale, y.format === 'percent' ? "format(datum.value, '~%')" : numberLabel(language)),
      ...layers,
      ...(chart.layers ?? []),
    ],
  } as TopLevelSpec;
}

function valuesOf(rows: Row[]): number[] {
  const values: number[] = [];
  for (const { value, lower, upper } of rows) {
    if (typeof value === 'number') values.push(value);
    if (typeof lower === 'number') values.push(lower);
    if (typeof upper === 'number') values.push(upper);
  }
  return values;
}

function valueScale(values: number[], name: 'linear' | 'log', axis: ValueAxis): ValueScale {
  const { format, include = [], limits = [-Infinity, Infinity], reference } = axis;
  const limited = values.map((value) => Math.min(limits[1], Math.max(limits[0], value)));
  const shown = [...limited, ...include, ...(reference === undefined ? [] : [reference])];
  const high = max(shown) ?? 1;
  if (name === 'linear') return linearScale(min(shown) ?? 0, high, format === 'count');
  const low = min(shown.filter((value) => value > 0));
  if (format === 'count' && (min(shown) ?? 0) < 10) return countLogScale(high);
  return low === undefined ? logScale(0.1, 1) : logScale(low, high);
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

/** Draws nothing itself, and defines the scales and axes that all layers share. */
function axesLayer({ type }: ValueScale, yLabel: string): Layer {
  const field = { field: 'none', type: 'quantitative', title: null } as const;
  const fixed = { nice: false, ...(type !== 'log' && { zero: false }) };
  const everyTick = { labelOverlap: false, labelFlush: false, tickCount: 100 };
  return {
    data: { values: [] },
    mark: 'rule',
    encoding: {
      x: {
        ...field,
        scale: { domain: { expr: 'xDomain' }, nice: false, zero: false },
        axis: { ...everyTick, values: { expr: 'xTicks' }, labelExpr: 'xLabels[datum.value]', labelLineHeight: 12 },
      },
      y: {
        ...field,
        scale: { type, domain: { expr: 'yDomain' }, ...fixed },
        axis: { ...everyTick, values: { expr: 'yTicks' }, labelExpr: yLabel },
      },
    },
  };
}

function referenceLayer(level: number): Layer {
  const encoding = { y: { field: 'level', type: 'quantitative' } } as const;
  return { data: { values: [{ level }] }, mark: { type: 'rule', color: COLOURS.ink }, encoding };
}
