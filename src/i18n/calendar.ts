import type { Language } from './translate.ts';

interface Names {
  months: string[];
  shortMonths: string[];
}

/** Spelled out, because `Intl` abbreviates differently from one Node version to the next ("Sep", "Sept"). */
export const CALENDAR: Record<Language, Names> = {
  en: {
    months: 'January February March April May June July August September October November December'.split(' '),
    shortMonths: 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' '),
  },
  de: {
    months: 'Januar Februar März April Mai Juni Juli August September Oktober November Dezember'.split(' '),
    shortMonths: 'Jan. Feb. März Apr. Mai Juni Juli Aug. Sep. Okt. Nov. Dez.'.split(' '),
  },
};
