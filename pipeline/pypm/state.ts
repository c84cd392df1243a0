import { type Delay, delayWeights } from './delay.ts';
import type { DeclaredDelay, Model, Value } from './model.ts';

export interface Stock {
  size: number;
  /** Who arrives in the next step, the one after, and so on. */
  arrivals: number[];
  /** Arrived but not yet reported. */
  backlog: number;
}

/** A model in mid-run. */
export interface State {
  stocks: Map<string, Stock>;
  parameters: Map<string, number>;
  /** Emptied whenever a parameter changes. */
  weights: Map<DeclaredDelay, number[]>;
}

export function initialState(model: Model): State {
  const state: State = { stocks: new Map(), parameters: new Map(Object.entries(model.parameters)), weights: new Map() };
  for (const { name, initial } of model.populations) {
    if (state.stocks.has(name)) throw new RangeError(`The population "${name}" is declared twice.`);
    state.stocks.set(name, { size: numberOf(state, initial), arrivals: [], backlog: 0 });
  }
  return state;
}

export function stockOf(state: State, name: string): Stock {
  const stock = state.stocks.get(name);
  if (!stock) throw new RangeError(`The model has no population "${name}".`);
  return stock;
}

export function numberOf(state: State, value: Value): number {
  const number = typeof value === 'number' ? value : state.parameters.get(value);
  if (number === undefined) throw new RangeError(`The model has no parameter "${value}".`);
  return number;
}

export function weightsOf(state: State, declared: DeclaredDelay): number[] {
  const known = state.weights.get(declared);
  if (known) return known;
  const { kind, ...values } = declared;
  const numbers = Object.entries<Value>(values).map(([key, value]) => [key, numberOf(state, value)]);
  const weights = delayWeights({ kind, ...Object.fromEntries(numbers) } as Delay);
  state.weights.set(declared, weights);
  return weights;
}

export function schedule({ arrivals }: Stock, counts: number[]): void {
  counts.forEach((count, day) => {
    arrivals[day] = (arrivals[day] ?? 0) + count;
  });
}
