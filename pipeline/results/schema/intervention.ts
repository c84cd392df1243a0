import { z } from 'zod';
import { date } from './values.ts';

export const interventionSchema = z.object({
  date: date.describe('When it took effect in most places.'),
  start: date.describe('When it took effect in the first place.'),
  end: date.describe('When it took effect in the last place.'),
  label: z.object({ en: z.string(), de: z.string() }),
});

export type Intervention = z.infer<typeof interventionSchema>;
