import type { Note } from '../../pipeline/results/schema/notes.ts';
import { countsText } from '../i18n/counts.ts';
import { formats } from '../i18n/format.ts';
import { notesText } from '../i18n/notes.ts';
import { type Language, translator } from '../i18n/translate.ts';

export function describeNote({ kind, measure, from, to, amount, reports }: Note, language: Language): string {
  const f = formats(language);
  const counts = translator(countsText, language);
  return translator(notesText, language)(kind, {
    measure: counts(measure),
    amount: counts(`total ${measure}`, { count: f.number(amount) }),
    period: f.period(from, to),
    count: f.number(reports),
  });
}
