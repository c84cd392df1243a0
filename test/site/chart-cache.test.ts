import {
  copyFileSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { hashOf, readChart, writeChart } from '../../src/site/chart-cache.ts';

const key = hashOf('spec');
const svg = '<svg><text>東京</text></svg>';
let folder = '';

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'charts-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

test('gives back what was written, and leaves no draft', () => {
  expect(readChart(folder, key)).toBeNull();
  writeChart(folder, key, svg);
  expect(readChart(folder, key)).toBe(svg);
  expect(readdirSync(folder)).toEqual([key]);
});

test.each([0, 10, 40])('an entry cut to %i bytes is a miss', (length) => {
  writeChart(folder, key, svg);
  truncateSync(join(folder, key), length);
  expect(readChart(folder, key)).toBeNull();
});

test("another chart's entry under this name is a miss", () => {
  writeChart(folder, hashOf('other'), svg);
  copyFileSync(join(folder, hashOf('other')), join(folder, key));
  expect(readChart(folder, key)).toBeNull();
});

test('reading renews an entry', () => {
  writeChart(folder, key, svg);
  utimesSync(join(folder, key), 1000, 1000);
  readChart(folder, key);
  expect(statSync(join(folder, key)).mtimeMs).toBeGreaterThan(1e12);
});

test('a cache that cannot be written is only a miss', () => {
  const file = join(folder, 'file');
  writeFileSync(file, '');
  writeChart(file, key, svg);
  expect(readChart(file, key)).toBeNull();
});
