import type { Place } from '../site/search-list.ts';

const MOST_MATCHES = 8;

function plain(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().trim();
}

/** Whole names first, then beginnings, then the rest. Accents and letter case do not matter. */
export function matchPlaces(places: Place[], query: string): Place[] {
  const wanted = plain(query);
  const tests = [
    (name: string) => name === wanted,
    (name: string) => name.startsWith(wanted),
    (name: string) => name.includes(wanted),
  ];
  const ranked = tests.flatMap((test) =>
    places.filter(({ name, aliases }) => [name, ...aliases].map(plain).some(test)),
  );
  return wanted ? [...new Set(ranked)].slice(0, MOST_MATCHES) : [];
}
