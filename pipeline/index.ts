// The estimators, for use as a library. The modelling framework is `spreadwatch/pypm`.

export { type Settings, settingsSchema } from './config.ts';
export { wholeDelays } from './fatality/delay.ts';
export { flattestRatio } from './fatality/flattest-ratio.ts';
export { asymptoticRatio, instantaneousRatio } from './fatality/ratios.ts';
export { timelineOf } from './fatality/timeline.ts';
export { fitHistory, type History } from './growth/nightly/fit-history.ts';
export { occupancyGrowth } from './growth/occupancy.ts';
export { type Course as WindowCourse, modelOf as windowModel } from './growth/window/course.ts';
export { fitDeathDelay } from './growth/window/death-delay.ts';
export { fitWindow, type WindowFit } from './growth/window/fit.ts';
export { fitDates, scanDates } from './growth/window/free-dates.ts';
export { kernelOf as windowKernel } from './growth/window/kernel.ts';
export { tuneNoise } from './growth/window/noise.ts';
export { replicator } from './growth/window/replicas.ts';
export { fitsByDelaySetting, statistical, systematic } from './growth/window/uncertainty.ts';
export { type Random, seededRandom } from './math/random.ts';
export { caseReproduction } from './reproduction/case-reproduction.ts';
export { type DailyEstimates, fraser } from './reproduction/fraser.ts';
export { type Profile, profileOf } from './reproduction/profile.ts';
export { type TrendCategory, trendCategory } from './reproduction/trend-category.ts';
export { type WeeklyEstimates, weeklyFraser } from './reproduction/weekly.ts';
export { type Report, reportSchema } from './results/schema/report.ts';
export { type IndexEntry, indexSchema, type SiteIndex } from './results/schema/site-index.ts';
export { adjustCounts } from './series/adjust/adjust-counts.ts';
export type { AdjustedCounts } from './series/adjusted.ts';
export type { Counts } from './series/series.ts';
export { modelSettingsSchema } from './settings/model.ts';
