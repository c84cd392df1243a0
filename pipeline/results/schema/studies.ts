import { z } from 'zod';
import { SCHEMA_VERSION, sourceSchema } from './source.ts';
import { bayesianSirStudySchema } from './study-bayesian-sir.ts';
import { delayCorrelationStudySchema } from './study-delay-correlation.ts';
import { firstWaveStudySchema } from './study-first-wave.ts';
import { germanStatesStudySchema } from './study-german-states.ts';
import { identifiabilityStudySchema } from './study-identifiability.ts';
import { seirStudySchema } from './study-seir.ts';
import { sensitivityStudySchema } from './study-sensitivity.ts';

/** Each study's own fields, by its id. */
export const studySchemas = {
  seir: seirStudySchema,
  sensitivity: sensitivityStudySchema,
  'german-states': germanStatesStudySchema,
  'delay-correlation': delayCorrelationStudySchema,
  'first-wave': firstWaveStudySchema,
  identifiability: identifiabilityStudySchema,
  'bayesian-sir': bayesianSirStudySchema,
};

export type StudyId = keyof typeof studySchemas;

/** What every study's file begins with. */
export const studyHeadSchema = z.object({
  schemaVersion: z.literal(SCHEMA_VERSION),
  simulated: z.boolean().describe('True for the sample: no figure in the file is real.'),
  id: z.string(),
  source: sourceSchema.nullable().describe('Whose counts the study uses; null if it uses none.'),
});

export type StudyHead = z.infer<typeof studyHeadSchema>;
