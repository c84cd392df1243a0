import type * as Vega from 'vega';
import type * as VegaLite from 'vega-lite';
import { compactSvg } from './compact-svg.ts';

/** Draws a Vega-Lite spec. `id` must be unique within the page. */
export type RenderSvg = (spec: VegaLite.TopLevelSpec, id: string) => Promise<string>;

/** A spec without its rows and the values of its parameters, compiled. */
interface Template {
  runtime: Vega.Runtime;
  dataNames: string[];
  /** The signals that hold the axes' ticks. Null if a view of this template can draw only one chart. */
  tickSignals: string[] | null;
  /** An emptied view that waits for its next chart. */
  idle?: Canvas;
}

interface Canvas {
  view: Vega.View;
  /** Vega logs its errors and carries on, which would publish an empty chart. */
  errors: unknown[];
}

const MAX_TEMPLATES = 1000;

/**
 * Takes the libraries as arguments, because a browser loads other builds of them than Node does. Specs that differ only
 * in `datasets` and in the values of top-level `params` are compiled once, which more than halves the cost of a chart.
 */
export function svgRenderer(vega: typeof Vega, vegaLite: typeof VegaLite): RenderSvg {
  const templates = new Map<string, Template>();

  function templateOf(spec: VegaLite.TopLevelSpec): Template {
    const key = JSON.stringify(spec);
    const known = templates.get(key);
    if (known) return known;
    const compiled = vegaLite.compile(spec).spec;
    const dataNames = (compiled.data ?? []).map(({ name }) => name);
    const template = { runtime: vega.parse(compiled), dataNames, tickSignals: tickSignalsOf(compiled) };
    if (templates.size >= MAX_TEMPLATES) templates.clear();
    templates.set(key, template);
    return template;
  }

  function newCanvas({ runtime }: Template): Canvas {
    const errors: unknown[] = [];
    const logger = vega.logger(vega.Warn, undefined, (_method, level, [cause]) => {
      if (level === 'ERROR') errors.push(cause);
    });
    return { view: new vega.View(runtime, { renderer: 'none', logger }), errors };
  }

  return async ({ datasets = {}, usermeta: _, params = [], ...rest }, id) => {
    const blankParams = params.map((param) => (isConstant(param) ? { name: param.name } : param));
    const template = templateOf({ ...rest, params: blankParams } as VegaLite.TopLevelSpec);
    const canvas = template.idle ?? newCanvas(template);
    template.idle = undefined;

    const { view, errors } = canvas;
    const filled = Object.keys(datasets).filter((name) => template.dataNames.includes(name));
    for (const param of params) if (isConstant(param)) view.signal(param.name, param.value);
    for (const name of filled) view.data(name, datasets[name]);
    const svg = await view.toSVG();
    if (template.tickSignals && errors.length === 0) {
      // A tick that two charts share would keep its place in the SVG, and the bytes would depend on the chart before.
      for (const name of template.tickSignals) view.signal(name, []);
      for (const name of filled) view.data(name, []);
      await view.runAsync();
      template.idle = canvas;
    } else view.finalize();
    if (errors.length > 0) throw errors[0];
    return compactSvg(svg, id);
  };
}

/** A view can be used again if its size is fixed, and if nothing is left of a chart once its rows and ticks are gone. */
function tickSignalsOf({ autosize, axes = [], legends = [], marks = [] }: Vega.Spec): string[] | null {
  if (autosize !== 'none' || legends.length > 0 || marks.some(({ type }) => type === 'group')) return null;
  const signals = axes.flatMap(({ values }) => (values && 'signal' in values ? [values.signal] : []));
  return signals.length === axes.length && signals.every((signal) => /^\w+$/.test(signal)) ? signals : null;
}

function isConstant(param: object): param is { name: string; value: unknown } {
  return 'value' in param && !('select' in param);
}
