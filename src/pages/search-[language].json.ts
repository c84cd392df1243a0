import type { APIContext } from 'astro';
import { hasGermanSection, siteIndex } from '../site/data.ts';
import { searchList } from '../site/search-list.ts';

export function getStaticPaths(): { params: { language: string } }[] {
  return (hasGermanSection() ? ['en', 'de'] : ['en']).map((language) => ({ params: { language } }));
}

export function GET({ params }: APIContext): Response {
  return Response.json(searchList(siteIndex(), params.language === 'de' ? 'de' : 'en'));
}
