import { ascending, max, median, pairs, sum } from 'd3-array';
import { isoDate } from '../../series/day.ts';
import { stepsOf } from '../../series/track.ts';
import type { RegionData } from '../region-data.ts';
import { fileError, quoted } from '../table/input-file.ts';
import type { Table } from '../table/table.ts';
import { isUnqualified, isWeeklyName } from './column-names.ts';
import type { OwnColumns } from './columns.ts';
import { columnOfQuantity, type Entry } from './entries.ts';

type Measure = 'cases' | 'deaths';

const TOTALS = { cases: 'totalCases', deaths: 'totalDeaths' } as const;

/** Fewer changes than this may all point one way by chance. */
const TELLING_CHANGES = 7;
/** A smaller total may well be withdrawn whole. */
const TELLING_TOTAL = 10;

const of = (name: string): string => (name ? ` of ${quoted(name)}` : '');

/** Signs that the counts are not of the kind that they were read as. Throws for the sure ones. */
export function doubtsAboutCounts(table: Table, columns: OwnColumns, regions: Entry[][]): (string | null)[] {
  return [
    doubtAboutMissingCases(regions),
    ...(['cases', 'deaths'] as const).flatMap((measure) => {
      assertNoRollingSum(table, columns, regions, measure);
      const isTotal = columns[TOTALS[measure]] !== null;
      return [
        doubtAboutAccumulation(table, columns, regions, measure),
        isTotal ? doubtAboutZero(regions, measure) : null,
      ];
    }),
  ];
}

/** Names the first region with fewer cases than none, and the first with more than it has people. */
export function doubtsAboutTotals(regions: RegionData[]): (string | null)[] {
  const totals = regions
    .map(({ region, cases }) => ({ ...region, total: sum(cases?.counts ?? []) }))
    .sort((a, b) => ascending(a.name, b.name));
  const negative = totals.find(({ total }) => total < 0);
  const excess = totals.find(({ total, population }) => population !== null && total > population);
  return [
    negative ? `The cases${of(negative.name)} add up to ${negative.total}: more were withdrawn than reported.` : null,
    excess
      ? `The cases${of(excess.name)} add up to ${excess.total}, in a population of ${excess.population}. Check that the counts are not cumulative, and the population not in thousands.`
      : null,
  ];
}

function assertNoRollingSum(table: Table, columns: OwnColumns, regions: Entry[][], measure: Measure): void {
  const { header, settings, file } = table;
  const column = columns[measure];
  if (column === null || settings.columns[measure] !== null || !isWeeklyName(header.keys[column])) return;
  const steps = regions.flatMap((entries) => stepsOf(entries.filter((entry) => entry[measure])));
  if (median(steps) !== 1) return;
  throw fileError(
    file,
    `column ${quoted(header.names[column])} has a value every day, so it seems to be a seven-day sum, which counts everyone seven times. Name the column of each day's own count in the setting input.columns.${measure}.`,
    header.line,
  );
}

function doubtAboutMissingCases(regions: Entry[][]): string | null {
  for (const entries of regions) {
    const totals = entries.flatMap(({ unusedTotal }) => unusedTotal ?? []);
    const rise = (totals.at(-1) ?? 0) - (totals[0] ?? 0);
    const counted = sum(entries, ({ cases }) => cases);
    if (rise - counted > Math.max(TELLING_TOTAL, rise / 10)) {
      return `The new cases${of(entries[0].region)} add up to ${counted}, but the total beside them rises by ${rise}. To read the total instead, name it in the setting input.columns.totalCases.`;
    }
  }
  return null;
}

function doubtAboutZero(regions: Entry[][], measure: Measure): string | null {
  for (const entries of regions) {
    const filled = entries.filter((entry) => entry[measure] !== null);
    const zero = filled[filled.findLastIndex((entry) => entry[measure] !== 0) + 1];
    if (zero && (max(filled, (entry) => entry[measure]) ?? 0) >= TELLING_TOTAL) {
      return `The total ${measure}${of(zero.region)} are 0 from ${isoDate(zero.day)} on, which withdraws them all. Leave the cell empty on a day without a report.`;
    }
  }
  return null;
}

function doubtAboutAccumulation(
  { header, settings }: Table,
  columns: OwnColumns,
  regions: Entry[][],
  measure: Measure,
): string | null {
  const total = TOTALS[measure];
  const column = columnOfQuantity(columns, measure);
  if (column === null || settings.columns[measure] !== null || settings.columns[total] !== null) return null;
  const changes = regions
    .flatMap((entries) =>
      pairs(
        entries.flatMap((entry) => entry[measure] ?? []),
        (earlier, later) => later - earlier,
      ),
    )
    .filter((change) => change !== 0);
  if (changes.length < TELLING_CHANGES) return null;
  const falling = changes.filter((change) => change < 0).length / changes.length;
  const name = quoted(header.names[column]);
  const choice = `Name it in the setting input.columns.${measure} if they are new, or input.columns.${total} if cumulative.`;
  if (column === columns[total]) {
    return falling > 1 / 4 ? `Column ${name} was read as cumulative counts, but it often falls. ${choice}` : null;
  }
  const isOpen = isUnqualified(header.keys[column]) && falling < 1 / 50;
  return isOpen ? `Column ${name} was read as new counts, but it hardly ever falls. ${choice}` : null;
}
