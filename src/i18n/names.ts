import type { IndexEntry } from '../../pipeline/results/schema/site-index.ts';
import type { Source } from '../../pipeline/results/schema/source.ts';
import { type Language, type Messages, translator } from './translate.ts';

const SHORT_SOURCE_NAMES = {
  jhu: { en: 'JHU', de: 'JHU' },
  rki: { en: 'RKI', de: 'RKI' },
  who: { en: 'WHO', de: 'WHO' },
  custom: { en: 'Regions', de: 'Regionen' },
} satisfies Messages;

const GERMAN_REGION_NAMES = new Map([
  ['de', 'Deutschland'],
  ['de-bw', 'Baden-Württemberg'],
  ['de-by', 'Bayern'],
  ['de-be', 'Berlin'],
  ['de-bb', 'Brandenburg'],
  ['de-hb', 'Bremen'],
  ['de-hh', 'Hamburg'],
  ['de-he', 'Hessen'],
  ['de-mv', 'Mecklenburg-Vorpommern'],
  ['de-ni', 'Niedersachsen'],
  ['de-nw', 'Nordrhein-Westfalen'],
  ['de-rp', 'Rheinland-Pfalz'],
  ['de-sl', 'Saarland'],
  ['de-sn', 'Sachsen'],
  ['de-st', 'Sachsen-Anhalt'],
  ['de-sh', 'Schleswig-Holstein'],
  ['de-th', 'Thüringen'],
]);

export function sourceShortName(id: Source['id'], language: Language): string {
  return translator(SHORT_SOURCE_NAMES, language)(id);
}

export function sourceName(source: Source, language: Language): string {
  return language === 'de' && source.id === 'rki' ? 'Robert Koch-Institut' : source.name;
}

export function regionName(region: { id: string; name: string }, language: Language): string {
  return (language === 'de' && GERMAN_REGION_NAMES.get(region.id)) || region.name;
}

export function entryName(entry: IndexEntry, language: Language): string {
  return regionName({ id: entry.region, name: entry.name }, language);
}

export function sortedByName(entries: IndexEntry[], language: Language): IndexEntry[] {
  const { compare } = new Intl.Collator(language);
  return entries.toSorted((a, b) => compare(entryName(a, language), entryName(b, language)));
}

/** A disease such as "measles", at the start of a heading. */
export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
