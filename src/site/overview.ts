import { extent } from 'd3-array';
import type { IndexEntry, SiteIndex } from '../../pipeline/results/schema/site-index.ts';
import type { Source } from '../../pipeline/results/schema/source.ts';
import { type Category, categoryOf } from './report-summary.ts';

/** One source at a glance. */
export interface Overview {
  source: Source;
  kind: 'countries' | 'states' | 'regions';
  /** The world, Germany, or the only region there is. */
  whole: IndexEntry | undefined;
  parts: IndexEntry[];
  /** The parts that have a trend. */
  estimated: IndexEntry[];
  /** The first and last data date among those. */
  dataDates: [string, string] | null;
}

const KINDS = { jhu: 'countries', who: 'countries', rki: 'states', custom: 'regions' } as const;

export function overviewOf(index: SiteIndex, source: Source): Overview {
  const entries = index.reports.filter((entry) => entry.source === source.id);
  const whole = entries.find((entry) => isWholeOf(entries, entry));
  const parts = entries.filter((entry) => entry !== whole);
  const estimated = parts.filter((entry) => categoryOf(entry) !== 'not-estimated');
  const [first, last] = extent(estimated, ({ dataDate }) => dataDate);
  return { source, kind: KINDS[source.id], whole, parts, estimated, dataDates: first ? [first, last] : null };
}

function isWholeOf(entries: IndexEntry[], { region }: IndexEntry): boolean {
  if (entries.length === 1 || region === 'world') return true;
  return region === 'de' && entries.every((other) => /^de(-|$)/.test(other.region));
}

/** The freshest source of each kind, freshest first. */
export function featuredOverviews(index: SiteIndex): Overview[] {
  const all = index.sources.map((source) => overviewOf(index, source));
  return all.filter((overview) => overview === all.find(({ kind }) => kind === overview.kind));
}

export function withTrend(entries: IndexEntry[], ...categories: Category[]): IndexEntry[] {
  return entries.filter((entry) => categories.includes(categoryOf(entry)));
}

/** Ranked by the cautious end of R's interval, so that a handful of cases cannot top the list by chance. */
export function movers(entries: IndexEntry[], count: number): { rising: IndexEntry[]; falling: IndexEntry[] } {
  const rising = withTrend(entries, 'growing', 'likely-growing');
  const falling = withTrend(entries, 'declining', 'likely-declining');
  return {
    rising: rising.sort((a, b) => (b.trend?.lower ?? 0) - (a.trend?.lower ?? 0)).slice(0, count),
    falling: falling.sort((a, b) => (a.trend?.upper ?? 0) - (b.trend?.upper ?? 0)).slice(0, count),
  };
}
