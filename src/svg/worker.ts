import pLimit from 'p-limit';
import * as vega from 'vega';
import * as vegaLite from 'vega-lite';
import { cached, hashOf } from '../../pipeline/io/cache.ts';
import { svgRenderer } from './render-svg.ts';

export { drawPng } from './draw-png.ts';

const renderSvg = svgRenderer(vega, vegaLite);
/** Charts that took turns would each need a view, and their garbage would live long enough to be costly. */
const oneAtATime = pLimit(1);

/** What a drawing thread does: it turns the JSON of a spec into SVG, unless the cache has that already. */
export default function draw(json: string): Promise<string> {
  const { SPREADWATCH_CACHE, SPREADWATCH_CODE_VERSION } = process.env;
  const digest = hashOf([Buffer.from(json)]);
  const render = (): Promise<string> => oneAtATime(() => renderSvg(JSON.parse(json), `c${digest.slice(0, 8)}`));
  if (!SPREADWATCH_CACHE) return render();
  return cached(SPREADWATCH_CACHE, [SPREADWATCH_CODE_VERSION, vega.version, vegaLite.version, digest], render);
}
