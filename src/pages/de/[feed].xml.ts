import { hasGermanSection } from '../../site/data.ts';

export { siteFeed as GET } from '../../rss/site-feed.ts';

export const getStaticPaths = (): { params: { feed: string } }[] =>
  hasGermanSection() ? [{ params: { feed: 'rss' } }] : [];
