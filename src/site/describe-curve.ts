import { maxIndex } from 'd3-array';
import type { Daily, Window } from '../charts/time-rows.ts';
import { formats } from '../i18n/format.ts';
import { type Language, translator } from '../i18n/translate.ts';

export interface Curve {
  title: string;
  dates: readonly string[];
  values: Daily;
  window: Window;
}

/** A curve's text alternative: where it starts, peaks and ends. Null if it has no point in the window. */
export function describeCurve({ title, dates, values, window }: Curve, language: Language): string | null {
  const curve = values.slice(window[0], window[1] + 1);
  const peakAt = maxIndex(curve);
  if (peakAt < 0) return null;
  const isKnown = (value: number | null): boolean => typeof value === 'number';
  const f = formats(language);
  const shown = [curve.findIndex(isKnown), peakAt, curve.findLastIndex(isKnown)].map((at) => window[0] + at);
  const [first, peak, last] = shown.map((day) => f.rounded(values[day], 3));
  const [firstDate, peakDate, lastDate] = shown.map((day) => f.date(dates[day]));
  return translator('counts', language)('alt', { title, first, firstDate, peak, peakDate, last, lastDate });
}
