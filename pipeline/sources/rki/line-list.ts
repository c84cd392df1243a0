import { range, sum } from 'd3-array';
import { type Day, dayOf } from '../../domain/day.ts';
import { GERMAN_REGIONS, GERMAN_STATES } from '../../domain/places/germany.ts';
import type { Track } from '../../domain/series/track.ts';
import type { Layout } from '../../tables/layout.ts';
import type { RegionData, Warning } from '../../tables/region-data.ts';
import { countFields } from '../../tables/table/count-fields.ts';
import { dateField } from '../../tables/table/date-field.ts';
import { dateSpan } from '../../tables/table/group-rows.ts';
import { forEachRow } from '../../tables/table/rows.ts';
import {
  type CountFields,
  cellError,
  columnOf,
  type Field,
  findColumn,
  type ListColumn,
  type Table,
} from '../../tables/table/table.ts';
import { RKI_INCOMPLETE_DAYS } from './publisher.ts';

/** The tally of cases whose state was not recorded. The states follow under their official keys. */
const NO_STATE = 0;
const KEYS = range(GERMAN_REGIONS.length);

/** Symptoms dated longer than this before the file's first notification are typing errors. */
const LONGEST_ONSET_LEAD = 90;

/** For each day that has a row, the counts by state. */
type Tally = Map<Day, number[]>;

const LAST_LIKELY_DAY = dayOf('2100-01-01');

/** Reads a count with its flag: 0 was in the last edition too, 1 is new, -1 is withdrawn and -9 does not apply. */
function flaggedColumn(measure: ListColumn['measure'], name: string, flagName: string): ListColumn {
  const field: ListColumn['field'] = (table, count) => {
    const [countColumn, flagColumn] = [columnOf(table, name), findColumn(table, flagName)];
    const [countOf, flagOf] = [count(countColumn), count(flagColumn)];
    return (row) => {
      const people = countOf(row);
      if (people === null) throw cellError(table, row, countColumn, 'is not a number.');
      if (flagColumn === null) return people;
      const flag = flagOf(row);
      if (flag === 0 || flag === 1) return people;
      if (flag === -1 || flag === -9) return 0;
      throw cellError(table, row, flagColumn, 'is none of 0, 1, -1 and -9.');
    };
  };
  return { name, measure, field, incompleteDays: RKI_INCOMPLETE_DAYS };
}

export const LINE_LIST_COLUMNS: ListColumn[] = [
  flaggedColumn('cases', 'AnzahlFall', 'NeuerFall'),
  flaggedColumn('deaths', 'AnzahlTodesfall', 'NeuerTodesfall'),
];

/** RKI's list of case groups, in today's layout and those of 2020. It is tallied as it streams by. */
export const rkiLineList: Layout = {
  title: "RKI's line list",
  columns: ['IdLandkreis', 'Meldedatum', 'AnzahlFall', 'AnzahlTodesfall'],
  async read(table) {
    const count = countFields(table);
    const stateOf = stateField(table, count);
    const [casesOf, deathsOf] = LINE_LIST_COLUMNS.map(({ field }) => field(table, count));
    const notifiedColumn = columnOf(table, 'Meldedatum');
    const notifiedOn = dateField(table, notifiedColumn);
    const onsetColumn = findColumn(table, 'Refdatum');
    const onsetOn = onsetColumn === null ? null : dateField(table, onsetColumn);

    const [cases, deaths, onsets]: Tally[] = [new Map(), new Map(), new Map()];
    const span = dateSpan(table);
    const rows = await forEachRow(table, (row) => {
      const state = stateOf(row);
      const day = notifiedOn(row);
      const onset = onsetOn?.(row);
      const newCases = casesOf(row);
      const newDeaths = deathsOf(row);
      if (!cases.has(day)) {
        if (day < 0 || day >= LAST_LIKELY_DAY) throw cellError(table, row, notifiedColumn, 'has a mistyped year.');
        span.add(day, row.line);
      }
      add(cases, day, state, newCases);
      if (newDeaths !== 0) add(deaths, day, state, newDeaths);
      if (onset !== undefined) add(onsets, onset, state, newCases);
    });

    const [firstNotified, last] = span.close();
    const daysOfLead = range(firstNotified - LONGEST_ONSET_LEAD, firstNotified);
    const first = daysOfLead.find((day) => onsets.get(day)?.some(Boolean)) ?? firstNotified;
    const present = KEYS.filter((key) => key === NO_STATE || [...cases.values()].some((counts) => counts[key]));
    const regions = present.map((key): RegionData => {
      const track = (tally: Tally): Track => trackOfTally(tally, key, first, last);
      return {
        region: GERMAN_REGIONS[key],
        cases: track(cases),
        deaths: track(deaths),
        ...(onsetOn && { casesByOnset: track(onsets) }),
        deathDating: 'cohort',
        caseDating: 'notification',
        incompleteDays: RKI_INCOMPLETE_DAYS,
      };
    });
    const [germany] = regions;
    const undated = germany.casesByOnset ? sum(germany.cases?.counts ?? []) - sum(germany.casesByOnset.counts) : 0;
    return { regions, rows, warnings: warningsOf(undated, present.length - 1) };
  },
};

/** The district's key without its last three digits, of which a spreadsheet may have dropped the leading zero. */
function stateField(table: Table, count: CountFields): Field<number> {
  const column = columnOf(table, 'IdLandkreis');
  const districtOf = count(column);
  return (row) => {
    // Early files write "0-1" for a district that was not recorded.
    const district = row.cells[column] === '0-1' ? -1 : districtOf(row);
    if (district === -1) return NO_STATE;
    const state = Math.floor((district ?? 0) / 1000);
    if (state < 1 || state > GERMAN_STATES.length) throw cellError(table, row, column, 'is not the key of a district.');
    return state;
  };
}

function add(tally: Tally, day: Day, state: number, count: number): void {
  const counts = tally.get(day);
  if (counts) counts[state] += count;
  else
    tally.set(
      day,
      KEYS.map((key) => (key === state ? count : 0)),
    );
}

/** A day without a row had no case. Germany is the sum of all, also of those in no state. */
function trackOfTally(tally: Tally, key: number, first: Day, last: Day): Track {
  const counts = range(first, last + 1).map((day) => {
    const byState = tally.get(day) ?? [];
    return key === 0 ? sum(byState) : (byState[key] ?? 0);
  });
  return { start: first, counts, cadence: 'daily' };
}

function warningsOf(undated: number, states: number): Warning[] {
  const warnings: Warning[] = [];
  if (undated > 0) {
    const text = `Cases by onset leave out ${undated} whose date of onset lies outside the period of the line list.`;
    warnings.push({ code: 'rows-left-out', text });
  }
  if (states < GERMAN_STATES.length) {
    const text = `The line list has cases from only ${states} of the 16 states, and Germany is the sum of those.`;
    warnings.push({ code: 'doubtful-input', text });
  }
  return warnings;
}
