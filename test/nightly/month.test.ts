import { execFileSync } from 'node:child_process';
import { range, sum } from 'd3-array';
import { expect, it } from 'vitest';
import { readHistory } from '../../pipeline/archive/deliveries.ts';
import { restore } from '../../pipeline/archive/snapshot.ts';
import { readStatements } from '../../pipeline/archive/statements.ts';
import { dayOf, isoDate } from '../../pipeline/domain/day.ts';
import { VERDICT } from '../../pipeline/publish/statements/list.ts';
import { scratchFolder } from '../support/scratch.ts';
import {
  americanTruth,
  cdcFiles,
  type Delivery,
  ecdcFiles,
  europeanTruth,
  OLD_WEEKS_CUT,
  rkiFiles,
  truthOf,
  WHO_FILES,
} from './feeds.ts';
import { type Night, startWorld } from './world.ts';

const MONTH = range(dayOf('2026-07-14'), dayOf('2026-08-13')).map(isoDate);
const REGIONS = ['de', 'de-by', 'de-hb'];
const TAGS = ['2026-07-12', '2026-07-13'];

const WHO_DOWN = ['2026-07-14', '2026-07-22'];
/** The second outage meets an evicted cache, and the third a revision that is waiting. */
const RKI_DOWN = ['2026-07-17', '2026-07-18', '2026-07-22', '2026-08-07'];
const EVICTED = ['2026-07-22', '2026-07-29', '2026-08-05'];
const KILLED = '2026-07-20';
const PAGES_IGNORES = '2026-07-24';
const SHORT = ['2026-07-28', '2026-07-29', '2026-07-30'];
const [REVISED, ACCEPTED] = ['2026-08-01', '2026-08-11'];
/** On these days the afternoon's run is made too. */
const TWICE = ['2026-07-15', '2026-07-18', '2026-07-30'];

/** ECDC pauses for three weeks. Its first delivery is before the first night, and is filled in from its snapshot. */
const FRIDAYS = ['2026-07-10', '2026-07-17', OLD_WEEKS_CUT];
const WEDNESDAYS = range(dayOf('2026-07-08'), dayOf('2026-08-13'), 7).map(isoDate);
/** CDC's reply is cut, first on a night without a cache. */
const CUT = ['2026-07-29', '2026-07-30'];
const lastOf = (deliveries: string[], today: string) => deliveries.findLast((date) => date <= today);

const deliveryOn = (date: string): Delivery =>
  SHORT.includes(date) ? { date: SHORT[0], short: true } : { date, revised: date >= REVISED };

/** The operator mirrors release 1's files only, so those of RSV, wastewater and rates are never there. */
function nightOf(today: string): Night {
  const files = {
    ...ecdcFiles(lastOf(FRIDAYS, today)),
    ...cdcFiles(lastOf(WEDNESDAYS, today), CUT.includes(today)),
    ...rkiFiles(deliveryOn(today)),
  };
  return {
    today,
    killedAt: today === KILLED ? 'who' : undefined,
    pagesIgnores: today === PAGES_IGNORES,
    publisher(role, ref) {
      if (ref === FRIDAYS[0] && role.startsWith('ecdc')) return ecdcFiles(ref)[role] ?? 404;
      if (ref !== 'main') return (TAGS.includes(ref) && rkiFiles({ date: ref })[role]) || 404;
      const file = WHO_FILES[role]?.text ?? files[role];
      if (file === undefined) return 404;
      const isDown = role === 'who' ? WHO_DOWN.includes(today) : role.startsWith('rki') && RKI_DOWN.includes(today);
      return isDown ? 503 : file;
    },
  };
}

/** The last day up to `today` whose delivery of a region was there, and beyond doubt. Germany holds Bremen's cases. */
function lastGoodDay(region: string, today: string): string {
  const isWaiting = (date: string) => region !== 'de-by' && REVISED <= date && date < ACCEPTED;
  return MONTH.findLast((date) => date <= today && ![...RKI_DOWN, ...SHORT, KILLED].includes(date) && !isWaiting(date));
}

const rightOn = (today: string) => REGIONS.map((region) => truthOf(deliveryOn(lastGoodDay(region, today)), region));

