import { extent, ticks } from 'd3-array';
import type { IndexEntry, SiteIndex } from '../../pipeline/results/schema/site-index.ts';
import { entryName } from '../i18n/names.ts';
import type { Language } from '../i18n/translate.ts';
import type { Chart } from './kit/chart.ts';
import { COLOURS } from './kit/colours.ts';
import { deltaInterval } from './kit/growth-view.ts';

export interface ComparisonOptions {
  measure: 'delta' | 'uc';
  /** The reports' paths. */
  paths: string[];
}

export interface ComparisonRow {
  name: string;
  value: number;
  lower: number;
  upper: number;
}

const ROW_HEIGHT = 17;
const NAME_WIDTH = 175;
const LONGEST_NAME = 23;

/** Largest first; regions without the figure are left out. */
export function comparisonRows(
  entries: IndexEntry[],
  measure: ComparisonOptions['measure'],
  language: Language,
): ComparisonRow[] {
  return entries
    .flatMap((entry) => {
      const { period, uc } = entry.growth ?? {};
      const name = entryName(entry, language);
      if (!period || !uc) return [];
      const [lower, upper] = deltaInterval(period);
      if (measure === 'delta') return { name, value: period.delta, lower, upper };
      if (!uc.perMillion) return [];
      const scale = uc.perMillion / uc.estimate;
      return { name, value: uc.perMillion, lower: uc.lower * scale, upper: uc.upper * scale };
    })
    .sort((a, b) => b.value - a.value);
}

const chart: Chart<SiteIndex, ComparisonOptions> = {
  name: 'growth-comparison',
  spec({ reports }, { language, width }, { measure, paths }) {
    const rows = comparisonRows(
      reports.filter(({ path }) => paths.includes(path)),
      measure,
      language,
    );
    const [low = 0, high = 0] = extent([0, ...rows.flatMap(({ lower, upper }) => [lower, upper])]);
    // Three labels fit. Given more, Vega would drop some, and the zero with them.
    const values = [3, 2, 1].map((count) => ticks(low, high, count)).find(({ length }) => length <= 3);
    const axis = { title: null, values, grid: true, format: measure === 'delta' ? '~%' : ',~f' };
    const y = {
      field: 'name',
      type: 'nominal',
      sort: null,
      axis: { title: null, grid: false, labelLimit: 0, labelExpr: `truncate(datum.label, ${LONGEST_NAME})` },
    } as const;
    const x = (field: string) => ({ field, type: 'quantitative', axis }) as const;
    return {
      width: width - NAME_WIDTH - 24,
      height: ROW_HEIGHT * rows.length,
      padding: { left: NAME_WIDTH, right: 24, top: 6, bottom: 24 },
      autosize: 'none',
      data: { values: rows },
      layer: [
        {
          mark: { type: 'rule', color: COLOURS.teal, strokeWidth: 2, opacity: 0.5 },
          encoding: { y, x: x('lower'), x2: { field: 'upper' } },
        },
        { mark: { type: 'circle', color: COLOURS.teal, size: 40, opacity: 1 }, encoding: { y, x: x('value') } },
        { data: { values: [{ zero: 0 }] }, mark: { type: 'rule', color: COLOURS.ink }, encoding: { x: x('zero') } },
      ],
    };
  },
};

export default chart;
