import { part } from './page.ts';

/** A wide figure holds two drawings, of which the style sheet shows one. */
export function shownDrawing(figure: HTMLElement): SVGSVGElement {
  const drawings = [...figure.querySelectorAll<SVGSVGElement>('.chart svg')];
  return drawings.find((svg) => svg.getClientRects().length > 0) ?? part<SVGSVGElement>(figure, '.chart svg');
}
