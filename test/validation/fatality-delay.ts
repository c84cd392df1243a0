import { range, sum } from 'd3-array';
import { seededRandom } from '../../pipeline/math/random.ts';
import { fatalityOf, poissonCounts, withDeaths } from '../support/deaths.ts';
import { seriesOf } from '../support/renewal.ts';

// How often a year of counts gives the true delay, and how often it gives one where there is none.

const RUNS = 200;
const DAYS = 364;

function randomWaves(count: number, height: number, key: string) {
  const random = seededRandom(key);
  const peaks = range(count).map(() => ({ day: DAYS * random(), width: 10 + 30 * random(), size: 0.3 + random() }));
  const level = (t) =>
    height * (0.02 + sum(peaks, ({ day, width, size }) => size * Math.exp(-(((t - day) / width) ** 2))));
  return poissonCounts(DAYS, level, `${key} counts`);
}

function report(name: string, holds: (key: string) => boolean) {
  console.log(`${name}: ${(100 * range(RUNS).filter((run) => holds(`${name} ${run}`)).length) / RUNS}%`);
}

for (const ratio of [0.02, 0.001]) {
  report(`True delay within the interval, ratio ${ratio}`, (key) => {
    const { lower, upper } = fatalityOf(withDeaths({ delay: () => 13, ratio: () => ratio }, key)).delay;
    return lower !== null && lower <= 13 && 13 <= Number(upper);
  });
}
for (const count of [0, 1, 3]) {
  report(`Undetermined, ${count} unrelated waves each`, (key) => {
    const deaths = randomWaves(count, 100, `${key} deaths`);
    return fatalityOf(seriesOf(randomWaves(count, 5000, key), { deaths })).delay.days === null;
  });
}
