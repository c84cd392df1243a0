import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { replaceOutput } from '../../pipeline/publish/replace-output.ts';
import { scratchFolder } from '../support/scratch.ts';

function setUp() {
  const folder = scratchFolder();
  const out = join(folder, 'dist');
  const publish = (name: string, target = out) =>
    replaceOutput(target, join(folder, 'cache'), async ({ outDir }) => writeFileSync(join(outDir, name), name));
  const fail = () => replaceOutput(out, join(folder, 'cache'), () => Promise.reject(new Error('broken')));
  return { folder, out, publish, fail };
}

describe('replaceOutput', () => {
  it('replaces its earlier output whole and leaves nothing beside it', async () => {
    const { folder, out, publish } = setUp();
    await publish('old.html');
    writeFileSync(join(out, '.DS_Store'), '');
    await publish('new.html');
    expect(readdirSync(out)).toEqual(['.spreadwatch', 'new.html']);
    expect(readdirSync(folder)).toEqual(['dist']);
  });

  it('keeps the earlier output when writing fails', async () => {
    const { folder, out, publish, fail } = setUp();
    await publish('old.html');
    await expect(fail()).rejects.toThrow('broken');
    expect(readdirSync(out)).toContain('old.html');
    expect(readdirSync(folder)).toEqual(['dist']);
  });

  it.each([false, true])("refuses a folder with someone else's file (earlier output: %s)", async (wasOurs) => {
    const { out, publish } = setUp();
    if (wasOurs) await publish('old.html');
    mkdirSync(join(out, 'notes'), { recursive: true });
    writeFileSync(join(out, 'notes/thesis.txt'), 'mine');
    await expect(publish('new.html')).rejects.toThrow(/did not write \(notes\/thesis.txt\)/);
    expect(readFileSync(join(out, 'notes/thesis.txt'), 'utf8')).toBe('mine');
  });

  it('refuses a file, and a folder that holds the cache', async () => {
    const { folder, out, publish } = setUp();
    writeFileSync(out, 'mine');
    await expect(publish('new.html')).rejects.toThrow(/is a file/);
    await expect(publish('new.html', folder)).rejects.toThrow(/must be outside --out/);
  });

  it('writes through a link and keeps the link', async () => {
    const { folder, out, publish } = setUp();
    mkdirSync(join(folder, 'www'));
    symlinkSync(join(folder, 'www'), out);
    await publish('new.html');
    expect(lstatSync(out).isSymbolicLink()).toBe(true);
    expect(readdirSync(join(folder, 'www'))).toContain('new.html');
  });

  it('puts the earlier output back after a kill between the two renames', async () => {
    const { folder, out, publish, fail } = setUp();
    await publish('old.html');
    renameSync(out, join(folder, '.dist.spreadwatch-previous'));
    mkdirSync(join(folder, '.dist.spreadwatch-work-abc/out'), { recursive: true });
    await expect(fail()).rejects.toThrow('broken');
    expect(readdirSync(out)).toContain('old.html');
    expect(readdirSync(folder)).toEqual(['dist']);
  });
});
