import type { APIContext } from 'astro';
import type { IndexEntry } from '../../pipeline/publish/schema/site-index.ts';
import type { Source } from '../../pipeline/sources/schema.ts';
import { diseaseName, entryName } from '../i18n/names.ts';
import { type Language, translator } from '../i18n/translate.ts';
import { diseaseList, siteIndex, sourceOf, sourcesIn } from '../site/data.ts';
import { withDisease } from '../site/diseases.ts';
import { homeHref, languageOf, reportFeedHref, reportHref, siteFeedHref, sourceHref } from '../site/links.ts';
import { leadingEntry, overviewOf } from '../site/overview.ts';
import { overviewSummary } from '../site/overview-summary.ts';
import { type Channel, channelResponse } from './channel.ts';
import { reportItems } from './report-items.ts';

/** One item for each source and data date. Each source keeps its own 30, or a daily one would crowd out a weekly one. */
export function siteFeed({ url, site }: APIContext): Promise<Response> {
  const { site: about } = siteIndex();
  const language = languageOf(url);
  const items = sourcesIn(language).flatMap((source) => sourceItems(source, language));
  return channelResponse(
    {
      title: about.title,
      description: translator('rss', language)('siteDescription', { disease: diseaseList(language) }),
      language,
      page: homeHref(language),
      self: siteFeedHref(language),
      sources: sourcesIn(language),
      items,
    },
    site,
  );
}

function sourceItems(source: Source, language: Language): Channel['items'] {
  const index = siteIndex();
  const overview = overviewOf(index, source);
  const lead = leadingEntry(overview);
  const summary = overview.parts.length > 0 ? [overviewSummary(overview, language)] : [];
  return reportItems(lead, language).map((item, age) => ({
    ...item,
    id: `${source.id}/${item.date}`,
    title: withDisease(item.title, source, language),
    paragraphs: age === 0 ? item.paragraphs.toSpliced(-1, 0, ...summary) : item.paragraphs,
    link: sourceHref(source.id, language),
  }));
}

export function regionFeed({ props: { entry }, url, site }: APIContext<{ entry: IndexEntry }>): Promise<Response> {
  const { title } = siteIndex().site;
  const language = languageOf(url);
  const source = sourceOf(entry);
  const t = translator('rss', language, source);
  const page = reportHref(entry.source, entry.region, language);
  const named = (text: string): string => withDisease(text, source, language);
  return channelResponse(
    {
      title: `${named(entryName(entry, language))} · ${title}`,
      description: t('regionDescription', { disease: diseaseName(source, language) }),
      language,
      page,
      self: reportFeedHref(entry.source, entry.region, language),
      sources: [source],
      items: reportItems(entry, language).map((item) => ({
        ...item,
        title: named(item.title),
        link: page,
      })),
    },
    site,
  );
}
