import { rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { listFiles } from './list-files.ts';

const MS_PER_HOUR = 3_600_000;

/** Deletes the files below `folder` that are `deletable` and have not been touched for so many hours. */
export async function prune(folder: string, hours: number, deletable: (file: string) => boolean): Promise<void> {
  const oldest = Date.now() - hours * MS_PER_HOUR;
  for (const file of (await listFiles(folder)).filter(deletable)) {
    const path = join(folder, file);
    // Another run may be pruning too.
    const stats = await stat(path).catch(() => null);
    if (stats && stats.mtimeMs < oldest) await rm(path, { force: true });
  }
}
