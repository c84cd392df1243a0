export interface StudyJob {
  id: string;
}

export function studyJobs(..._: unknown[]): StudyJob[] {
  return [];
}

export function buildStudy(_: StudyJob): { study: object | null; faults: string[] } {
  return { study: null, faults: [] };
}
