import { mean } from 'd3-array';

/** A local minimum of `cost`, by Nelder and Mead's simplex. `steps` are the first simplex's sides. */
export function minimise(cost: (point: number[]) => number, start: number[], steps: number[], rounds: number): number[] {
  const vertex = (point: number[]) => {
    const value = cost(point);
    return { point, value: Number.isNaN(value) ? Number.MAX_VALUE : Math.min(value, Number.MAX_VALUE) };
  };
  let simplex = [start, ...steps.map((step, i) => start.with(i, start[i] + step))].map(vertex);
  const last = start.length;
  for (let round = 0; round < rounds; round++) {
    simplex.sort((a, b) => a.value - b.value);
    const [best, worst, others] = [simplex[0], simplex[last], simplex.slice(0, last)];
    const centre = start.map((_, i) => mean(others, ({ point }) => point[i]) ?? 0);
    const along = (factor: number) => vertex(centre.map((value, i) => value + factor * (value - worst.point[i])));
    const reflected = along(1);
    if (reflected.value < best.value) {
      const expanded = along(2);
      simplex[last] = expanded.value < reflected.value ? expanded : reflected;
    } else if (reflected.value < simplex[last - 1].value) simplex[last] = reflected;
    else {
      const contracted = along(-0.5);
      if (contracted.value < worst.value) simplex[last] = contracted;
      else simplex = simplex.map(({ point }) => vertex(point.map((value, i) => (value + best.point[i]) / 2)));
    }
  }
  return simplex.reduce((a, b) => (b.value < a.value ? b : a)).point;
}
