import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../files/package-root.ts';
import { readYaml } from '../files/read-yaml.ts';
import { type InterventionEntry, interventionsFileSchema } from './interventions.ts';

export interface Content {
  interventions: InterventionEntry[];
}

/** Each file from the operator's content folder if it is there, and otherwise from ours. */
export async function loadContent(contentDir: string): Promise<Content> {
  const pathOf = (name: string): string =>
    existsSync(join(contentDir, name)) ? join(contentDir, name) : join(PACKAGE_ROOT, 'content', name);
  const { interventions } = await readYaml(pathOf('interventions.yaml'), interventionsFileSchema);
  return { interventions };
}
