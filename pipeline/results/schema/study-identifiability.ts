import { z } from 'zod';

const size = z.number().nonnegative();

const epidemic = z.object({
  observedFraction: size,
  observed: z.array(size).describe('All cases seen, as a share of the population, by day.'),
  susceptible: z.array(size).describe('As a share of the population.'),
  beta: z.array(z.number()),
});

const twin = epidemic.extend({
  largestDifference: size.describe('From the cases of `hidden` after the shift, as a share of their final total.'),
});

export const identifiabilityStudySchema = z.object({
  model: z.object({ population: size, beta: size, rate: size, shiftDays: z.int(), days: z.int() }),
  hidden: epidemic.describe('Mostly unseen, and ended by immunity.'),
  exact: twin.describe('Fully seen, and ended by a falling β. It runs `shiftDays` ahead.'),
  approximate: twin.describe('The same with `sigmoid` for β.'),
  sigmoid: z.object({ before: z.number(), after: z.number(), midpoint: z.number(), width: z.number() }),
});

export type IdentifiabilityStudy = z.infer<typeof identifiabilityStudySchema>;
