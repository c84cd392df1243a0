import { isAscii } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '../../pipeline/domain/languages.ts';
import { LANGUAGES } from '../../pipeline/domain/languages.ts';
import { updatesPath } from '../../pipeline/publish/results/paths.ts';
import type { Report } from '../../pipeline/publish/schema/report.ts';
import type { IndexEntry, SiteIndex } from '../../pipeline/publish/schema/site-index.ts';
import type { Update, Updates } from '../../pipeline/publish/schema/updates.ts';
import type { Source } from '../../pipeline/sources/schema.ts';
import { formats } from '../i18n/format.ts';
import { diseaseName } from '../i18n/names.ts';

let index: SiteIndex | undefined;
let lastRead: { path: string; report: Report } | undefined;

/** A published file, by its path from index.json. The pipeline has validated it. */
export function readData<Data>(path: string): Data {
  const folder = process.env.SPREADWATCH_DATA;
  if (!folder) throw new Error('SPREADWATCH_DATA must name the folder that holds index.json. Use `npm run build`.');
  const bytes = readFileSync(join(folder, path));
  // Most reports are ASCII, which is decoded several times as fast.
  return JSON.parse(bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8'));
}

export function siteIndex(): SiteIndex {
  index ??= readData<SiteIndex>('index.json');
  return index;
}

/** Call it in the page, not in `getStaticPaths`: all reports together do not fit in memory. */
export function readReport(entry: IndexEntry): Report {
  if (lastRead?.path !== entry.path) lastRead = { path: entry.path, report: readData(entry.path) };
  return lastRead.report;
}

/** What a report says now and said on earlier data dates, newest first. */
export function readUpdates({ source, region }: Pick<IndexEntry, 'source' | 'region'>): Update[] {
  return readData<Updates>(updatesPath(source, region)).updates;
}

export function entriesOf(source: IndexEntry['source']): IndexEntry[] {
  return siteIndex().reports.filter((entry) => entry.source === source);
}

/** The other sources' reports on the same place. The name must agree too: an operator's "CA" has Canada's id by chance. */
export function samePlace(entry: IndexEntry, reports: IndexEntry[] = siteIndex().reports): IndexEntry[] {
  return reports.filter(
    ({ source, region, name }) => source !== entry.source && region === entry.region && name === entry.name,
  );
}

export function sourceOf({ source }: Pick<IndexEntry, 'source'>): Source {
  const found = siteIndex().sources.find(({ id }) => id === source);
  if (!found) throw new Error(`The index lists no source "${source}".`);
  return found;
}

/** The sources that have pages in this language. */
export function sourcesIn(language: Language): Source[] {
  return siteIndex().sources.filter(({ languages }) => languages.includes(language));
}

/** The languages in which this site has pages. */
export function siteLanguages(): Language[] {
  return LANGUAGES.filter((language) => sourcesIn(language).length > 0);
}

/** The site's diseases, or those that have pages in this language, as they read in a sentence. */
export function diseaseList(language: Language): string {
  return formats(language).list([...new Set(sourcesIn(language).map((source) => diseaseName(source, language)))]);
}

/** A study's results, and their path for `<Figure json>`. */
export function readStudy<Study>(id: string): { study: Study; json: string } {
  const entry = siteIndex().studies.find((study) => study.id === id);
  if (!entry) throw new Error(`The index lists no study "${id}".`);
  return { study: readData(entry.path), json: entry.path };
}

/** `getStaticPaths` of a `[...page].astro` that stands for its folder, and exists only on a condition. */
export function pageIf(exists: boolean): { params: { page: undefined } }[] {
  return exists ? [{ params: { page: undefined } }] : [];
}
