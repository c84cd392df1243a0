import { ascending, group, min, pairs, sum } from 'd3-array';
import { stepsOf } from '../../series/track.ts';
import type { RegionData, Warning } from '../region-data.ts';
import { columnKey } from '../table/column-key.ts';
import { isCutShort } from '../table/cut-short.ts';
import { fileError, quoted } from '../table/input-file.ts';
import { cellError, type Table } from '../table/table.ts';
import { isUnqualified } from './column-names.ts';
import type { OwnColumns } from './columns.ts';
import { columnOfQuantity, type Entry, type Quantity } from './entries.ts';

const QUANTITIES: Quantity[] = ['population', 'cases', 'deaths', 'inHospital', 'inIcu'];
const TOTALS = { cases: 'totalCases', deaths: 'totalDeaths' } as const;

/** Fewer changes than this may all point one way by chance. */
const TELLING_CHANGES = 14;

/** Looks for signs that well-formed rows do not mean what they seem to. Throws for the sure ones. */
export function doubtsAbout(table: Table, columns: OwnColumns, regions: Entry[][]): Warning[] {
  assertDailyOrWeekly(table, regions);
  const texts = [
    doubtAboutSpellings(regions),
    doubtAboutLastCell(table, columns, regions),
    doubtAboutAccumulation(table, columns, regions, 'cases'),
    doubtAboutAccumulation(table, columns, regions, 'deaths'),
  ];
  return texts.flatMap((text) => (text === null ? [] : { code: 'doubtful-input', text }));
}

/** Names the first region with fewer cases than none, and the first with more than it has people. */
export function doubtsAboutTotals(regions: RegionData[]): Warning[] {
  const totals = regions
    .map(({ region, cases }) => ({ ...region, total: sum(cases?.counts ?? []) }))
    .sort((a, b) => ascending(a.name, b.name));
  const of = (name: string): string => (name ? ` of ${quoted(name)}` : '');
  const negative = totals.find(({ total }) => total < 0);
  const excess = totals.find(({ total, population }) => population !== null && total > population);
  return [
    negative && `The cases${of(negative.name)} add up to ${negative.total}: more were withdrawn than reported.`,
    excess &&
      `The cases${of(excess.name)} add up to ${excess.total}, in a population of ${excess.population}. Check that the counts are not cumulative, and the population not in thousands.`,
  ].flatMap((text) => (text ? { code: 'doubtful-input', text } : []));
}

function assertDailyOrWeekly({ file }: Table, regions: Entry[][]): void {
  const steps = regions.flatMap(stepsOf);
  const shortest = min(steps) ?? 1;
  if (steps.length < 2 || shortest < 28) return;
  const advice = 'If they are, their day, month and year are in another order (setting input.dateOrder).';
  throw fileError(file, `the dates are ${shortest} days or more apart, but rows must be daily or weekly. ${advice}`);
}

/** Names that differ only in case or punctuation, and never share a date, are probably one region's. */
function doubtAboutSpellings(regions: Entry[][]): string | null {
  const byName = regions.toSorted((a, b) => ascending(a[0].region, b[0].region));
  const alike = [...group(byName, ([{ region }]) => columnKey(region)).values()].find((spellings) => {
    const days = spellings.flat().map(({ day }) => day);
    return spellings.length > 1 && new Set(days).size === days.length;
  });
  if (!alike) return null;
  const names = alike.slice(0, 2).map(([{ region }]) => quoted(region));
  return `${names.join(' and ')} were read as different regions. If they are one, spell them alike.`;
}

function doubtAboutLastCell(table: Table, columns: OwnColumns, regions: Entry[][]): string | null {
  const column = table.header.names.length - 1;
  const quantity = QUANTITIES.find((name) => columnOfQuantity(columns, name) === column);
  const entries = regions.find((region) => region.some(({ openRow }) => openRow)) ?? [];
  const at = entries.findIndex(({ openRow }) => openRow);
  const [previous, last] = [entries[at - 1], entries[at]];
  if (!quantity || !previous || !last.openRow || last.openRow.cells.length > column + 1) return null;
  if (!isCutShort(previous[quantity], last[quantity])) return null;
  const cannotFall = [columns.population, columns.totalCases, columns.totalDeaths].includes(column);
  const problem = `follows ${previous[quantity]} and has no line end after it, so the last row seems truncated.`;
  if (cannotFall && last[quantity] !== null) {
    throw cellError(table, last.openRow, column, `${problem} If it is right, add a line end.`);
  }
  return `The last value in column ${quoted(table.header.names[column])} ${problem}`;
}

function doubtAboutAccumulation(
  { header, settings }: Table,
  columns: OwnColumns,
  regions: Entry[][],
  measure: 'cases' | 'deaths',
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
