import { z } from 'zod';
import { date } from './values.ts';

export const SCHEMA_VERSION = 1;

export const sourceIdSchema = z.enum(['jhu', 'rki', 'who', 'custom']);

export const sourceSchema = z.object({
  id: sourceIdSchema,
  name: z.string(),
  credit: z.string().describe('Whom to credit for the counts.'),
  url: z.string().nullable(),
  licence: z.object({ name: z.string(), url: z.string().nullable() }).nullable(),
  dataDate: date.describe('The last day for which the source has case counts.'),
  status: z
    .enum(['current', 'late', 'archived'])
    .describe('`late`: newer data were due by the day of the build. `archived`: the source has ended for good.'),
  stale: z
    .object({ reason: z.string(), fetched: date })
    .nullable()
    .describe('Set when the download failed and the last good copy, fetched on that day, was used.'),
  warnings: z.array(
    z.object({ code: z.enum(['missing-icu', 'missing-file', 'rows-left-out', 'doubtful-input']), text: z.string() }),
  ),
});

export const regionSchema = z.object({
  id: z.string().describe('Lower-case ISO 3166, `world`, or a slug of the name.'),
  name: z.string(),
  population: z.number().positive().nullable(),
});

export type Source = z.infer<typeof sourceSchema>;
