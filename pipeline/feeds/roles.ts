import { jhuCases, jhuDeaths } from './layouts/jhu-counts.ts';
import { jhuPopulations } from './layouts/jhu-populations.ts';
import type { Layout } from './layouts/layout.ts';
import { rkiIcu, rkiNationalCases, rkiNationalDeaths, rkiStateCases, rkiStateDeaths } from './layouts/rki-feeds.ts';
import { rkiLineList } from './layouts/rki-line-list.ts';
import { who } from './layouts/who.ts';

/** The layout of each file of the default sources. */
export const ROLE_LAYOUTS = {
  'jhu-cases': jhuCases,
  'jhu-deaths': jhuDeaths,
  'jhu-populations': jhuPopulations,
  'rki-cases-germany': rkiNationalCases,
  'rki-cases-states': rkiStateCases,
  'rki-deaths-germany': rkiNationalDeaths,
  'rki-deaths-states': rkiStateDeaths,
  'rki-icu-germany': rkiIcu,
  'rki-icu-states': rkiIcu,
  'rki-line-list': rkiLineList,
  who,
} satisfies Record<string, Layout>;

export type FileRole = keyof typeof ROLE_LAYOUTS;
