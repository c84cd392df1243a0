import { mean } from 'd3-array';
import { type SeirValidation, seirStudy } from '../../studies/seir.ts';
import { published, publishedArray } from '../round.ts';
import type { SeirStudy } from '../schema/study-seir.ts';

export function seirStudySection(): SeirStudy {
  const { profile, example, fromInfected, fromInfectious, ...design } = seirStudy();
  return {
    ...design,
    profile: publishedArray(profile),
    example: {
      ...example,
      susceptibleShare: publishedArray(example.susceptibleShare),
      reproduction: publishedArray(example.reproduction),
    },
    fromInfected: publishedValidation(fromInfected),
    fromInfectious: publishedValidation(fromInfectious),
  };
}

function publishedValidation({ estimate, lower, upper, coverage }: SeirValidation): SeirStudy['fromInfected'] {
  return {
    estimate: publishedArray(estimate),
    lower: publishedArray(lower),
    upper: publishedArray(upper),
    coverage: publishedArray(coverage),
    meanCoverage: published(mean(coverage)),
  };
}
