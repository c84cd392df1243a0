import { max, min, range } from 'd3-array';
import { type Day, isoDate } from '../../domain/day.ts';
import { type Holiday, isWorkingDay } from '../holidays/calendar.ts';
import type { PredictiveDistribution } from './distribution.ts';
import { firstDeliveries, lastCaseDayOf, type RegionHistory } from './history.ts';
import { HorizonModel, type Outcome, type Outlook, type Prediction } from './horizon-model.ts';
import { byMeasure, HORIZONS, MEASURES, type Measure } from './levels.ts';
import { Panel } from './panel.ts';
import { PREDICTORS } from './regression.ts';

/** One region's forecasts from the end of one week: a distribution for each horizon, or none. */
export interface ForecastRound extends Record<Measure, PredictiveDistribution[]> {
  lastWeekEnding: Day;
  /** False if the counts that it saw had been revised since that week, or may have been. */
  sawFirstReports: Record<Measure, boolean>;
  /** The last three weeks of cases as it saw them, which end `daysBehind` days before `lastWeekEnding`. */
  seen: { levels: number[]; daysBehind: number } | null;
  /** For the next week's cases. */
  outlook: Outlook | null;
}

interface RegionForecast {
  distributions: PredictiveDistribution[];
  outlook: Outlook | null;
}

/** The model of one measure and horizon, and its predictions whose outcome is not yet known, by week and region. */
interface HorizonState {
  horizon: number;
  model: HorizonModel;
  pending: Map<number, Prediction>[];
}

interface Week {
  week: number;
  end: Day;
  /** The share of working days that are off, by region and week. */
  off: number[][];
  /** Whether this week's forecasts are returned. If not, only the training regions need to be forecast. */
  isKept: boolean;
}

/** Training on more regions in a week costs time and gains little, so those of a larger source take turns. */
const MOST_TRAINING_REGIONS = 60;

/**
 * Forecasts from a rolling origin. For each week of a source's past, it trains on the forecasts whose outcome has just
 * come in, and then makes the next ones. No week sees later data, so the forecasts on the way are a backtest at no
 * further cost. Returns each region's last `pastWeeks` + 1 rounds, oldest first.
 */
export function rollingOriginForecasts(regions: RegionHistory[], pastWeeks: number): ForecastRound[][] {
  if (regions.length === 0) return [];
  const lastDay = max(regions, lastCaseDayOf) ?? 0;
  const weeks = Math.max(1, Math.floor((lastDay - (min(regions, ({ start }) => start) ?? 0) + 1) / 7));
  const endOf = (week: number): Day => lastDay - 7 * (weeks - 1 - week);
  const deliveries = firstDeliveries(regions, range(weeks).map(endOf));
  // From the week before the first, so that week w stands at w + 1.
  const off = daysOff(regions, range(-1, weeks + HORIZONS.length).map(endOf));

  const panels = byMeasure((measure) => new Panel(regions, measure, lastDay));
  const horizons = byMeasure((measure) =>
    HORIZONS.map(
      (horizon): HorizonState => ({ horizon, model: new HorizonModel(PREDICTORS[measure], horizon), pending: [] }),
    ),
  );
  const results = regions.map((): ForecastRound[] => []);

  for (let week = 0; week < weeks; week++) {
    const end = endOf(week);
    for (const measure of MEASURES) panels[measure].advance(end, deliveries[week], week === weeks - 1);
    panels.deaths.addCaseFeatures(panels.cases);

    const isKept = week >= weeks - 1 - pastWeeks;
    const made = byMeasure((measure) => forecastWeek(panels[measure], horizons[measure], { week, end, off, isKept }));
    if (!isKept) continue;
    results.forEach((rounds, region) => {
      const sawFirstReports = byMeasure((measure) => panels[measure].members[region].sawFirstReports);
      const { tracker, droppedDays } = panels.cases.members[region];
      const own = tracker.features;
      rounds.push({
        lastWeekEnding: end,
        sawFirstReports,
        seen: own && { levels: own.levels, daysBehind: own.unreportedDays + own.setAsideDays + droppedDays },
        outlook: made.cases[region].outlook,
        cases: made.cases[region].distributions,
        deaths: made.deaths[region].distributions,
      });
    });
  }
  return results;
}

/** Trains on the outcomes that have come in, and returns each region's forecast. */
function forecastWeek(panel: Panel, horizons: HorizonState[], { week, end, off, isKept }: Week): RegionForecast[] {
  const made = panel.members.map((): RegionForecast => ({ distributions: [], outlook: null }));
  const shared = panel.shared();
  const trainingRegions = trainingRegionsOf(panel, end);
  const wanted = isKept ? range(made.length) : [...trainingRegions];
  for (const { horizon, model, pending } of horizons) {
    model.learn(outcomesOf(pending.length === horizon ? pending.shift() : undefined, panel));
    const seasonOf = panel.seasons(horizon);
    const predictions = new Map<number, Prediction>();
    for (const region of wanted) {
      const { tracker, cases } = panel.members[region];
      const own = tracker.features;
      if (!own || (panel.measure === 'deaths' && own.isInactive)) continue;
      const days = { before: off[region][week], last: off[region][week + 1], ahead: off[region][week + 1 + horizon] };
      const covariates = { own, shared, season: seasonOf(region), daysOff: days, cases };
      const prediction = model.forecast(covariates);
      if (trainingRegions.has(region)) predictions.set(region, prediction);
      made[region].distributions.push(prediction.distribution);
      if (isKept && horizon === 1 && panel.measure === 'cases') made[region].outlook = model.outlook(covariates);
    }
    pending.push(predictions);
  }
  return made;
}

function trainingRegionsOf({ members }: Panel, end: Day): Set<number> {
  const active = range(members.length).filter((region) => members[region].tracker.features?.isInactive === false);
  const turns = Math.ceil(active.length / MOST_TRAINING_REGIONS);
  return new Set(active.filter((_, place) => (place + Math.floor(end / 7)) % turns === 0));
}

function outcomesOf(predictions: Map<number, Prediction> | undefined, { members }: Panel): Outcome[] {
  const outcomes: Outcome[] = [];
  for (const [region, prediction] of predictions ?? []) {
    const { reported, tracker } = members[region];
    if (reported !== null)
      outcomes.push({ prediction, reported, isMissing: tracker.features?.missingReports[0] ?? reported <= 0 });
  }
  return outcomes;
}

const WORKING_DAYS = 5;

/** From 24 December to 1 January, much testing and reporting rests on the days between the holidays too. */
function isTurnOfYear(day: Day): boolean {
  const monthAndDay = isoDate(day).slice(5);
  return monthAndDay >= '12-24' || monthAndDay === '01-01';
}

/** For each region, the share of working days that are off in the week up to each of the `ends`, which are a week apart. */
function daysOff(regions: { holidays?: Holiday[] }[], ends: Day[]): number[][] {
  const first = ends[0] - 6;
  const weekOf = (day: Day): number => Math.floor((day - first) / 7);
  const everywhere = ends.map(() => 0);
  const resting = new Set<Day>();
  for (let day = first; day <= ends[ends.length - 1]; day++) {
    if (!isWorkingDay(day) || !isTurnOfYear(day)) continue;
    resting.add(day);
    everywhere[weekOf(day)] += 1 / WORKING_DAYS;
  }
  return regions.map(({ holidays = [] }) => {
    const own = [...everywhere];
    for (const { day, share } of holidays) {
      const week = weekOf(day);
      if (week >= 0 && week < own.length && !resting.has(day)) own[week] += share / WORKING_DAYS;
    }
    return own;
  });
}
