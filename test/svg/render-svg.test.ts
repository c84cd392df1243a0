import { range } from 'd3-array';
import { DOMParser } from 'linkedom';
import * as vega from 'vega';
import * as vegaLite from 'vega-lite';
import { expect, test, vi } from 'vitest';
import { type Day, isoDate } from '../../pipeline/domain/day.ts';
import { timeChart } from '../../src/charts/time-chart.ts';
import { svgRenderer } from '../../src/svg/render-svg.ts';
import { renderSvg } from '../support/render-svg.ts';

function labelled(text, top = 10) {
  return {
    width: 100,
    height: 100,
    padding: 0,
    autosize: 'none',
    background: '',
    datasets: { rows: [{ text, y: 5 }] },
    params: [{ name: 'yDomain', value: [0, top] }],
    data: { name: 'rows' },
    mark: { type: 'text', clip: true, fontSize: 6, baseline: 'alphabetic' },
    encoding: {
      text: { field: 'text' },
      y: { field: 'y', type: 'quantitative', axis: null, scale: { domain: { expr: 'yDomain' } } },
    },
  };
}

test('a compiled spec is reused without a trace of earlier data, parameters or ids', async () => {
  const first = await renderSvg(labelled('first'), 'a');
  const second = await renderSvg(labelled('second', 20), 'a');
  expect(first).toMatch(/translate\(\d+,50\)[^>]*>first</);
  expect(second).toMatch(/translate\(\d+,75\)[^>]*>second</);
  expect(second).not.toContain('first');
  expect(await renderSvg(labelled('first'), 'a')).toBe(first);
});

test("a time chart's bytes do not depend on the charts that its view drew before", async () => {
  const spec = (first: Day, top: number) =>
    timeChart(
      { language: 'en', width: 360 },
      {
        dates: range(100).map((day) => isoDate(first + day)),
        span: 'all',
        series: [{ mark: 'line', colour: 'red', values: range(100).map((day) => (top * day) / 99) }],
      },
    );
  // The two share some ticks on both axes, and the first has rows and ticks that the second lacks.
  const [before, after] = [() => spec(19_040, 8), () => spec(19_000, 4)];
  const alone = await svgRenderer(vega, vegaLite)(after(), 'a');
  const render = svgRenderer(vega, vegaLite);
  const drawn = vi.spyOn(vega.View.prototype, 'toSVG');
  await render(before(), 'a');
  expect(await render(after(), 'a')).toBe(alone);
  expect(drawn.mock.contexts[1]).toBe(drawn.mock.contexts[0]);
  expect(await Promise.all([render(before(), 'a'), render(after(), 'a')])).toContain(alone);
});

test('the page sets the size, and clip paths take the id given', async () => {
  const svg = await renderSvg(labelled('x'), 'mine');
  expect(svg).toMatch(/^<svg viewBox="0 0 100 100">/);
  expect(svg).toContain('font-size="0.5em"');
  expect(svg).toContain('clip-path="url(#mine-0)"');
  expect(svg).toContain('<clipPath id="mine-0">');
  expect(svg).not.toMatch(/class=|role=|<g>/);
});

test.each([
  '<script>alert(1)</script>',
  'A & B',
  '" class="x" 1.23456',
  'a d="1.23456" id="b" opacity="1"',
  '</g><g>',
  '東京',
])('%s stays text', async (name) => {
  const svg = new DOMParser().parseFromString(await renderSvg(labelled(name), 'a'), 'image/svg+xml');
  expect(Array.from(svg.querySelectorAll('text'), (text) => text.textContent)).toEqual([name]);
});

test('an error inside Vega fails the chart', async () => {
  const broken = { ...labelled('x'), transform: [{ calculate: 'datum.no.such.field', as: 'y' }] };
  await expect(renderSvg(broken, 'a')).rejects.toThrow(/undefined/);
});
