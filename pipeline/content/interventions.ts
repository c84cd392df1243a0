import { z } from 'zod';
import { interventionSchema } from '../results/schema/intervention.ts';

/** `rki` or `jhu/de`: a source, or one of its regions. */
const scope = z.string().regex(/^(jhu|rki|who|custom)(\/[^/\s]+)?$/, 'expected a source, or source/region');
const { date } = interventionSchema.shape;

const entrySchema = z
  .strictObject({
    reports: z.array(scope).min(1),
    date,
    start: date.optional(),
    end: date.optional(),
    label: z.union([z.string(), z.strictObject({ en: z.string(), de: z.string() })]),
  })
  .refine(({ date, start = date, end = date }) => start <= date && date <= end, 'expected start ≤ date ≤ end');

export const interventionsFileSchema = z.strictObject({ interventions: z.array(entrySchema).default([]) });

export type InterventionEntry = z.infer<typeof entrySchema>;

export function interventionsOf(
  entries: InterventionEntry[],
  source: string,
  region: string,
): z.infer<typeof interventionSchema>[] {
  return entries
    .filter(({ reports }) => reports.includes(source) || reports.includes(`${source}/${region}`))
    .map(({ date, start = date, end = date, label }) => ({
      date,
      start,
      end,
      label: typeof label === 'string' ? { en: label, de: label } : label,
    }));
}
