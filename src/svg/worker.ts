import { renderSvg } from './render-svg.ts';

/** The spec comes as JSON, which the caller already has and which crosses threads faster than objects. */
export default function render({ json, id }: { json: string; id: string }): Promise<string> {
  return renderSvg(JSON.parse(json), id);
}
