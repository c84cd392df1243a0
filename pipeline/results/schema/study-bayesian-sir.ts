import { z } from 'zod';
import { regionSchema } from './source.ts';
import { date, nonNegativeDaily } from './values.ts';

const band = z.object({ median: nonNegativeDaily, lower: nonNegativeDaily, upper: nonNegativeDaily });
const counts = band.extend({ observed: nonNegativeDaily }).describe('New per day, with the 95% predictive band.');

export const bayesianSirStudySchema = z.object({
  assumedRatio: z.number().positive(),
  chains: z.int(),
  largestRHat: z.number().describe('A fit has converged if every R-hat is below this.'),
  fits: z.array(
    z.object({
      region: regionSchema,
      dates: z.array(date),
      converged: z.boolean(),
      steps: z.int().describe('Of each chain, after its warm-up.'),
      acceptance: z.number(),
      parameters: z.array(
        z.object({
          name: z.enum([
            'betaBefore',
            'betaAfter',
            'changeDay',
            'changeWidth',
            'delayDays',
            'observedFraction',
            'initiallyInfected',
            'caseDispersion',
            'deathDispersion',
          ]),
          median: z.number().describe('`changeDay` counts from the first date; `delayDays` is 1 / γ.'),
          lower: z.number().describe('Of the 95% credible interval.'),
          upper: z.number(),
          rHat: z.number().nullable(),
          effectiveDraws: z.number().nullable(),
        }),
      ),
      cases: counts,
      deaths: counts,
      reproduction: band.describe('β / γ, with its 95% credible band.'),
    }),
  ),
});

export type BayesianSirStudy = z.infer<typeof bayesianSirStudySchema>;
