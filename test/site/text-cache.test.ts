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
import { hashOf, readCached, writeCached } from '../../src/site/text-cache.ts';

const key = hashOf('spec');
const svg = '<svg><text>東京</text></svg>';
let folder = '';

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'charts-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

test('gives back what was written, and leaves no draft', () => {
  expect(readCached(folder, key)).toBeNull();
  writeCached(folder, key, svg);
  expect(readCached(folder, key)).toBe(svg);
  expect(readdirSync(folder)).toEqual([key]);
});

test.each([0, 10, 40])('an entry cut to %i bytes is a miss', (length) => {
  writeCached(folder, key, svg);
  truncateSync(join(folder, key), length);
  expect(readCached(folder, key)).toBeNull();
});

test("another chart's entry under this name is a miss", () => {
  writeCached(folder, hashOf('other'), svg);
  copyFileSync(join(folder, hashOf('other')), join(folder, key));
  expect(readCached(folder, key)).toBeNull();
});

test('reading renews an entry', () => {
  writeCached(folder, key, svg);
  utimesSync(join(folder, key), 1000, 1000);
  readCached(folder, key);
  expect(statSync(join(folder, key)).mtimeMs).toBeGreaterThan(1e12);
});

test('a cache that cannot be written is only a miss', () => {
  const file = join(folder, 'file');
  writeFileSync(file, '');
  writeCached(file, key, svg);
  expect(readCached(file, key)).toBeNull();
});
