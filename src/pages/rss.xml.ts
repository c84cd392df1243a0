export { siteFeed as GET } from '../rss/site-feed.ts';
