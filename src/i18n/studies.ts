interface StudyDescription {
  title: string;
  summary: string;
}

/** Study pages are in English only. */
const STUDIES: Record<string, StudyDescription> = {
  seir: {
    title: 'Does the estimate of R find the truth?',
    summary: 'Simulated epidemics whose reproduction number is known show how often the interval contains it.',
  },
  sensitivity: {
    title: 'How much does R depend on our assumptions?',
    summary: 'The same counts, estimated again with other infectivity profiles and other reporting delays.',
  },
  'german-states': {
    title: 'The German states in spring 2020',
    summary: 'One model, fitted to each state, compares how fast the epidemic grew before and after the measures.',
  },
  'delay-correlation': {
    title: 'How long after cases do deaths follow?',
    summary: 'Shifting the curve of deaths against that of cases gives the delay, and with it the fatality ratio.',
  },
  'first-wave': {
    title: 'How much of the first wave was seen?',
    summary: 'Deaths, set against earlier cases, suggest what share of infections each country found.',
  },
  identifiability: {
    title: 'What case counts cannot tell',
    summary: 'Very different epidemics can produce the same reported cases and deaths.',
  },
  'bayesian-sir': {
    title: 'A Bayesian model of the first wave',
    summary: 'An epidemic model fitted to cases and deaths shows which quantities the data settle, and which not.',
  },
};

export function describeStudy(id: string): StudyDescription {
  const description = STUDIES[id];
  if (!description) throw new Error(`The study "${id}" has no title in src/i18n/studies.ts.`);
  return description;
}
