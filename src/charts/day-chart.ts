import type { TopLevelSpec } from 'vega-lite';
import type { ChartContext, ChartMeta } from './chart.ts';
import { COLOURS } from './colours.ts';
import { namedRows } from './drawing.ts';
import type { Daily } from './time-rows.ts';

/** A curve, with an interval around it if it has `lower` and `upper`. */
export interface DayCurve {
  values: Daily;
  lower?: Daily;
  upper?: Daily;
  colour: string;
  label: string;
  dashed?: boolean;
}

export interface DayChart {
  curves: DayCurve[];
  /** `first` is the day of each array's first value, and `step` the days to the next; later days than the last tick are left out. */
  x: { title: string; first: number; step?: number; ticks: number[] };
  y: { domain: [number, number]; format: string };
  /** Days to mark with a dotted line, and what the legend calls them. */
  marks?: { days: number[]; label: string };
}

const HEIGHT = 172;
const PADDING = { top: 10, right: 14, bottom: 39, left: 44 };

/** Curves over a count of days rather than over dates: lags, days since infection, days of a simulation. */
export function dayChart(context: ChartContext, { curves, x, y, marks }: DayChart): TopLevelSpec {
  const lastDay = x.ticks[x.ticks.length - 1];
  const step = x.step ?? 1;
  const day = { field: 'day', type: 'quantitative' } as const;
  const rowsOf = ({ values, lower, upper }: DayCurve): object[] =>
    values
      .slice(0, (lastDay - x.first) / step + 1)
      .map((value, i) => ({ day: x.first + i * step, value, lower: lower?.[i], upper: upper?.[i] }));
  const meta: ChartMeta = {
    legend: [
      ...curves.map(({ label, colour, dashed }) => ({ label, colour, shape: dashed ? 'dashed' : 'line' }) as const),
      ...(marks ? [{ label: marks.label, colour: COLOURS.muted, shape: 'rule' } as const] : []),
    ],
  };
  const xEncoding = {
    ...day,
    scale: { domain: [x.ticks[0], lastDay], nice: false },
    axis: { title: x.title, values: x.ticks, format: 'd' },
  };
  const yOf = (field: string): object => ({
    field,
    type: 'quantitative',
    stack: null,
    scale: { domain: { expr: 'yDomain' }, nice: false },
    axis: { title: null, format: y.format, tickCount: 4 },
  });
  const layers = curves.flatMap(({ lower, colour, dashed }, index) => {
    const data = namedRows(`curve${index}`);
    const style = { color: colour, clip: true };
    const line = {
      data,
      mark: { type: 'line', ...style, ...(dashed && { strokeDash: [4, 4] }) },
      encoding: { x: xEncoding, y: yOf('value') },
    };
    const band = {
      data,
      mark: { type: 'area', ...style, opacity: 0.22 },
      encoding: { x: xEncoding, y: yOf('upper'), y2: { field: 'lower' } },
    };
    return lower ? [band, line] : [line];
  });
  const rules = (marks ? [marks] : []).map(({ days }) => ({
    data: { values: days.map((value) => ({ day: value })) },
    mark: { type: 'rule', strokeDash: [2, 3] },
    encoding: { x: xEncoding },
  }));
  return {
    width: context.width - PADDING.left - PADDING.right,
    height: HEIGHT,
    padding: PADDING,
    autosize: 'none',
    usermeta: meta,
    datasets: Object.fromEntries(curves.map((curve, index) => [`curve${index}`, rowsOf(curve)])),
    params: [{ name: 'yDomain', value: y.domain }],
    layer: [...rules, ...layers],
  } as TopLevelSpec;
}
