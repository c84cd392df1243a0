import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { listFiles } from '../../io/folders.ts';
import { STUDIES } from '../../studies/list.ts';
import { studyHeadSchema } from '../../studies/schema.ts';
import { placeSchema, placesSchema } from '../schema/place.ts';
import { reportSchema } from '../schema/report.ts';
import { indexSchema, type SiteIndex } from '../schema/site-index.ts';
import { statusSchema } from '../schema/status.ts';
import { trackRecordSchema } from '../schema/track-record.ts';
import { updatesSchema } from '../schema/updates.ts';
import { latestCsv } from './latest-csv.ts';
import { DATA_PATH, LATEST_PATH } from './paths.ts';

/** Writes the index, its figures as a table, and a JSON Schema for every kind of file from the definitions that validated them. */
export async function writeIndex(dataDir: string, index: SiteIndex): Promise<void> {
  await mkdir(join(dataDir, 'schema'), { recursive: true });
  await writeFile(join(dataDir, 'index.json'), JSON.stringify(index));
  await writeFile(join(dataDir, LATEST_PATH), latestCsv(index));
  schemaFiles ??= jsonSchemas();
  for (const [name, text] of schemaFiles) await writeFile(join(dataDir, 'schema', `${name}.json`), text);
}

/** They depend only on the code, so `serve` makes them once for all its builds. */
let schemaFiles: [name: string, text: string][] | undefined;

function jsonSchemas(): [name: string, text: string][] {
  const schemas: Record<string, z.ZodType> = {
    index: indexSchema,
    report: reportSchema,
    places: placesSchema,
    place: placeSchema,
    status: statusSchema,
    updates: updatesSchema,
    'track-record': trackRecordSchema,
  };
  for (const { id, schema } of STUDIES) {
    schemas[`study-${id}`] = studyHeadSchema.extend(schema.shape).describe(schema.description ?? id);
  }
  return Object.entries(schemas).map(([name, schema]) => {
    // As "input", objects allow further fields, so a saved schema still accepts a later release's files.
    const jsonSchema = z.toJSONSchema(schema, { io: 'input' });
    return [name, `${JSON.stringify(jsonSchema, null, 2)}\n`];
  });
}

const ID_LENGTH = 20;

/** Gives the index a hash of the whole output, by which one file tells whether two sites are the same. */
export async function stampBuild(outDir: string, index: SiteIndex): Promise<void> {
  const hash = createHash('sha256');
  for (const file of await listFiles(outDir)) {
    const bytes = readFileSync(join(outDir, file));
    hash.update(`${file}\0${bytes.length}\0`).update(bytes);
  }
  const build = hash.digest('hex').slice(0, ID_LENGTH);
  await writeFile(join(outDir, DATA_PATH, 'index.json'), JSON.stringify({ build, ...index }));
}
