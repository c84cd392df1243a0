import type { NamedData } from 'vega-lite/types_unstable/data.js';
import type { LayerSpec, UnitSpec } from 'vega-lite/types_unstable/spec/index.js';
import type { LegendEntry } from './chart.ts';

export type Layer = LayerSpec<string> | UnitSpec<string>;

/** A layer's `data` for one of the spec's `datasets`. Vega-Lite would otherwise copy each row to parse its numbers. */
export const namedRows = (name: string): NamedData => ({ name, format: { parse: null } });

/** One part of a time chart: its rows, the layers that draw them, and what the legend says of it. */
export interface Drawing {
  dataset: string;
  rows: object[];
  layers: Layer[];
  legend: LegendEntry[];
}
