import { DATA_PATH } from '../../pipeline/results/paths.ts';
import type { Language } from '../i18n/translate.ts';

/** The source whose pages also exist in German. */
export const GERMAN_SOURCE = 'rki';

/** `'studies/'` → `'/base/studies/'`. Every link within the site goes through here. */
export function href(path = ''): string {
  return `${import.meta.env.BASE_URL.replace(/\/?$/, '/')}${path}`;
}

/** A published file, by its path from index.json. */
export function dataHref(path: string): string {
  return href(`${DATA_PATH}/${path}`);
}

export function sourceHref(source: string, language: Language = 'en'): string {
  return href(language === 'de' && source === GERMAN_SOURCE ? 'de/' : `${source}/`);
}

export function reportHref(source: string, region: string, language: Language = 'en'): string {
  return `${sourceHref(source, language)}${region}/`;
}

export function siteFeedHref(language: Language): string {
  return href(language === 'de' ? 'de/rss.xml' : 'rss.xml');
}

export function reportFeedHref(source: string, region: string, language: Language): string {
  return `${reportHref(source, region, language)}rss.xml`;
}

/** The list of methods, or the page of content/methods/LANGUAGE/NAME.md. */
export function methodsHref(language: Language, name?: string): string {
  return href(`${language === 'de' ? 'de/methoden' : 'methods'}/${name ? `${name}/` : ''}`);
}

export function searchListHref(language: Language): string {
  return href(`search-${language}.json`);
}

export function studyHref(id: string): string {
  return href(`studies/${id}/`);
}

/** The language of the page at this address. */
export function languageOf(url: URL): Language {
  return url.pathname.startsWith(href('de/')) ? 'de' : 'en';
}

export function otherLanguage(language: Language): Language {
  return language === 'de' ? 'en' : 'de';
}
