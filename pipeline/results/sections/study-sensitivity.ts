import { meanOf, sdOf } from '../../reproduction/profile.ts';
import type { AdjustedSeries } from '../../series/adjust/adjust-series.ts';
import { isoDate } from '../../series/day.ts';
import type { Series } from '../../series/series.ts';
import type { ReproductionSettings } from '../../settings/reproduction.ts';
import { sensitivityStudy } from '../../studies/sensitivity.ts';
import { published, publishedArray } from '../round.ts';
import type { SensitivityStudy } from '../schema/study-sensitivity.ts';

/** Null if the series gives no weekly R to vary. */
export function sensitivityStudySection(
  series: Series,
  adjusted: AdjustedSeries,
  settings: ReproductionSettings,
): SensitivityStudy | null {
  const { profiles, scenarios } = sensitivityStudy(series, adjusted, settings);
  if (profiles[0].estimate.every((value) => value === null)) return null;
  return {
    region: series.region,
    delayDays: settings.delayDays,
    dates: profiles[0].estimate.map((_, position) => isoDate(series.start + position)),
    profiles: profiles.map(({ id, profile, estimate }) => ({
      id,
      meanDays: published(meanOf(profile)),
      sdDays: published(sdOf(profile)),
      weights: publishedArray(profile),
      estimate: publishedArray(estimate),
    })),
    scenarios: scenarios.map(({ profile, delayDays, firstBelowOne, medianDifference, sameSideShare }) => ({
      profile,
      delayDays,
      firstBelowOne: firstBelowOne === null ? null : isoDate(series.start + firstBelowOne),
      medianDifference: published(medianDifference),
      sameSideShare: published(sameSideShare),
    })),
  };
}
