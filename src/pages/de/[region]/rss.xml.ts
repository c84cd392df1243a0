export { regionFeed as GET } from '../../../rss/region-feed.ts';
export { germanReportRoutes as getStaticPaths } from '../../../site/report-routes.ts';
