import { compactPath, roundNumbers } from './compact-path.ts';
import { TEXT_SIZE } from './text-size.ts';

const INVISIBLE = [
  /<path class="(?:background|foreground)"(?![^>]* (?:fill|stroke)=)[^>]*\/>/g,
  /<text [^>]* opacity="0"[^>]*>.*?<\/text>/g,
  /<(?:line|path) [^>]* opacity="0"[^>]*\/>/g,
];
const NEEDLESS = /^(?:class|role|aria-.*|pointer-events|font-family|version|xmlns.*|stroke-miterlimit)$/;
const DEFAULTS = new Set(['opacity=1', 'stroke-width=1', 'text-anchor=start', 'transform=translate(0,0)']);

/**
 * Vega's SVG without its boilerplate, sized by the page instead of in pixels. Vega escapes `<`, `>` and `"` in text and
 * in attributes, so the patterns here meet only real tags.
 */
export function compactSvg(svg: string, id: string): string {
  const ids = new Map<string, string>();
  // Vega numbers clip paths across all the charts that a process has drawn.
  const rename = (name: string): string => {
    if (!ids.has(name)) ids.set(name, `${id}-${ids.size}`);
    return ids.get(name) as string;
  };
  const visible = INVISIBLE.reduce((text, pattern) => text.replace(pattern, ''), svg);
  const compact = visible.replace(/<(\w+) ([^>]*?)(\/?)>/g, (_, tag: string, attributes: string, end: string) => {
    let kept = '';
    for (const [, name = '', value = ''] of attributes.matchAll(/([\w:-]+)="([^"]*)"/g)) {
      const short = compactAttribute(tag, name, value, rename);
      if (short !== null) kept += ` ${name}="${short}"`;
    }
    return `<${tag}${kept}${end}>`;
  });
  return withoutBareGroups(compact);
}

function compactAttribute(tag: string, name: string, value: string, rename: (id: string) => string): string | null {
  if (name === 'd') return compactPath(value);
  if (NEEDLESS.test(name) || DEFAULTS.has(`${name}=${value}`)) return null;
  if (tag === 'svg' && (name === 'width' || name === 'height')) return null;
  if (name === 'id') return rename(value);
  if (value.startsWith('url(#')) return `url(#${rename(value.slice(5, -1))})`;
  if (name !== 'font-size') return roundNumbers(value);
  const size = Number.parseFloat(value);
  return size === TEXT_SIZE ? null : roundNumbers(`${size / TEXT_SIZE}em`);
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
