import { max } from 'd3-array';
import { compactPath } from '../svg/compact-path.ts';

export const SPARKLINE_SIZE: [number, number] = [75, 22];

/** A path from zero to the largest value, broken where nothing is known. Empty if nothing is. */
export function sparklinePath(values: readonly (number | null)[]): string {
  const [width, height] = SPARKLINE_SIZE;
  const top = max(values, (value) => value) || 1;
  const points = values.map((value, index) => {
    if (value === null) return '';
    const x = (index * width) / Math.max(1, values.length - 1);
    const y = height * (1 - Math.max(0, value) / top);
    const starts = (values[index - 1] ?? null) === null;
    const isAlone = starts && (values[index + 1] ?? null) === null;
    // Closing a lone point makes the round end of the stroke show as a dot.
    return `${starts ? 'M' : 'L'}${x},${y}${isAlone ? 'Z' : ''}`;
  });
  return compactPath(points.join(''));
}
