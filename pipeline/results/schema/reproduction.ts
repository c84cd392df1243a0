import { z } from 'zod';
import { daily } from './values.ts';

export const reproductionSchema = z.object({
  daily: z
    .object({ estimate: daily, standardError: daily, lower: daily, upper: daily })
    .describe("Fraser's estimate from counts as reported, by date of infection."),
});

export type Reproduction = z.infer<typeof reproductionSchema>;
