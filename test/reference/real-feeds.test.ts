import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { succeed } from '../support/cli.ts';
import { describeWithReferenceData, referencePath } from '../support/reference-data.ts';
import { readJson, scratchFolder } from '../support/scratch.ts';

describeWithReferenceData('all real feeds, through the command line', () => {
  const cwd = scratchFolder();
  const data = join(cwd, 'dist/data/v1');
  const entries = (source: string) => readJson(data, 'index.json').reports.filter((entry) => entry.source === source);
  let summary: string;

  beforeAll(async () => {
    ({ stdout: summary } = await succeed(['analyse', '--feeds', referencePath('feeds')], cwd));
  });

  it('publish every region, and no estimator or study fails', () => {
    expect(['jhu', 'rki', 'who'].map((source) => entries(source).length)).toEqual([231, 17, 235]);
    expect(summary).toMatch(/with 0 warnings/);
  });

  it("keep the sources' totals", () => {
    expect(readJson(data, 'jhu/de.json').totals).toEqual({ cases: 38_249_060, deaths: 168_935 });
    expect(readJson(data, 'jhu/us.json').totals.cases).toBe(103_802_702);
    expect(readJson(data, 'rki/de.json').totals.cases).toBe(39_200_992);
  });

  it('give no trend to a region whose reports have stopped', () => {
    const stopped = [...entries('jhu'), ...entries('who')].filter((entry) => entry.stopped);
    expect(stopped.length).toBeGreaterThan(100);
    expect(new Set(stopped.map(({ trend }) => trend.category))).toEqual(new Set(['not-estimated']));
  });
});
