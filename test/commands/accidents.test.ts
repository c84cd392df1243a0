import { cpSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { listFiles } from '../../pipeline/io/folders.ts';
import { runCli, startCli } from '../support/cli.ts';
import { outbreakCsv } from '../support/outbreak.ts';
import { succeedHere } from '../support/run-here.ts';
import { fingerprint, readJson, scratchFolder } from '../support/scratch.ts';

const OLD = ['analyse', '--input', 'old.csv'];
const NEW = ['analyse', '--input', 'new.csv'];

const yesterday = scratchFolder();

beforeAll(async () => {
  writeFileSync(join(yesterday, 'old.csv'), outbreakCsv(['North']));
  writeFileSync(join(yesterday, 'new.csv'), outbreakCsv(['North', 'South', 'East'], 100));
  await succeedHere(OLD, yesterday);
});

async function setUp() {
  const cwd = scratchFolder();
  cpSync(yesterday, cwd, { recursive: true });
  const site = () => fingerprint(join(cwd, 'dist'));
  const leftovers = () => readdirSync(cwd).filter((name) => name.startsWith('.dist'));
  return { cwd, site, leftovers, earlier: await site() };
}

describe('an accident', () => {
  it.each([/Reading/, /Estimating/, /Rendering/])(
    'a kill at %s leaves the site, and the next run tidies up',
    async (step) => {
      const { cwd, site, leftovers, earlier } = await setUp();
      const victim = startCli(['build', '--input', 'new.csv'], cwd);
      await victim.printed(step);
      victim.child.kill('SIGKILL');
      await victim.finished;
      expect(await site()).toEqual(earlier);

      // Spares the test the wait for the dead run's lock to expire.
      utimesSync(join(cwd, '.dist.spreadwatch-lock'), 0, 0);
      await succeedHere(NEW, cwd);
      expect(readJson(cwd, 'dist/data/v1/index.json').reports).toHaveLength(3);
      expect(leftovers()).toEqual([]);
    },
  );

  it('a disk that takes no more fails the run and leaves the site', async () => {
    const { cwd, site, leftovers, earlier } = await setUp();
    // A limit on file size makes writes fail halfway as a full disk does, and needs no privileges.
    const { code, stderr } = await runCli(NEW, cwd, {}, ['sh', '-c', 'ulimit -f 4; exec "$@"', 'sh']);
    expect(stderr).toMatch(/^error: Could not use .*larger than this system allows\.\n$/);
    expect(code).toBe(1);
    expect(await site()).toEqual(earlier);
    expect(leftovers()).toEqual([]);
  });

  it('a corrupt cache changes no byte', async () => {
    const { cwd, site, earlier } = await setUp();
    const entries = await listFiles(join(cwd, '.cache'));
    expect(entries.length).toBeGreaterThan(0);
    for (const entry of entries) {
      const bytes = readFileSync(join(cwd, '.cache', entry));
      bytes[bytes.length >> 1] ^= 1;
      writeFileSync(join(cwd, '.cache', entry), bytes);
    }
    await succeedHere(OLD, cwd);
    expect(await site()).toEqual(earlier);
  });

  it('two runs at once take turns', async () => {
    const { cwd, site, leftovers, earlier } = await setUp();
    const first = startCli(NEW, cwd);
    await first.printed(/Reading/);
    first.child.kill('SIGSTOP');
    const second = startCli(OLD, cwd);
    await second.printed(/Waiting for another run/);
    first.child.kill('SIGCONT');
    expect([(await first.finished).code, (await second.finished).code]).toEqual([0, 0]);
    expect(await site()).toEqual(earlier);
    expect(leftovers()).toEqual([]);
  });
});
