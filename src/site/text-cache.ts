import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const HASH_LENGTH = 32;

export function hashOf(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex').slice(0, HASH_LENGTH);
}

/** The stored chart or page, or null if there is none or it is damaged. Reading renews the entry, which keeps it from pruning. */
export function readCached(folder: string, key: string): string | null {
  try {
    const file = join(folder, key);
    const entry = readFileSync(file, 'utf8');
    const text = entry.slice(HASH_LENGTH);
    if (entry.slice(0, HASH_LENGTH) !== hashOf(key, text)) return null;
    const now = new Date();
    utimesSync(file, now, now);
    return text;
  } catch {
    return null;
  }
}

/** A cache that cannot be written costs time on the next run, and is no reason to fail this one. */
export function writeCached(folder: string, key: string, text: string): void {
  const draft = join(folder, `${key}.${randomUUID()}`);
  try {
    mkdirSync(folder, { recursive: true });
  } catch {
    return;
  }
  try {
    writeFileSync(draft, hashOf(key, text) + text);
    renameSync(draft, join(folder, key));
  } catch {
    rmSync(draft, { force: true });
  }
}
