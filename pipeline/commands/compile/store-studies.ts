// Computes the studies that take no data, so that no build has to.
import { writeFileSync } from 'node:fs';
import { COMPILED } from '../../io/compiled.ts';
import { STUDIES } from '../../studies/list.ts';

for (const { id, choose, compute, schema } of STUDIES) {
  if (!choose) writeFileSync(COMPILED.study(id), JSON.stringify(schema.parse(compute(null))));
}
