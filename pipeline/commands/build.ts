import { join } from 'node:path';
import { group, sum } from 'd3-array';
import { type Archive, withArchive } from '../archive/archive.ts';
import type { ReportStatements } from '../archive/statements.ts';
import { dayOfInstant } from '../domain/day.ts';
import { pruneCache } from '../io/cache.ts';
import { progress } from '../io/progress.ts';
import { estimateAll, type PreparedSource, type Results } from '../publish/jobs/estimate-all.ts';
import { startWorkers, type Workers } from '../publish/jobs/workers.ts';
import { writePlaces } from '../publish/places/write-places.ts';
import { renderSite } from '../publish/render-site.ts';
import { replaceOutput, type Staging } from '../publish/replace-output.ts';
import { describeSource } from '../publish/results/describe-source.ts';
import { DATA_PATH } from '../publish/results/paths.ts';
import { datePublications } from '../publish/results/publication-times.ts';
import { siteIndex } from '../publish/results/site-index.ts';
import { statusOf, writeStatus } from '../publish/results/status.ts';
import { writeForecasts } from '../publish/results/write-forecasts.ts';
import { stampBuild, writeIndex } from '../publish/results/write-index.ts';
import { writeUpdates } from '../publish/results/write-updates.ts';
import { FORECAST, issuedUpTo } from '../publish/statements/forecast.ts';
import { STATEMENT_KINDS, VERDICT, verdictsUpTo } from '../publish/statements/list.ts';
import { SAMPLE_END } from '../sources/sample/calendar.ts';
import type { Source } from '../sources/schema.ts';
import { assertKnownSources, type SelectedSource, select } from '../sources/select.ts';
import type { MissingSource } from '../sources/source.ts';
import { loadContent } from './content/load-content.ts';
import { loadSources, sourceIds } from './load-sources.ts';
import { basePath, type Options, siteOrigin } from './options.ts';
import { describeTimings, estimatorSettings, warningAboutTimings } from './settings/by-source.ts';
import { loadConfig } from './settings/config.ts';
import { printSummary, type RunOutcome } from './summary.ts';

type Estimates = Results & { sources: Source[] };
type Written = RunOutcome & { statements: ReportStatements[] };

/** The whole nightly job. Whatever goes wrong, the earlier output stands until the new one is complete. */
export async function run(options: Options, product: 'site' | 'data'): Promise<void> {
  const startedAt = performance.now();
  const config = await loadConfig(options.config);
  const { settings, contentDir } = config;
  assertKnownSources(options.only ?? [], sourceIds(settings));
  const content = await loadContent(contentDir, sourceIds(settings));
  const simulated = options.sample ?? false;
  const asOf = options.asOf ?? null;
  const today = asOf ?? (simulated ? SAMPLE_END : dayOfInstant(new Date()));

  /** The steps that take all of a source's regions together. */
  async function prepare(selected: SelectedSource, archive: Archive, workers: Workers): Promise<PreparedSource> {
    const { everyRegion, series, definition } = selected;
    const settings = estimatorSettings(definition, config);
    const { fittedParameters, rounds, lastWeekEnding } = await workers.poolRegions({ series: everyRegion, settings });
    const said = group(await archive.said(definition.id, FORECAST), ({ region }) => region);
    const verdicts = group(await archive.said(definition.id, VERDICT), ({ region }) => region);
    return {
      series,
      description: {
        ...describeSource({ ...selected, series: everyRegion }, today, simulated),
        timings: describeTimings(definition, config),
      },
      settings,
      fittedParameters,
      forecastsOf: (region) => ({
        rounds: rounds.get(region),
        issued: issuedUpTo(lastWeekEnding, said.get(region) ?? []),
        issuedVerdicts: verdictsUpTo(lastWeekEnding, verdicts.get(region) ?? []),
      }),
    };
  }

  async function estimate(selected: SelectedSource[], archive: Archive, dataDir: string): Promise<Estimates> {
    const series = selected.flatMap((source) => source.series);
    progress(`Estimating ${series.length === 1 ? 'one region' : `${series.length} regions`}`);
    const days = sum(series, ({ cases }) => cases.length);
    const workers = startWorkers(options.workers, days, { dataDir, cacheDir: options.cache });
    try {
      const prepared = await Promise.all(selected.map((source) => prepare(source, archive, workers)));
      const results = await estimateAll(prepared, { content, simulated }, workers);
      return { ...results, sources: prepared.map(({ description }) => description) };
    } finally {
      await workers.stop();
    }
  }

  async function writeData({ outDir, workDir }: Staging, archive: Archive): Promise<Written> {
    const missing: MissingSource[] = [];
    const read = await archive.receive(await loadSources(options, config, workDir, archive, missing));
    const only = (options.only ?? []).filter(({ source }) => !missing.some((one) => one.definition.id === source));
    const selected = select(read, only, today, asOf);
    const dataDir = join(outDir, DATA_PATH);
    const results = await estimate(selected, archive, dataDir);

    const index = siteIndex({ settings, simulated, asOf, ...results });
    const status = statusOf(
      selected.map((source) => ({ ...source, series: source.everyRegion })),
      missing,
      today,
      simulated,
    );
    await writeIndex(dataDir, index);
    writePlaces(dataDir, index, results.excerpts, today);
    await writeForecasts(dataDir, index, results.forecasts);
    await writeStatus(dataDir, status);
    const publications = await datePublications(results.statements, archive);
    await writeUpdates(dataDir, publications, archive, simulated);

    const accepted = read.flatMap(({ definition, accepted }) =>
      accepted ? `${definition.id}: a change has stood, and is now published: ${accepted}.` : [],
    );
    const borrowed = results.sources.flatMap(({ id, disease, timings }) =>
      warningAboutTimings(disease.name, timings).map((text) => `${id}: ${text}`),
    );
    const remarks = [...borrowed, ...accepted, ...results.faults];
    return { index, status, remarks, statements: publications.statements };
  }

  async function publish(staging: Staging, archive: Archive): Promise<RunOutcome> {
    const write = (): Promise<Written> => writeData(staging, archive);
    const address = { origin: siteOrigin(options), base: basePath(options) };
    const rendering = { ...address, contentDir, cacheDir: options.cache, workers: options.workers };
    const { statements, ...outcome } = await (product === 'site' ? renderSite(staging, rendering, write) : write());
    await stampBuild(staging.outDir, outcome.index);
    // Last, so that a run that fails has said nothing.
    await archive.record(statements);
    return outcome;
  }

  const { acceptAfterDays } = settings.feeds;
  const outcome = await replaceOutput(options.out, options.cache, (staging) =>
    withArchive({ ...options, acceptAfterDays, statementKinds: STATEMENT_KINDS }, (archive) =>
      publish(staging, archive),
    ),
  );
  await pruneCache(options.cache);
  printSummary(outcome, options.out, (performance.now() - startedAt) / 1000);
}
