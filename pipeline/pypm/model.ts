import { z } from 'zod';

// A model is plain data (Karlen 2020, section 2), apart from the arithmetic that runs it.

export const MODEL_FORMAT = 1;

/** A number, or the name of a parameter. */
const value = z.union([z.number(), z.string()]);
const name = z.string().min(1);

const delay = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('none') }),
  z.strictObject({ kind: z.literal('normal'), mean: value, sd: value }),
  z.strictObject({ kind: z.literal('uniform'), mean: value, halfWidth: value }),
  z.strictObject({ kind: z.literal('erlang'), mean: value, stages: value }),
]);

const branch = z.strictObject({ to: name, fraction: value, delay });

const connector = z.discriminatedUnion('kind', [
  /** A fraction of those who arrive in `from` go on to `to`. */
  branch.extend({ kind: z.literal('propagator'), from: name }),
  /** Those who arrive in `from` each take one branch, or else the way of the `rest`. */
  z.strictObject({
    kind: z.literal('splitter'),
    from: name,
    branches: z.array(branch).min(1),
    rest: branch.omit({ fraction: true }),
  }),
  /** `rate` × the sizes of `times` ÷ the sizes of `over` arrive in `to`; simulated with a variance of mean ÷ `p`. */
  z.strictObject({
    kind: z.literal('multiplier'),
    to: name,
    rate: value,
    times: z.array(name),
    over: z.array(name),
    p: value,
    delay,
  }),
  /** Those who arrive in `from` are at once added to, or taken from, `to`. */
  z.strictObject({ kind: z.enum(['adder', 'subtractor']), from: name, to: name }),
]);

const population = z.strictObject({
  name,
  initial: value,
  /** In simulations: the least shares of today's and of the backlog to be reported, and the weekdays as bits. */
  reporting: z.strictObject({ noise: value, backlog: value, days: value }).optional(),
});

/** An event on `day` first shows on the day after. */
const event = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('transition'), day: z.int().min(0), parameter: name, value }),
  z.strictObject({ kind: z.literal('injection'), day: z.int().min(0), to: name, number: value }),
]);

export const modelSchema = z.strictObject({
  format: z.literal(MODEL_FORMAT),
  name: z.string(),
  parameters: z.record(name, z.number()),
  populations: z.array(population),
  /** Run in this order, each day. */
  connectors: z.array(connector),
  events: z.array(event),
  /** Day 0 is the steady state reached by growing `population` from `seed` to `target`; `reset` start afresh. */
  boot: z
    .strictObject({ population: name, seed: z.number().positive(), target: value, reset: z.array(name) })
    .nullable(),
  /** Of day 0, for reporting days. Monday is 0. */
  firstWeekday: z.int().min(0).max(6),
});

export type Model = z.infer<typeof modelSchema>;
export type Value = z.infer<typeof value>;
export type DeclaredDelay = z.infer<typeof delay>;
export type Connector = z.infer<typeof connector>;
export type ModelEvent = z.infer<typeof event>;
export type Population = z.infer<typeof population>;
