import type { IndexEntry } from '../../pipeline/publish/schema/site-index.ts';
import type { Language } from '../i18n/translate.ts';
import { readReport, readUpdates } from '../site/data.ts';
import { type Item, itemsOf } from './items.ts';

const written = new Map<string, Item[]>();

/** A report's items. They are kept, so its page can write them while the report is at hand, and its feed need not read it. */
export function reportItems(entry: IndexEntry, language: Language): Item[] {
  const key = `${language} ${entry.path}`;
  const items = written.get(key) ?? itemsOf(readReport(entry), entry, readUpdates(entry), language);
  written.set(key, items);
  return items;
}
