import { adjustCounts, fitHistory, profileOf, seededRandom, settingsSchema, weeklyFraser } from 'spreadwatch';
import { referenceModel, simulate } from 'spreadwatch/pypm';

// An epidemic that is curbed on day 40, simulated and then estimated from its reports alone.
const model = referenceModel({ parameters: { cont_0: 100 }, transitions: [{ day: 40, alpha: 0.1 }] });
const { reported } = simulate(model, 98, seededRandom('example'));
const cases: number[] = reported.slice(1).map((total, day) => total - reported[day]);

const settings = settingsSchema.parse({});
const adjusted = adjustCounts(cases);
const { estimate } = weeklyFraser(adjusted, profileOf(settings.reproduction.profile), 0.95);
console.log(`R in the last week: ${estimate.at(-1)?.toFixed(2)}`);

for (const { start, delta, deltaSd } of fitHistory(adjusted.values, settings.model, settings.growth).periods) {
  console.log(`From day ${start + 1}: δ = ${delta.toFixed(3)} ± ${deltaSd.toFixed(3)}`);
}
