import type { SiteIndex } from '../../pipeline/results/schema/site-index.ts';
import { formats } from '../i18n/format.ts';
import { entryName, sourceShortName } from '../i18n/names.ts';
import type { Language } from '../i18n/translate.ts';
import { dataHref, GERMAN_SOURCE, reportHref } from './links.ts';

export interface Place {
  /** source/region */
  id: string;
  name: string;
  /** Source and data date. */
  detail: string;
  /** Other words that should find it. */
  aliases: string[];
  href: string;
  json: string;
}

const GERMAN_COUNTRY_NAMES = new Intl.DisplayNames('de', { type: 'region', fallback: 'none' });

/** What the search offers, the freshest source first. */
export function searchList({ sources, reports }: SiteIndex, language: Language): Place[] {
  return sources
    .flatMap(({ id }) => reports.filter(({ source }) => source === id))
    .map((entry) => {
      const { source, region } = entry;
      const date = formats(language).shortDate(entry.dataDate);
      const country =
        source !== 'custom' &&
        source !== GERMAN_SOURCE &&
        /^[a-z]{2}$/.test(region) &&
        GERMAN_COUNTRY_NAMES.of(region.toUpperCase());
      return {
        id: `${source}/${region}`,
        name: entryName(entry, language),
        detail: source === 'custom' ? date : `${sourceShortName(source, language)}, ${date}`,
        aliases: [region, entry.name, country || entryName(entry, 'de')],
        href: reportHref(source, region, language),
        json: dataHref(entry.path),
      };
    });
}
