import { z } from 'zod';
import { adjustSeries } from '../../domain/adjust/adjust-series.ts';
import { isoDate } from '../../domain/day.ts';
import { DISEASES } from '../../domain/diseases/list.ts';
import { factsOf, knownPlaceOf } from '../../domain/places/list.ts';
import { publishedCounts } from '../../domain/round.ts';
import { type Counts, type Series, totalOf } from '../../domain/series/series.ts';
import { withVoluntary } from '../../domain/series/voluntary.ts';
import { describeFault } from '../../io/explain-failure.ts';
import { type FittedParameters, fitSourceParameters } from '../../sections/fitted-parameters.ts';
import { type ForecastInput, forecastSource } from '../../sections/forecast/forecaster.ts';
import type { Pins } from '../../sections/growth/settings.ts';
import { SECTION_NAMES, SECTIONS, type SectionResults } from '../../sections/list.ts';
import { collapsedOn, notesSection, stoppedOn } from '../../sections/notes/section.ts';
import { withLateDays } from '../../sections/nowcast/parameters.ts';
import type { EstimatorSettings } from '../../sections/settings.ts';
import { SCHEMA_VERSION, type Source } from '../../sources/schema.ts';
import { type Intervention, type Report, reportSchema } from '../schema/report.ts';

/** Everything that one report depends on. Its hash is the report's key in the cache. */
export interface ReportJob extends ForecastInput {
  source: Source;
  series: Series;
  simulated: boolean;
  settings: EstimatorSettings;
  pins: Pins;
  /** By default they, and the forecast's rounds, come from this region alone. */
  fittedParameters?: FittedParameters;
  interventions: Intervention[];
}

type Part = Report['unavailable'][number]['section'];

/** Skips the parts that have been validated one by one, which hold most of the numbers. */
const restOfReport = reportSchema.extend(
  Object.fromEntries(['adjusted', 'notes', ...SECTION_NAMES].map((name) => [name, z.unknown()])),
);

const compiledSchemas = new WeakMap<z.ZodType, z.ZodType>();

/** A report has tens of thousands of numbers, which a compiled schema checks several times as fast. */
function validated<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  if (!compiledSchemas.has(schema)) compiledSchemas.set(schema, z.compile(schema));
  return (compiledSchemas.get(schema) as Schema).parse(value);
}

/** A section whose estimator throws, or gives what the schema forbids, is null and named in `faults`. */
export function buildReport(job: ReportJob): { report: Report; faults: string[] } {
  const { source, simulated, settings, pins, issued, issuedVerdicts, interventions } = job;
  const fittedParameters = job.fittedParameters ?? fitSourceParameters([job.series], settings);
  const series = withLateDays(job.series, fittedParameters.nowcast, settings.reproduction.droppedDays);
  const disease = DISEASES.find(({ id }) => id === source.disease.id);
  const unavailable: Report['unavailable'] = [];
  const faults: string[] = [];

  function attempt<Result>(section: Part, compute: () => Result): Result | null {
    try {
      return compute();
    } catch (error) {
      unavailable.push({ section, reason: 'The estimator failed on these data.' });
      faults.push(`${source.id}/${series.region.id}: ${section} is unavailable (${describeFault(error)}).`);
      return null;
    }
  }

  const counts = attempt('adjusted', () => {
    const adjusted = adjustSeries(series);
    const rounded = { cases: publishedCounts(adjusted.cases.values), deaths: publishedCounts(adjusted.deaths.values) };
    return {
      adjusted,
      rounded: validated(reportSchema.shape.adjusted, rounded),
      notes: validated(reportSchema.shape.notes, notesSection(series, adjusted)),
      stopped: stoppedOn(series, adjusted),
      collapsed: collapsedOn(series, adjusted),
    };
  });

  const rounds = job.rounds ?? forecastSource([job.series], settings, fittedParameters).get(series.region.id);
  const sections = {} as SectionResults;
  for (const name of SECTION_NAMES) {
    const { schema, compute } = SECTIONS[name];
    const result = attempt(name, () => {
      if (!counts) throw new Error('there are no adjusted counts');
      const input = {
        series,
        adjusted: counts.adjusted,
        settings,
        pins,
        fittedParameters,
        rounds,
        issued,
        issuedVerdicts,
        simulated,
        disease,
      };
      const computed = compute(input, sections);
      return computed === null ? null : validated(schema, computed);
    });
    Object.assign(sections, { [name]: result });
  }

  const { names, parent, tile } = factsOf(series.region);
  const { runningWeek } = series;
  const unknown: Counts = series.cases.map(() => null);
  const stopped = counts?.stopped ?? null;
  const collapsed = counts?.collapsed ?? null;
  const asReported = withVoluntary(series);
  const lastReport = series.cases.findLastIndex((count) => count !== null);
  const report = validated(restOfReport, {
    schemaVersion: SCHEMA_VERSION,
    simulated,
    source,
    region: { ...series.region, names, parent, tile, place: knownPlaceOf(series.region)?.id ?? null },
    dataDate: isoDate(stopped ?? (lastReport < 0 ? series.casesUntil : series.start + lastReport)),
    stopped: stopped === null ? null : isoDate(stopped),
    collapsed: collapsed === null ? null : isoDate(collapsed),
    dates: series.cases.map((_, index) => isoDate(series.start + index)),
    totals: {
      cases: (totalOf(asReported, 'cases') ?? 0) + (runningWeek?.cases ?? 0),
      deaths: totalOf(series, 'deaths'),
    },
    reported: {
      cases: asReported.cases,
      deaths: series.deaths,
      caseCadence: series.caseCadence,
      deathCadence: series.deathCadence,
      deathDating: series.deathDating,
      incompleteDays: series.incompleteDays,
      runningWeek: runningWeek ? { ...runningWeek, end: isoDate(runningWeek.end) } : null,
      ...(series.isSentinel && { isSentinel: true }),
      ...(series.opening && { opening: series.opening }),
      ...(series.importedCases && { importedCases: series.importedCases }),
      ...(series.tests && { tests: series.tests }),
      casesByOnset: series.casesByOnset ?? null,
      inHospital: series.inHospital ?? null,
      inIcu: series.inIcu ?? null,
    },
    adjusted: counts?.rounded ?? { cases: unknown, deaths: unknown },
    notes: counts?.notes ?? [],
    interventions,
    ...sections,
    unavailable,
  } satisfies Report) as Report;
  return { report, faults };
}
