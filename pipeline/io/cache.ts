import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { prune } from './folders.ts';

/** A hash of some values, each of them bytes or JSON. */
export function hashOf(inputs: unknown[]): string {
  const hash = createHash('sha256');
  for (const input of inputs) hash.update(input instanceof Uint8Array ? input : JSON.stringify([input]));
  return hash.digest('hex');
}

/** What `compute` gives, from the disk if it was ever computed for the same `inputs`. Results and charts are kept so. */
export async function cached<Result>(
  cacheDir: string,
  inputs: unknown[],
  compute: () => Result | Promise<Result>,
): Promise<Result> {
  const key = hashOf(inputs);
  const path = join(cacheDir, 'results', `${key}.gz`);
  try {
    // gzip's checksum and the stored key turn any damage into a miss, so an entry need not be written atomically.
    const entry: { key: string; result: Result } = deserialize(gunzipSync(readFileSync(path)));
    utimesSync(path, new Date(), new Date());
    if (entry.key === key) return entry.result;
  } catch {
    // The entry is missing or damaged, and is computed anew.
  }
  const result = await compute();
  // Only the checksum is wanted. Compressing would take a twentieth of a build's time.
  const bytes = gzipSync(serialize({ key, result }), { level: constants.Z_NO_COMPRESSION });
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  } catch {
    // A cache that cannot be written costs time on the next run, and is no reason to fail this one.
  }
  return result;
}

/** Every use touches an entry, so this is the time since a run last needed it. */
const HOURS_TO_KEEP_UNUSED = 3 * 24;

/** Only files named by a hash are ours: `--cache` may have been pointed at a folder with other things in it. */
const isCacheEntry = (file: string): boolean => /^[0-9a-f]{24}/.test(basename(file));

export async function pruneCache(cacheDir: string): Promise<void> {
  // Earlier releases also filled `charts` and `pages`.
  for (const kind of ['results', 'charts', 'pages'])
    await prune(join(cacheDir, kind), HOURS_TO_KEEP_UNUSED, isCacheEntry);
}
