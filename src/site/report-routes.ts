import type { IndexEntry } from '../../pipeline/results/schema/site-index.ts';
import { entriesOf, siteIndex } from './data.ts';
import { GERMAN_SOURCE } from './links.ts';

interface ReportRoute {
  params: Record<string, string>;
  props: { entry: IndexEntry };
}

/** `getStaticPaths` of what exists once per report: its page and its feed. */
export function reportRoutes(): ReportRoute[] {
  return siteIndex().reports.map((entry) => ({
    params: { source: entry.source, region: entry.region },
    props: { entry },
  }));
}

export function germanReportRoutes(): ReportRoute[] {
  return entriesOf(GERMAN_SOURCE).map((entry) => ({ params: { region: entry.region }, props: { entry } }));
}
