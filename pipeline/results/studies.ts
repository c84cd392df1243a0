import type { Settings } from '../config.ts';
import { describeFault } from './fault.ts';
import { SCHEMA_VERSION } from './schema/source.ts';
import { type StudyHead, type StudyId, studySchemas } from './schema/studies.ts';
import { type SourceSeries, STUDIES } from './study-catalogue.ts';

export interface StudyJob {
  head: StudyHead & { id: StudyId };
  input: unknown;
}

/** One job for each study that this run has data for. */
export function studyJobs(sources: SourceSeries[], settings: Settings, simulated: boolean): StudyJob[] {
  return (Object.keys(STUDIES) as StudyId[]).flatMap((id) => {
    const chosen = STUDIES[id].choose(sources, settings);
    if (!chosen) return [];
    return { head: { schemaVersion: SCHEMA_VERSION, simulated, id, source: chosen.source }, input: chosen.input };
  });
}

/** A study that fails is left out and reported: it is no reason to hold back the night's reports. */
export function buildStudy(id: StudyId, input: unknown): { study: object | null; faults: string[] } {
  try {
    const study = STUDIES[id].compute(input);
    return { study: study && studySchemas[id].parse(study), faults: [] };
  } catch (error) {
    return { study: null, faults: [`The study "${id}" is left out (${describeFault(error)}).`] };
  }
}
