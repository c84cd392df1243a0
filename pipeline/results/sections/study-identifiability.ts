import { max } from 'd3-array';
import { type Epidemic, MODEL, twinEpidemics } from '../../studies/identifiability.ts';
import { publishedNumber } from '../round.ts';
import type { IdentifiabilityStudy } from '../schema/study-identifiability.ts';

export function identifiabilityStudySection(): IdentifiabilityStudy {
  const { observedFraction, ...model } = MODEL;
  const { hidden, exact, approximate, sigmoid } = twinEpidemics();
  const shares = (people: number[]) => people.map((count) => publishedNumber(count / model.population));
  const curves = ({ observed, susceptible, beta }: Epidemic) => ({
    observed: shares(observed),
    susceptible: shares(susceptible),
    beta: beta.map(publishedNumber),
  });
  function twin(epidemic: Epidemic): IdentifiabilityStudy['exact'] {
    const gap = max(hidden.observed.slice(model.shiftDays), (total, day) => Math.abs(total - epidemic.observed[day])) ?? 0;
    return { observedFraction: 1, ...curves(epidemic), largestDifference: publishedNumber(gap / hidden.observed[model.days]) };
  }
  const [before, after, midpoint, width] = [sigmoid.before, sigmoid.after, sigmoid.midpoint, sigmoid.width].map(publishedNumber);
  return {
    model,
    hidden: { observedFraction, ...curves(hidden) },
    exact: twin(exact),
    approximate: twin(approximate),
    sigmoid: { before, after, midpoint, width },
  };
}
