import { pathToFileURL } from 'node:url';
import { Tinypool } from 'tinypool';
import { COMPILED, codeVersion } from '../../io/compiled.ts';
import { UserError } from '../../io/user-error.ts';
import type { StudyJob } from '../../studies/jobs.ts';
import type { PackedReportJob, Pooled, PoolingJob, ReportOutcome, StudyOutcome, Workplace } from './tasks.ts';
import { poolRegions, publishReport, publishStudy } from './tasks.ts';

export interface Workers {
  poolRegions: (job: PoolingJob) => Promise<Pooled>;
  publishReport: (job: PackedReportJob) => Promise<ReportOutcome>;
  publishStudy: (job: StudyJob) => Promise<StudyOutcome>;
  stop: () => Promise<void>;
}

/** Up to this many days of all regions together are estimated sooner than a thread has loaded the code. */
const MOST_DAYS_WITHOUT_THREADS = 1500;

export function startWorkers(count: number, days: number, folders: Omit<Workplace, 'codeVersion'>): Workers {
  const workplace: Workplace = { ...folders, codeVersion: codeVersion() };
  return days <= MOST_DAYS_WITHOUT_THREADS ? inThisThread(workplace) : inThreads(count, workplace);
}

function inThisThread(workplace: Workplace): Workers {
  return {
    poolRegions: (job) => poolRegions({ job, workplace }).then(unlessRefused),
    publishReport: (job) => publishReport({ job, workplace }),
    publishStudy: (job) => publishStudy({ job, workplace }),
    stop: () => Promise.resolve(),
  };
}

function inThreads(count: number, workplace: Workplace): Workers {
  const pool = new Tinypool({
    filename: pathToFileURL(COMPILED.estimator).href,
    minThreads: 1,
    maxThreads: count,
    idleTimeout: 60_000,
    execArgv: [],
    // The fits make much short-lived garbage, which the default nursery is too small for.
    resourceLimits: { maxYoungGenerationSizeMb: 128 },
  });
  return {
    poolRegions: (job) => pool.run({ job, workplace }, { name: 'poolRegions' }).then(unlessRefused),
    publishReport: (job) => pool.run({ job, workplace }, { name: 'publishReport' }),
    publishStudy: (job) => pool.run({ job, workplace }, { name: 'publishStudy' }),
    stop: () => pool.destroy(),
  };
}

function unlessRefused(answer: Pooled | { refusal: string }): Pooled {
  if ('refusal' in answer) throw new UserError(answer.refusal);
  return answer;
}
