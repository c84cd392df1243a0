import type { LoadedSource } from '../feeds/loaded-source.ts';
import { type Day, dayOf, isoDate } from '../series/day.ts';
import type { SourceId } from '../series/series.ts';
import type { Source } from './schema/source.ts';

interface Publisher extends Pick<Source, 'name' | 'credit' | 'url' | 'licence'> {
  /** The age at which its data are overdue: its usual lag, and a missed delivery or two. */
  lateAfterDays: number;
  endedOn?: Day;
}

const CC_BY = { name: 'CC BY 4.0', url: 'https://creativecommons.org/licenses/by/4.0/' };

const PUBLISHERS: Record<SourceId, Publisher> = {
  jhu: {
    name: 'Johns Hopkins University',
    credit: 'Center for Systems Science and Engineering (CSSE) at Johns Hopkins University',
    url: 'https://github.com/CSSEGISandData/COVID-19',
    licence: CC_BY,
    lateAfterDays: 7,
    endedOn: dayOf('2023-03-09'),
  },
  rki: {
    name: 'Robert Koch Institute',
    credit: 'Robert Koch-Institut',
    url: 'https://github.com/robert-koch-institut',
    licence: CC_BY,
    lateAfterDays: 7,
  },
  who: {
    name: 'World Health Organization',
    credit: 'World Health Organization; populations from Johns Hopkins University CSSE (CC BY 4.0)',
    url: 'https://data.who.int/dashboards/covid19/data',
    licence: null,
    lateAfterDays: 35,
  },
  custom: { name: 'Own data', credit: 'The publisher of this site', url: null, licence: null, lateAfterDays: 21 },
};

export function describeSource(source: LoadedSource, today: Day, simulated: boolean): Source {
  const { id, stale, warnings, credits } = source;
  const { lateAfterDays, endedOn, ...publisher } = PUBLISHERS[id];
  const lastDay = source.series.reduce((latest, { casesUntil }) => Math.max(latest, casesUntil), -Infinity);
  const isArchived = endedOn !== undefined && today > endedOn && lastDay <= endedOn;
  const status = isArchived ? 'archived' : today - lastDay > lateAfterDays ? 'late' : 'current';
  // Nobody but us is answerable for simulated counts.
  const attribution = simulated
    ? { credit: `Simulated by Spreadwatch in the file layout of ${publisher.name}`, url: null, licence: null }
    : { credit: credits.join('; ') || publisher.credit };
  return { id, ...publisher, ...attribution, dataDate: isoDate(lastDay), status, stale, warnings };
}
