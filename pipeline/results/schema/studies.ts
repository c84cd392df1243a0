import type { z } from 'zod';

export const studySchemas: Record<string, z.ZodObject> = {};
