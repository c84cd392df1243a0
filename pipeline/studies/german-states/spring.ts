import { sum } from 'd3-array';
import { dayOf } from '../../domain/day.ts';
import { GERMANY } from '../../domain/places/germany.ts';
import { factsOf } from '../../domain/places/list.ts';
import type { Counts, Region, Series } from '../../domain/series/series.ts';
import { runningTotals } from '../../domain/series/track.ts';

// The data of Karlen 2020, section 5.

export const FIRST_DAY = dayOf('2020-03-01');
const LAST_DAY = dayOf('2020-06-25');
export const SPRING_DAYS = LAST_DAY - FIRST_DAY + 1;
export const LEAST_CASES = 2000;
/** The study compares states, so it needs at least two. */
export const LEAST_STATES = 2;

/** Local outbreaks followed these days, so the paper stops there. */
const EARLY_ENDS: Record<string, string> = { 'de-be': '2020-05-30', 'de-nw': '2020-06-18' };

/** Cumulative counts from 1 March 2020 to the state's last day, null on days without a report. */
export interface StateSpring {
  region: Region & { population: number };
  cases: Counts;
  deaths: Counts;
}

/** `'2020-03-22'` → 21 */
export function windowDay(date: string): number {
  return dayOf(date) - FIRST_DAY;
}

/** The states whose series cover the window and have enough cases in it, but no more than people. */
export function statesInSpring(all: Series[]): StateSpring[] {
  return all.flatMap(({ region, start, casesUntil, cases, deaths, deathDating }) => {
    const { id, population } = region;
    if (factsOf(region).parent !== GERMANY.id || !population || start > FIRST_DAY || casesUntil < LAST_DAY) return [];
    const total = sum(cases.slice(0, LAST_DAY - start + 1));
    if (total <= LEAST_CASES || total > population) return [];
    const end = id in EARLY_ENDS ? dayOf(EARLY_ENDS[id]) : LAST_DAY;
    const cut = (counts: Counts): Counts => runningTotals(counts.slice(0, end - start + 1)).slice(FIRST_DAY - start);
    return {
      region: { ...region, population },
      cases: cut(cases),
      deaths: cut(deathDating === 'report' ? deaths : deaths.map(() => null)),
    };
  });
}
