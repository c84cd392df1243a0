import type { Responses } from './responses.ts';

const BISECTIONS = 60;
const LOG_GROWTH_RANGE = 5;

/** The transmission rate at which the contagious grow by `delta` a day in the steady state, with S/N = 1. */
export function alphaOfDelta(delta: number, { circulating }: Pick<Responses, 'circulating'>): number {
  const discount = 1 / (1 + delta);
  let discounted = 0;
  for (let age = circulating.length - 1; age >= 0; age--) discounted = circulating[age] + discounted * discount;
  return (1 + delta) / discounted;
}

/** The inverse. With the default delays, α = 0.4 gives δ = 0.1099. */
export function deltaOfAlpha(alpha: number, responses: Pick<Responses, 'circulating'>): number {
  let [low, high] = [-LOG_GROWTH_RANGE, LOG_GROWTH_RANGE];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (alphaOfDelta(Math.expm1(middle), responses) < alpha) low = middle;
    else high = middle;
  }
  return Math.expm1((low + high) / 2);
}
