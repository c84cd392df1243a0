import { formats } from '../i18n/format.ts';
import { entryName } from '../i18n/names.ts';
import { overviewText } from '../i18n/overview.ts';
import { type Language, translator } from '../i18n/translate.ts';
import { isFresh } from './freshness.ts';
import { type Overview, withTrend } from './overview.ts';
import { reportSummary, trendVerb } from './report-summary.ts';

/** Where a source's epidemic is growing, in a sentence or two. `brief` keeps only the first. */
export function overviewSummary(overview: Overview, disease: string, language: Language, brief = false): string {
  const { source, whole, parts } = overview;
  const t = translator(overviewText, language);
  const sentences = [germanySentence(overview, language), partsSentence(overview, language)].filter(Boolean);
  if (sentences.length > 0) return sentences.slice(0, brief ? 1 : undefined).join(' ');
  if (whole && parts.length === 0) {
    return `${entryName(whole, language)}: ${reportSummary(whole, source, disease, language)}`;
  }
  return t('noEstimates', { date: formats(language).date(source.dataDate) });
}

function germanySentence({ source, kind, whole }: Overview, language: Language): string | null {
  if (kind !== 'states' || whole?.region !== 'de') return null;
  const t = translator(overviewText, language);
  const subject = t('subject');
  const verb = trendVerb(whole, source, subject, language);
  return verb && t('germany', { subject, verb, date: formats(language).date(whole.dataDate) });
}

function partsSentence({ source, kind, parts, estimated, dataDates }: Overview, language: Language): string | null {
  if (!dataDates) return null;
  const t = translator(overviewText, language);
  const f = formats(language);
  const growing = withTrend(estimated, 'growing', 'likely-growing').length;
  const places = t(`of ${kind}`, { count: f.number(estimated.length) });
  return t(isFresh(dataDates[1], source) ? 'growingIn' : 'grewIn', {
    growing: growing === 0 ? t('none') : f.number(growing),
    places: estimated.length < parts.length ? t('withEstimate', { places }) : places,
    date: f.date(dataDates[1]),
  });
}
