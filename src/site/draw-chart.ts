import type { TopLevelSpec } from 'vega-lite';
import { drawDirectly } from '../svg/direct/draw.ts';
import { hashOf, readCached, writeCached } from './text-cache.ts';

const CODE_VERSION = process.env.SPREADWATCH_CODE_VERSION ?? '';
const CACHE = CODE_VERSION && process.env.SPREADWATCH_CHART_CACHE;

/** The SVG of a spec: drawn directly if it is plain, and otherwise from the cache or by Vega. */
export async function drawChart(spec: TopLevelSpec): Promise<string> {
  const json = JSON.stringify(spec);
  const id = `c${hashOf(json).slice(0, 8)}`;
  const direct = drawDirectly(spec, id);
  if (direct !== null) return direct;

  const key = hashOf(CODE_VERSION, json);
  const cached = CACHE ? readCached(CACHE, key) : null;
  if (cached !== null) return cached;

  const { renderSvg } = await import('../svg/render-svg.ts');
  // A copy, because Vega writes into its rows.
  const svg = await renderSvg(JSON.parse(json), id);
  if (CACHE) writeCached(CACHE, key, svg);
  return svg;
}
