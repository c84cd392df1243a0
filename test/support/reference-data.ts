import { join } from 'node:path';
import { describe } from 'vitest';

const folder = process.env.SPREADWATCH_REFERENCE_DATA;

/** A suite that needs the folder named by SPREADWATCH_REFERENCE_DATA. Read files in tests and hooks only. */
export const describeWithReferenceData = describe.skipIf(!folder);

/** `referencePath('feeds', 'WHO-COVID-19-global-data.csv')` */
export const referencePath = (...parts: string[]) => join(folder ?? '', ...parts);
