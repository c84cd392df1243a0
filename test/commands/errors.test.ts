import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { runCli } from '../support/cli.ts';
import { SAMPLE_FEEDS } from '../support/feed-server.ts';
import { outbreakCsv } from '../support/outbreak.ts';
import { runHere, succeedHere } from '../support/run-here.ts';
import { fingerprint, scratchFolder } from '../support/scratch.ts';
import { feedFile } from '../support/sources.ts';

const cwd = scratchFolder();
let earlier: Record<string, string>;

beforeAll(async () => {
  const files = {
    'outbreak.csv': outbreakCsv(['North']),
    'long.csv': outbreakCsv(['North', 'South', 'East'], 600),
    'holidays.yaml': 'holidays:\n  place: XX\n',
    'text.csv': 'date,cases\n2024-01-01,5\n2024-01-02,many\n',
    'future.csv': 'date,cases\n2204-01-01,5\n2204-01-02,6\n',
    'latin.yaml': Buffer.from('\ntitle: Grün\n', 'latin1'),
    'typo.yaml': 'title: Mine\n\ntitel: Mine\n',
    'range.yaml': 'feeds:\n  retries: -1\n',
    'syntax.yaml': 'title: a\ntitle: b\n',
    [`feeds/${feedFile('who').name}`]: SAMPLE_FEEDS.who.replace('2020-02-02', '2020-02-31'),
    'own/spreadwatch.yaml': '',
    'own/content/interventions.yaml': 'interventions:\n  - reports: [custom]\n    date: soon\n    label: Masks\n',
  };
  for (const folder of ['feeds', 'empty', 'own/content']) mkdirSync(join(cwd, folder), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  await succeedHere(['analyse', '--input', 'outbreak.csv'], cwd);
  earlier = await fingerprint(join(cwd, 'dist'));
});

async function expectRefusal(run: typeof runHere, command: string, exitCode: number, cause: RegExp) {
  const { code, stderr } = await run(command.split(' '), cwd);
  expect(stderr).toMatch(cause);
  expect(stderr).toMatch(/^error: [^\n]+\n$/);
  expect(code).toBe(exitCode);
  expect(await fingerprint(join(cwd, 'dist'))).toEqual(earlier);
}

describe('a wrong command', () => {
  it.each([
    ['--sample --frobnicate', 2, /unknown option '--frobnicate'/],
    ['--sample --as-of 2020-02-30', 2, /--as-of.*2020-02-30.*calendar date/],
    ['--sample --workers 0', 2, /--workers.*from 1 to/],
    ['--sample --only nowhere', 2, /"nowhere" is neither a source/],
    ['--sample --site example.org', 2, /--site.*https:/],
    ['--sample --base /a/../b', 2, /--base/],
    ['--sample --feeds feeds', 2, /cannot be used with/],
    ['--sample --only jhu/france', 1, /no region "france".*jhu\/fr \(France\)/],
    ['--input outbreak.csv --only rki', 1, /no data of the source "rki"/],
    ['--input outbreak.csv --as-of 1999-01-01', 1, /no data on or before 1999-01-01/],
    ['--input outbreak.csv --out .', 1, /folder you are working in/],
    ['--input outbreak.csv --out feeds', 1, /did not write/],
    ['--input missing.csv', 1, /missing\.csv/],
    ['--input text.csv', 1, /text\.csv.*3.*many/],
    ['--input future.csv', 1, /future\.csv.*2204-01-01, which is in the future/],
    ['--sample --config own', 1, /--config: there is no file own/],
    ['--sample --config latin.yaml', 1, /latin\.yaml, line 2: .*UTF-8/],
    // Long enough for threads, out of which the message has to come.
    ['--input long.csv --config holidays.yaml', 1, /holidays\.place: no holidays are known for "XX"/],
    ['--feeds nowhere', 1, /nowhere is not a folder/],
    ['--feeds empty', 1, /holds no feed/],
    ['--feeds feeds', 1, /WHO-COVID-19-global-data\.csv.*2020-02-31/],
    ['--sample --config none.yaml', 1, /no file none\.yaml/],
    ['--sample --config typo.yaml', 1, /typo\.yaml, line 3: "titel" is not a known key/],
    ['--sample --config range.yaml', 1, /range\.yaml, line 2: "feeds\.retries" is wrong/],
    ['--sample --config syntax.yaml', 1, /syntax\.yaml, line 2: .*unique/],
    ['--sample --config own/spreadwatch.yaml', 1, /interventions\.yaml, line 3: "interventions\.0\.date"/],
  ])('analyse %s names its cause in one paragraph and leaves the site alone', (args, exitCode, cause) =>
    expectRefusal(runHere, `analyse ${args}`, exitCode, cause),
  );

  it.each([
    ['build --frobnicate', 2, /unknown option '--frobnicate'/],
    // Astro has been started by then.
    ['build --input text.csv', 1, /text\.csv.*3.*many/],
  ])('%s does the same in a process of its own', (command, exitCode, cause) =>
    expectRefusal(runCli, command, exitCode, cause),
  );
});