it.skipIf(process.platform !== 'linux')(
  'a month of nights publishes no wrong site, loses no row, and reports each incident once',
  async () => {
    const world = await startWorld(
      [...REGIONS.map((region) => `rki/${region}`), 'who/is', 'rki-rsv', 'ecdc-rsv/fr', 'cdc-rsv/us-wy'].join(','),
      '2026-07-10',
    );
    for (const [role, { text, extent }] of Object.entries(WHO_FILES)) {
      world.cacheAsRelease1(role, text, '2026-07-13', extent);
    }
    const said = new Set<string>();

    for (const [at, today] of MONTH.entries()) {
      if (EVICTED.includes(today)) world.evictCache();
      if (today === '2026-07-16') world.closeIssueByHand('rki-rsv is left out of the site');
      const { results, log } = await world.run(nightOf(today));
      const why = `${today}\n${log}`;
      const failed = Object.keys(results).filter((job) => results[job] === 'failure');
      expect(failed, why).toEqual({ [KILLED]: ['build'], [PAGES_IGNORES]: ['deploy'] }[today] ?? []);
      expect(log, why).not.toMatch(/Not all past deliveries|fault in Spreadwatch/);

      const shown = failed.length > 0 ? MONTH[at - 1] : today;
      const { reports } = world.live('index.json');
      expect(
        reports.map(({ dataDate, totalCases }) => [dataDate, totalCases]),
        why,
      ).toEqual([
        ...rightOn(shown),
        ['2026-06-28', 1800],
        europeanTruth(lastOf(FRIDAYS, shown)),
        americanTruth(lastOf(WEDNESDAYS, CUT.includes(shown) ? '2026-07-28' : shown)),
      ]);
      expect(
        REGIONS.map((region) => world.live(`rki/${region}.json`).source.stale !== null),
        why,
      ).toEqual(REGIONS.map((region) => lastGoodDay(region, shown) !== shown));
      expect(world.live('status.json').sources, why).toMatchObject([
        { id: 'rki', lastDelivery: lastGoodDay('de-by', shown) },
        { id: 'who', status: shown < '2026-08-03' ? 'current' : 'late' },
        { id: 'ecdc-rsv', status: 'current' },
        { id: 'cdc-rsv', faults: CUT.includes(shown) ? [{ text: expect.stringMatching(/cut at its limit/) }] : [] },
        { id: 'rki-rsv', status: 'missing' },
      ]);
      if (today === '2026-08-03') expect(log).toMatch(/warning: who is late/);
      if (today === ACCEPTED) expect(log).toMatch(/warning: rki: a change has stood/);
      for (const { source, region, dataDate } of reports) if (source === 'rki') said.add(`${region} ${dataDate}`);

      if (!TWICE.includes(today)) continue;
      const again = await world.run(nightOf(today));
      expect(again.results, why).toEqual({
        build: 'success',
        archive: 'skipped',
        deploy: 'skipped',
        report: 'success',
      });
    }

    const issues = world.issues().map(({ opened, over, title }) => `${opened} to ${over ?? 'now'}: ${title}`);
    expect(issues).toEqual([
      '2026-07-14 to now: ecdc-visit-rates has a file that could not be used',
      '2026-07-14 to now: rki-admission-rates has a file that could not be used',
      '2026-07-14 to now: rki-rsv is left out of the site',
      '2026-07-14 to now: rki-visit-rates has a file that could not be used',
      '2026-07-14 to now: rki-wastewater has a file that could not be used',
      '2026-07-14 to 2026-07-15: who could not be downloaded',
      '2026-07-17 to 2026-07-19: rki could not be downloaded',
      '2026-07-20 to 2026-07-21: The nightly job could not build the site',
      '2026-07-22 to 2026-07-23: rki could not be downloaded',
      '2026-07-22 to 2026-07-23: who could not be downloaded',
      '2026-07-24 to 2026-07-25: The nightly job could not publish the site',
      '2026-07-28 to 2026-07-31: rki is held back',
      '2026-07-29 to 2026-07-31: cdc-rsv could not be downloaded',
      '2026-08-01 to 2026-08-11: rki is held back',
      '2026-08-03 to now: who is late',
      '2026-08-07 to 2026-08-08: rki could not be downloaded',
    ]);

    const archive = scratchFolder();
    const git = (...args: string[]) => execFileSync('git', ['-C', archive, ...args], { encoding: 'utf8' });
    git('clone', '--quiet', '--branch', 'archive', world.remote, '.');
    expect(git('log', '--diff-filter=a', '--name-only', '--format=')).toBe('');
    for (const day of [...TAGS, ...MONTH]) {
      const { series } = restore((await readHistory(archive, 'rki', dayOf(day))).snapshot);
      const kept = series
        .filter(({ region }) => REGIONS.includes(region.id))
        .map(({ casesUntil, cases }) => [isoDate(casesUntil), sum(cases)]);
      expect(kept, day).toEqual(TAGS.includes(day) ? REGIONS.map((id) => truthOf({ date: day }, id)) : rightOn(day));
    }
    for (const day of FRIDAYS) {
      const [{ casesUntil, cases }] = restore((await readHistory(archive, 'ecdc-rsv', dayOf(day))).snapshot).series;
      expect([isoDate(casesUntil), sum(cases)], day).toEqual(europeanTruth(day));
    }
    const verdicts = await readStatements(archive, 'rki', VERDICT);
    expect(verdicts.map(({ region, dataDate }) => `${region} ${dataDate}`)).toEqual(expect.arrayContaining([...said]));
  },
  // Only a guard against hanging.
  3_600_000,
);
