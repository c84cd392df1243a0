import type { Counts } from '../../domain/series/series.ts';
import { csvCells } from '../../io/csv-text.ts';
import type { Report } from '../schema/report.ts';

/** Programs may count on this order: add new columns at the very end, after `tests`. */
const COLUMNS: Record<string, (report: Report) => Counts | null | undefined> = {
  cases: ({ reported }) => reported.cases,
  deaths: ({ reported }) => reported.deaths,
  in_hospital: ({ reported }) => reported.inHospital,
  in_icu: ({ reported }) => reported.inIcu,
  adjusted_cases: ({ adjusted }) => adjusted.cases,
  adjusted_deaths: ({ adjusted }) => adjusted.deaths,
  r_daily: ({ reproduction }) => reproduction?.daily.estimate,
  r_daily_se: ({ reproduction }) => reproduction?.daily.standardError,
  r_daily_lower: ({ reproduction }) => reproduction?.daily.lower,
  r_daily_upper: ({ reproduction }) => reproduction?.daily.upper,
  r_weekly: ({ reproduction }) => reproduction?.weekly.estimate,
  r_weekly_lower: ({ reproduction }) => reproduction?.weekly.lower,
  r_weekly_upper: ({ reproduction }) => reproduction?.weekly.upper,
  fitted_cases: ({ growth }) => growth?.fittedCases,
  uc: ({ growth }) => growth?.uc,
  fatality_asymptotic: ({ fatality }) => fatality?.asymptotic,
  fatality_instantaneous: ({ fatality }) => fatality?.instantaneous,
};

/** A report's main daily arrays, one row per day. An empty cell is unknown. */
export function reportCsv(report: Report): string {
  const columns = Object.values(COLUMNS).map((column) => column(report));
  const source = report.simulated ? `${report.source.id} (simulated)` : report.source.id;
  const [names, disease] = [[source, report.region.name], [report.source.disease.name]].map(csvCells);
  const lines = report.dates.map((date, day) => {
    // Dates and numbers need no quoting, and `join` writes an unknown one as nothing.
    const cells: (string | number | null | undefined)[] = [date, names];
    for (const values of columns) cells.push(values?.[day]);
    cells.push(disease, report.reported.tests?.[day]);
    return cells.join(',');
  });
  return [csvCells(['date', 'source', 'region', ...Object.keys(COLUMNS), 'disease', 'tests']), ...lines, ''].join('\n');
}
