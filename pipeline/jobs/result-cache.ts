import { createHash } from 'node:crypto';
import { readFile, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { writeAtomically } from '../files/write-atomically.ts';

/** What `compute` gives, from the cache if it was ever computed for the same `inputs`. */
export async function cached<Result>(cacheDir: string, inputs: unknown, compute: () => Result): Promise<Result> {
  const key = createHash('sha256').update(JSON.stringify(inputs)).digest('hex');
  const path = join(cacheDir, 'results', `${key}.gz`);
  try {
    // gzip's checksum and the stored key turn any damage into a miss.
    const entry: { key: string; result: Result } = deserialize(gunzipSync(await readFile(path)));
    await utimes(path, new Date(), new Date());
    if (entry.key === key) return entry.result;
  } catch {
    // Missing or damaged: computed anew below.
  }
  const result = compute();
  await writeAtomically(path, gzipSync(serialize({ key, result }), { level: constants.Z_BEST_SPEED }));
  return result;
}
