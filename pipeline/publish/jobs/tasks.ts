import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { ReportStatements } from '../../archive/statements.ts';
import type { Day } from '../../domain/day.ts';
import type { Series } from '../../domain/series/series.ts';
import { cached } from '../../io/cache.ts';
import { COMPILED } from '../../io/compiled.ts';
import { UserError } from '../../io/user-error.ts';
import { type FittedParameters, fitSourceParameters } from '../../sections/fitted-parameters.ts';
import { forecastSource } from '../../sections/forecast/forecaster.ts';
import type { Forecast } from '../../sections/forecast/schema.ts';
import type { EstimatorSettings } from '../../sections/settings.ts';
import type { VerdictRecord } from '../../sections/verdict-record/schema.ts';
import { buildStudy, type StudyJob } from '../../studies/jobs.ts';
import { excerptOf, type ReportExcerpt } from '../places/excerpt.ts';
import { reportCsv } from '../results/csv.ts';
import { studyPath } from '../results/paths.ts';
import { buildReport, type ReportJob } from '../results/report.ts';
import { indexEntry } from '../results/site-index.ts';
import type { IndexEntry } from '../schema/site-index.ts';
import { statementsOf } from '../statements/list.ts';

// What a worker thread does. It writes the files itself, so that no report has to pass through the main thread.

export interface Workplace {
  dataDir: string;
  cacheDir: string;
  codeVersion: string;
}

export interface Task<Job> {
  job: Job;
  workplace: Workplace;
}

export interface PoolingJob {
  series: Series[];
  settings: EstimatorSettings;
}

/** What is estimated from all of a source's regions together. */
export interface Pooled {
  fittedParameters: FittedParameters;
  lastWeekEnding: Day;
  /** Each region's `ForecastRound`, serialised: they are far quicker to pass on and to hash than as objects. */
  rounds: Map<string, Uint8Array>;
}

export interface PackedReportJob extends Omit<ReportJob, 'rounds'> {
  rounds?: Uint8Array;
}

export interface ReportOutcome {
  entry: IndexEntry;
  excerpt: ReportExcerpt;
  statements: ReportStatements;
  forecast: Forecast | null;
  verdictRecord: VerdictRecord | null;
  faults: string[];
}

export interface StudyOutcome {
  id: string;
  published: boolean;
  faults: string[];
}

/** A fault in the settings comes back as its message, because an error loses its class between threads. */
export async function poolRegions({ job, workplace }: Task<PoolingJob>): Promise<Pooled | { refusal: string }> {
  try {
    const pooled = await cached(workplace.cacheDir, [workplace.codeVersion, job], () => {
      const fittedParameters = fitSourceParameters(job.series, job.settings);
      const byRegion = [...forecastSource(job.series, job.settings, fittedParameters)];
      const [[, weeksOfFirst]] = byRegion;
      return {
        fittedParameters,
        lastWeekEnding: weeksOfFirst[weeksOfFirst.length - 1].lastWeekEnding,
        rounds: new Map(byRegion.map(([region, weeks]) => [region, serialize(weeks)])),
      };
    });
    // Copies: a view into the cached entry would take the whole entry along to every report.
    const rounds = new Map(Array.from(pooled.rounds, ([region, bytes]) => [region, new Uint8Array(bytes)]));
    return { ...pooled, rounds };
  } catch (error) {
    if (error instanceof UserError) return { refusal: error.message };
    throw error;
  }
}

export async function publishReport({ job: packed, workplace }: Task<PackedReportJob>): Promise<ReportOutcome> {
  const { rounds, ...job } = packed;
  const { json, csv, ...outcome } = await cached(workplace.cacheDir, [workplace.codeVersion, job, rounds], () => {
    const { report, faults } = buildReport({ ...job, rounds: rounds && deserialize(rounds) });
    return {
      json: Buffer.from(JSON.stringify(report)),
      csv: Buffer.from(reportCsv(report)),
      entry: indexEntry(report),
      excerpt: excerptOf(report),
      statements: statementsOf(report),
      forecast: report.forecast,
      verdictRecord: report.verdictRecord,
      faults,
    };
  });
  write(join(workplace.dataDir, outcome.entry.path), json);
  write(join(workplace.dataDir, outcome.entry.csvPath), csv);
  return outcome;
}

export async function publishStudy({ job, workplace }: Task<StudyJob>): Promise<StudyOutcome> {
  const { head, input } = job;
  const { id } = head;
  const { study, faults }: ReturnType<typeof buildStudy> =
    input === null
      ? { study: JSON.parse(readFileSync(COMPILED.study(id), 'utf8')), faults: [] }
      : await cached(workplace.cacheDir, [workplace.codeVersion, id, input], () => buildStudy(id, input));
  if (study) write(join(workplace.dataDir, studyPath(id)), JSON.stringify({ ...head, ...study }));
  return { id, published: study !== null, faults };
}

function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
