import type { Report } from '../../pipeline/results/schema/report.ts';
import { formats } from '../i18n/format.ts';
import { keyFiguresText } from '../i18n/key-figures.ts';
import { type Language, translator } from '../i18n/translate.ts';
import { whyNoTrend } from './report-summary.ts';

export interface KeyFigure {
  label: string;
  /** Null if it could not be estimated. */
  value: string | null;
  /** Its interval, its date, or why it is missing: one line each. */
  details: string[];
  href?: string;
}

/** The figures that open a report. */
export function keyFigures(report: Report, language: Language): KeyFigure[] {
  return [reproductionFigure(report, language)];
}

function reproductionFigure({ reproduction }: Report, language: Language): KeyFigure {
  const t = translator(keyFiguresText, language);
  const f = formats(language);
  const heading = { label: t('reproduction'), href: '#reproduction' };
  if (!reproduction?.trend.date)
    return { ...heading, value: null, details: [whyNoTrend(reproduction?.trend ?? null, language)] };
  const { estimate, lower, upper, date } = reproduction.trend;
  const range = f.range(f.number(lower, 2), f.number(upper, 2));
  const interval = t('interval', { range, level: f.level(reproduction.assumptions.level) });
  return {
    ...heading,
    value: f.number(estimate, 2),
    details: [interval, t('infectedAround', { date: f.shortDate(date) })],
  };
}
