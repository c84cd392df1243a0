import { readdirSync, readFileSync } from 'node:fs';
import { createLinter } from 'actionlint';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';

const read = (name: string) => readFileSync(new URL(`../.github/workflows/${name}`, import.meta.url), 'utf8');

describe('the workflows', () => {
  it.each(readdirSync(new URL('../.github/workflows', import.meta.url)))('%s passes actionlint', async (name) => {
    expect((await createLinter())(read(name), name)).toEqual([]);
  });

  it('are checked by a linter that finds faults', async () => {
    expect((await createLinter())(read('nightly.yml').replace('steps.pages.', 'steps.page.'), 'x.yml')).not.toEqual([]);
  });

  it('give the job that runs our code no right to write, and never overlap', () => {
    const { permissions, concurrency, jobs } = parse(read('nightly.yml'));
    expect(permissions).toEqual({});
    expect(jobs.build.permissions).toEqual({ contents: 'read', pages: 'read' });
    expect(jobs.deploy).toMatchObject({ needs: 'build', permissions: { pages: 'write', 'id-token': 'write' } });
    expect(concurrency['cancel-in-progress']).toBe(false);
  });
});
