import { type Day, isoDate } from '../../series/day.ts';
import { fileError, quoted } from './input-file.ts';
import { assertRegionCount, dateSpan } from './limits.ts';
import { forEachRow } from './rows.ts';
import type { Row, Table } from './table.ts';

export interface DatedRow {
  /** Whatever tells the file's regions apart; '' if it has only one. */
  region: string;
  day: Day;
}

export interface GroupedRows<Entry> {
  /** Each region's entries, oldest first. */
  groups: Map<string, Entry[]>;
  rows: number;
}

/** Reads a table with one row per region and date, in any order. `read` returns null for a row that is not wanted. */
export async function groupRows<Entry extends DatedRow>(
  table: Table,
  read: (row: Row) => Entry | null,
  adviceOnDuplicates = '',
): Promise<GroupedRows<Entry>> {
  const regions = new Map<string, { entries: Entry[]; lines: Map<Day, number> }>();
  const span = dateSpan(table);
  const rows = await forEachRow(table, (row) => {
    const entry = read(row);
    if (!entry) return;
    const { region, day } = entry;
    span.add(day, row.line);
    const group = regions.get(region) ?? { entries: [] as Entry[], lines: new Map<Day, number>() };
    assertRegionCount(table, regions.set(region, group).size, row.line);
    if (group.lines.has(day)) {
      const what = `duplicate date ${isoDate(day)}${region && ` for ${quoted(region)}`}`;
      throw fileError(table.file, `${what}, already on line ${group.lines.get(day)}.${adviceOnDuplicates}`, row.line);
    }
    group.lines.set(day, row.line);
    group.entries.push(entry);
  });
  span.close();
  const byDay = (a: Entry, b: Entry): number => a.day - b.day;
  return { groups: new Map([...regions].map(([region, { entries }]) => [region, entries.sort(byDay)])), rows };
}
