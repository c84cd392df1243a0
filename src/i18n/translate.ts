import type { Language } from '../../pipeline/domain/languages.ts';
import type { Source } from '../../pipeline/sources/schema.ts';
import { type TextKey, type Topic, translationOf, type Wording, writingOf } from './languages.ts';

export type { Language };

export type Values = Record<string, string | number>;

/** A source, as far as its texts depend on it. */
export type Counting = Pick<Source, 'counted'>;

/**
 * `translator('rss', 'en', source)('newCases', { count: 3 })` is "3 new cases", or "3 new admissions" if the source counts
 * those. The result is plain text, never HTML.
 */
export function translator<Of extends Topic>(
  topic: Of,
  language: Language,
  { counted }: Counting = { counted: 'cases' },
): (key: TextKey<Of>, values?: Values) => string {
  const texts: Record<string, Wording> = translationOf(language)[topic];
  return (key, values = {}) => {
    const wording = texts[key];
    const template =
      typeof wording === 'string' ? wording : (wording[pluralForm(values.count, language)] ?? wording.other);
    return fillIn(inWordsFor(counted, template, language), values);
  };
}

/** Puts each value in the place of its `{name}`. */
export function fillIn(template: string, values: Values = {}): string {
  if (!template.includes('{')) return template;
  return template.replace(/\{(\w+)\}/g, (_, name: string) => {
    if (values[name] === undefined) throw new Error(`The text "${template}" needs a value for {${name}}.`);
    return String(values[name]);
  });
}

/** `inWordsFor('admissions', 'No [cases]', 'en')` is "No admissions". */
export function inWordsFor(counted: Source['counted'], template: string, language: Language): string {
  if (!template.includes('[')) return template;
  return template.replace(/\[([^\]]+)\]/g, (_, words: string) => {
    const replacement = counted === 'cases' ? words : writingOf(language).wordsFor[counted][words];
    if (replacement !== undefined) return replacement;
    throw new Error(`src/i18n/${language}/writing.ts needs the words for [${words}] of ${counted}.`);
  });
}

const pluralRules = new Map<string, Intl.PluralRules>();

/** A count is a number, or one that `formats` has written. Its decimals matter: "1 day", but "1.0 days". */
function pluralForm(count: string | number, language: Language): Intl.LDMLPluralRule {
  const { locale, marks } = writingOf(language);
  const plain = typeof count === 'string' ? count.replaceAll(marks.thousands, '').replace(marks.decimal, '.') : count;
  const minimumFractionDigits = /\.(\d{1,20})$/.exec(String(plain))?.[1].length ?? 0;
  const key = `${locale} ${minimumFractionDigits}`;
  const rules = pluralRules.get(key) ?? new Intl.PluralRules(locale, { minimumFractionDigits });
  pluralRules.set(key, rules);
  return rules.select(Number(plain));
}
