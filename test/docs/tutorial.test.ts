import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { analysed } from '../support/analysed.ts';
import { succeed } from '../support/cli.ts';
import { inputFile } from '../support/input-files.ts';
import { succeedHere } from '../support/run-here.ts';
import { readJson, scratchFolder } from '../support/scratch.ts';
import { tableOf, wave } from '../support/tables.ts';

const MEASLES = 'examples/measles.csv';
const blocksOf = (page: string, language: string) =>
  [...page.matchAll(new RegExp(`\`{3}${language}\\n([^\`]+)`, 'g'))].map(([, block]) => block);
const GUIDE = readFileSync('docs/tutorial.md', 'utf8');
const [SETTINGS] = blocksOf(GUIDE, 'yaml');
/** What the example's last week held in the simulation, with the cases reported later. */
const LAST_WEEK = 150;

/** A command line of the tutorial as the command's arguments, by way of the npm script that it names. */
function argumentsOf(line: string) {
  const { scripts } = readJson('package.json');
  const expanded = line.trim().replace(/^npm (?:run )?(\w+) --/, (_, name) => scripts[name]);
  return expanded.replace(/^npx spreadwatch |^.*cli\.js /, '').split(' ');
}

it("takes the tutorial's commands from a list of cases to a site with a nowcast and a forecast", async () => {
  const cwd = scratchFolder();
  cpSync(MEASLES, join(cwd, MEASLES));
  const [check, serve, build, ...others] = blocksOf(GUIDE, 'sh').map(argumentsOf);
  expect([check[0], serve[0], build[0], others]).toEqual(['check', 'serve', 'build', []]);
  expect((await succeedHere(check, cwd)).stdout).toContain('onset_date');

  writeFileSync(join(cwd, 'spreadwatch.yaml'), SETTINGS);
  // `serve` would render the site a second time. `analyse` takes the same options.
  await succeedHere(['analyse', ...serve.slice(1)], cwd);
  const readReport = () => readJson(cwd, 'dist/data/v1/custom/outbreak.json');
  const previewed = readReport();
  await succeed(build, cwd);
  expect(readReport()).toEqual(previewed);
  const home = readFileSync(join(cwd, 'dist/index.html'), 'utf8');
  expect(home).toContain('Valley measles watch');
  expect(home).toContain('href="/measles/custom/outbreak/"');

  const { source, nowcast, reproduction, forecast } = previewed;
  const { reported, estimate, lower, upper } = nowcast.week;
  expect(GUIDE).toContain(`Only ${reported} cases`);
  expect(GUIDE).toContain(`about ${estimate} (${lower} to ${upper})`);
  expect([lower < LAST_WEEK, LAST_WEEK < upper]).toEqual([true, true]);
  expect(reproduction.trend.estimate).toBeCloseTo(1.4, 1);
  expect(forecast.cases).toHaveLength(4);
  expect(source.timings).toMatchObject({ generationDays: 11.7, borrowed: null });
});

it('takes the timings of a new disease from the settings that the manual shows', async () => {
  const [settings] = blocksOf(readFileSync('docs/how-to/add-a-disease.md', 'utf8'), 'yaml');
  const { printed, report } = await analysed(MEASLES, '2025-04-26', settings);
  expect(report().source).toMatchObject({
    disease: { name: 'marsh fever' },
    timings: { generationDays: 18, borrowed: null },
  });
  expect(printed).not.toContain('COVID-19');
});

it('leaves out the days that are filling up while an outbreak is too young for a nowcast', async () => {
  const { nowcast, reported } = (await analysed(MEASLES, '2025-01-25', SETTINGS)).report();
  expect(nowcast).toBeNull();
  expect(reported.incompleteDays).toBeGreaterThanOrEqual(3);
});

it('calls admissions so unless a setting objects, and says whose timings stand in', async () => {
  const { path } = inputFile(tableOf('date,admissions', wave(1, 20, 20)));
  const { printed, report } = await analysed(path, '2024-01-20');
  expect(report().source).toMatchObject({ counted: 'admissions', timings: { borrowed: 'unnamed' } });
  expect(printed).toMatch(/warning: custom: No disease is named, so the timings of COVID-19/);
  expect((await analysed(path, '2024-01-20', 'counted: cases')).report().source.counted).toBe('cases');
});
