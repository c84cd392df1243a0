export function source(changes = {}) {
  return {
    id: 'who',
    name: 'A source',
    dataDate: '2024-03-10',
    status: 'current',
    stale: null,
    warnings: [],
    ...changes,
  };
}

/** A report's line in the index. `trend` is laid over a growing one, or null. */
export function indexEntry(region: string, { trend = {}, ...changes } = {}) {
  const growing = { category: 'growing', date: '2024-02-29', estimate: 1.2, lower: 1.1, upper: 1.3 };
  return {
    source: 'who',
    region,
    name: region.toUpperCase(),
    population: 1e6,
    dataDate: '2024-03-10',
    stopped: null,
    totalCases: 50_000,
    weekCases: 1250,
    previousWeekCases: 1000,
    weekEnd: '2024-03-10',
    trend: trend && { ...growing, doublingDays: 21.4, halvingDays: null, reasonCode: null, ...trend },
    ...changes,
  };
}
