import { compactPath, roundNumbers } from './compact-path.ts';
import { TEXT_SIZE } from './text-size.ts';

const TEXT_WITH_QUOTES = />[^<"]*"[^<]*</g;
const INVISIBLE = [
  /<path class="(?:background|foreground)"(?![^>]* (?:fill|stroke)=)[^>]*\/>/g,
  /<text [^>]* opacity="0"[^>]*>.*?<\/text>/g,
  /<(?:line|path) [^>]* opacity="0"[^>]*\/>/g,
];
const NEEDLESS =
  / (?:class|role|aria-[\w-]*|pointer-events|font-family|version|xmlns[\w:]*|stroke-miterlimit)="[^"]*"/g;
const DEFAULTS = / (?:opacity="1"|stroke-width="1"|text-anchor="start"|transform="translate\(0,0\)")/g;
const SIZE_IN_PIXELS = /^<svg width="[^"]*" height="[^"]*"/;
/** The attributes that `compactValue` may change: three by their name, references, and whatever has a long number. */
const COMPACTABLE = / (d|id|font-size|[\w:-]+(?=="(?:url\(#|[^"]*(?:\.\d{3}|\de-\d))))="([^"]*)"/g;

/** Vega's SVG without its boilerplate, sized by the page instead of in pixels. */
export function compactSvg(svg: string, id: string): string {
  const ids = new Map<string, string>();
  // Vega numbers clip paths across all the charts that a process has drawn.
  const rename = (name: string): string => {
    if (!ids.has(name)) ids.set(name, `${id}-${ids.size}`);
    return ids.get(name) as string;
  };
  // Vega escapes `<` and `>` in text, but not `"`. Once that is done too, the patterns can meet only real attributes.
  const escaped = svg.replace(TEXT_WITH_QUOTES, (text) => text.replaceAll('"', '&quot;'));
  const compact = [...INVISIBLE, NEEDLESS, DEFAULTS]
    .reduce((text, pattern) => text.replace(pattern, ''), escaped)
    .replace(SIZE_IN_PIXELS, '<svg')
    .replaceAll(` font-size="${TEXT_SIZE}px"`, '')
    .replace(COMPACTABLE, (_, name: string, value: string) => ` ${name}="${compactValue(name, value, rename)}"`);
  return withoutBareGroups(compact);
}

function compactValue(name: string, value: string, rename: (id: string) => string): string {
  if (name === 'd') return compactPath(value);
  if (name === 'id') return rename(value);
  if (value.startsWith('url(#')) return `url(#${rename(value.slice(5, -1))})`;
  return roundNumbers(name === 'font-size' ? `${Number.parseFloat(value) / TEXT_SIZE}em` : value);
}

function withoutBareGroups(svg: string): string {
  const isBare: boolean[] = [];
  return svg.replace(/<g(?: [^>]*)?>|<\/g>/g, (tag) => {
    if (tag.endsWith('/>')) return '';
    if (tag === '</g>') return isBare.pop() ? '' : tag;
    isBare.push(tag === '<g>');
    return tag === '<g>' ? '' : tag;
  });
}
