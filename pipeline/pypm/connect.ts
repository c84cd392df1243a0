import { sum } from 'd3-array';
import type { Arithmetic } from './arithmetic.ts';
import type { Connector, DeclaredDelay } from './model.ts';
import { numberOf, type State, schedule, stockOf, weightsOf } from './state.ts';

/** Runs one connector. Day 0 of a delay arrives in this same step, so later connectors see it. */
export function connect(connector: Connector, state: State, arithmetic: Arithmetic): void {
  const arriving = (name: string): number => stockOf(state, name).arrivals[0] ?? 0;
  const product = (names: string[]): number => names.reduce((total, name) => total * stockOf(state, name).size, 1);
  const send = (count: number, { to, delay }: { to: string; delay: DeclaredDelay }): void =>
    schedule(stockOf(state, to), arithmetic.divide(count, weightsOf(state, delay)));

  if (connector.kind === 'propagator') {
    const [count] = arithmetic.divide(arriving(connector.from), [numberOf(state, connector.fraction)]);
    send(count, connector);
  } else if (connector.kind === 'splitter') {
    const { from, branches, rest } = connector;
    const total = arriving(from);
    const counts = arithmetic.divide(
      total,
      branches.map(({ fraction }) => numberOf(state, fraction)),
    );
    for (const [index, branch] of branches.entries()) send(counts[index], branch);
    send(total - sum(counts), rest);
  } else if (connector.kind === 'multiplier') {
    const divisor = product(connector.over);
    const mean = (numberOf(state, connector.rate) * product(connector.times)) / divisor;
    send(arithmetic.produce(divisor > 0 ? mean : 0, numberOf(state, connector.p)), connector);
  } else {
    schedule(stockOf(state, connector.to), [(connector.kind === 'adder' ? 1 : -1) * arriving(connector.from)]);
  }
}
