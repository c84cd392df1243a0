import { logger, parse, type Runtime, View, Warn } from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';
import { compactSvg } from './compact-svg.ts';

interface Template {
  runtime: Runtime;
  dataNames: string[];
}

const MAX_TEMPLATES = 200;
const templates = new Map<string, Template>();

/**
 * Draws a Vega-Lite spec. Specs that differ only in `datasets` and in the values of top-level `params` are compiled
 * once, which more than halves the cost of a chart. `id` must be unique within the page.
 */
export async function renderSvg(spec: TopLevelSpec, id: string): Promise<string> {
  const { datasets = {}, usermeta: _, params = [], ...rest } = spec;
  const blankParams = params.map((param) => (isConstant(param) ? { name: param.name } : param));
  const { runtime, dataNames } = templateOf({ ...rest, params: blankParams } as TopLevelSpec);

  // Vega logs its errors and carries on, which would publish an empty chart.
  const errors: unknown[] = [];
  const log = logger(Warn, undefined, (_method, level, [cause]) => level === 'ERROR' && errors.push(cause));
  const view = new View(runtime, { renderer: 'none', logger: log });
  for (const param of params) if (isConstant(param)) view.signal(param.name, param.value);
  for (const [name, rows] of Object.entries(datasets)) if (dataNames.includes(name)) view.data(name, rows);
  const svg = await view.toSVG();
  view.finalize();
  if (errors.length > 0) throw errors[0];
  return compactSvg(svg, id);
}

function isConstant(param: object): param is { name: string; value: unknown } {
  return 'value' in param && !('select' in param);
}

function templateOf(spec: TopLevelSpec): Template {
  const key = JSON.stringify(spec);
  const known = templates.get(key);
  if (known) return known;
  const compiled = compile(spec).spec;
  const template = { runtime: parse(compiled), dataNames: (compiled.data ?? []).map(({ name }) => name) };
  if (templates.size >= MAX_TEMPLATES) templates.clear();
  templates.set(key, template);
  return template;
}
