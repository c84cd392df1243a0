import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compactPath, roundNumbers } from '../../src/svg/compact-path.ts';

function endOf(path) {
  let [x, y] = [0, 0];
  for (const [, command, rest] of path.matchAll(/([Mlhv])([^Mlhvz]*)/g)) {
    const [a, b] = rest.match(/-?[\d.]+/g).map(Number);
    if (command === 'M') [x, y] = [a, b];
    if (command === 'l') [x, y] = [x + a, y + b];
    if (command === 'h') x += a;
    if (command === 'v') y += a;
  }
  return [x, y];
}

test('steps are relative, and level runs are joined', () => {
  expect(compactPath('M0,10.04L5.51,10L9,10L9,2L9.5,1.5Z')).toBe('M0 10h9v-8l.5-.5z');
});

test('a level run that turns back keeps its far end', () => {
  expect(compactPath('M0,0L9,0L4,0')).toBe('M0 0h9h-5');
});

test('a gap in a line stays a gap', () => {
  expect(compactPath('M0,1L2,1M5,1L7,1')).toBe('M0 1h2M5 1h2');
});

test('other paths are only rounded', () => {
  expect(compactPath('M2.7386,0A2.7386,2.7386,0,1,1,-2.7386,0')).toBe('M2.74,0A2.74,2.74,0,1,1,-2.74,0');
  expect(roundNumbers('translate(1.4210854715202004e-14,3)')).toBe('translate(0,3)');
});

test('rounding errors do not add up along a line', () => {
  const coordinate = fc.integer({ min: -400_000, max: 400_000 }).map((value) => value / 1000);
  fc.assert(
    fc.property(fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 300, size: 'max' }), (points) => {
      const end = endOf(compactPath(`M${points.join('L')}`));
      for (const axis of [0, 1]) expect(Math.abs(end[axis] - points.at(-1)[axis])).toBeLessThan(0.0501);
    }),
  );
});
