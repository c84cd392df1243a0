import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { runCli, succeed } from '../support/cli.ts';
import { startFeedServer } from '../support/feed-server.ts';
import { succeedHere } from '../support/run-here.ts';
import { fingerprint, readJson, scratchFolder } from '../support/scratch.ts';

// Early, so that the studies of the first wave have nothing to do.
const FEW_DAYS = ['--as-of', '2020-03-15'];

async function setUp() {
  const server = await startFeedServer();
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'spreadwatch.yaml'), JSON.stringify({ feeds: { urls: server.urls, retries: 0 } }));
  return { server, cwd };
}

describe('the nightly job', () => {
  it('downloads, and when a feed breaks says so on the site, in the JSON and in the job summary', async () => {
    const { server, cwd } = await setUp();
    const args = ['--only', 'rki/de-by,who/is', ...FEW_DAYS];
    const { stdout } = await succeedHere(['analyse', ...args], cwd);
    expect(stdout).toMatch(/rki: 1 region, data to 2020-03-15\n/);
    expect(stdout).toMatch(/Wrote 2 reports to dist in [\d.]+ s, with 0 warnings/);

    server.answers['rki-cases-states'] = (response) => response.writeHead(502).end();
    server.answers['rki-rsv'] = server.answers['rki-cases-states'];
    const withRsv = ['--only', 'rki/de-by,who/is,rki-rsv/de', ...FEW_DAYS];
    await succeed(['build', ...withRsv], cwd, { GITHUB_STEP_SUMMARY: join(cwd, 'summary.md') });
    expect(readJson(cwd, 'dist/data/v1/rki/de-by.json').source.stale.reason).toMatch(/status 502/);
    expect(readJson(cwd, 'dist/data/v1/who/is.json').source.stale).toBeNull();
    expect(readFileSync(join(cwd, 'summary.md'), 'utf8')).toMatch(/Warning:\*\* rki is stale.*status 502/);
    expect(readFileSync(join(cwd, 'dist/rki/de-by/index.html'), 'utf8')).toMatch(/last good copy/);
    expect(readFileSync(join(cwd, 'dist/who/is/index.html'), 'utf8')).not.toMatch(/last good copy/);
    const { document } = parseHTML(readFileSync(join(cwd, 'dist/who/is/index.html'), 'utf8'));
    expect(document.querySelector('.banner').textContent, 'a look back says so').toContain('March 2020');
    expect(readFileSync(join(cwd, 'dist/status/index.html'), 'utf8')).toMatch(/Download failed.*status 502/s);
    expect(readFileSync(join(cwd, 'dist/de/status/index.html'), 'utf8')).toMatch(/Abruf fehlgeschlagen/);
    expect(readFileSync(join(cwd, 'dist/index.html'), 'utf8')).toMatch(/A source is missing.*RSV \(Robert Koch/s);
    expect(readFileSync(join(cwd, 'dist/de/index.html'), 'utf8')).toMatch(/fehlt eine Quelle.*RSV/s);
  });

  it('fails without a good copy, and the old site stands', async () => {
    const { server, cwd } = await setUp();
    await succeedHere(['analyse', '--only', 'who/is', ...FEW_DAYS], cwd);
    const earlier = await fingerprint(join(cwd, 'dist'));
    server.stop();
    const { code, stderr } = await runCli(['build', '--cache', 'evicted'], cwd);
    expect(stderr).toMatch(/^error: .*could not be reached \(ECONNREFUSED\).*no earlier good copy[^\n]*\n$/);
    expect(code).toBe(1);
    expect(await fingerprint(join(cwd, 'dist'))).toEqual(earlier);
  });
});
