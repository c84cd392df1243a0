import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { describe, expect, it } from 'vitest';
import { asLogText } from '../../pipeline/io/progress.ts';
import { readJson, scratchFolder } from '../support/scratch.ts';
import { runScript, WORKFLOW } from './runner.ts';

const LATE = { id: 'who/late', kind: 'late', notify: true, text: 'Its data end early.' };

/** Without `issues`, the repository has them switched off. */
function setUp(issues: object[] | null = []) {
  const cwd = scratchFolder();
  const ISSUES = join(scratchFolder(), 'issues.json');
  if (issues) writeFileSync(ISSUES, JSON.stringify(issues));
  async function report(faults: object[] | null, results = {}) {
    const ran = await runScript(WORKFLOW.jobs.report.steps[0].run, cwd, {
      ...{ BUILD: 'success', ARCHIVE: 'skipped', DEPLOY: 'success', ...results },
      ...{ ISSUES, TODAY: 'today', RUN: 'run', MENTION: '@operator', FAULTS: faults ? JSON.stringify(faults) : '' },
    });
    return { ...ran, issues: existsSync(ISSUES) ? readJson(ISSUES) : null };
  }
  return { cwd, report };
}

describe.skipIf(process.platform !== 'linux')("the workflow's report", () => {
  it('says what to do, and keeps what a file says as plain text', async () => {
    const { cwd, report } = setUp();
    const text = `It begins "$(touch a) \`touch b\`"\n\n\`\`\`\n@all <b>#1</b> [x](y)\r::error::z ${'w'.repeat(150)} end`;
    const { code, log, issues } = await report([
      { ...LATE, text },
      { ...LATE, id: 'who --> @all' },
    ]);
    expect([code, log, issues.length, issues[0].title]).toEqual([0, '', 1, 'who is late']);
    const blocks = marked.lexer(issues[0].body).filter(({ type }) => type !== 'space');
    expect(blocks.map(({ type }) => type)).toEqual(['html', 'paragraph', 'code', 'paragraph']);
    expect(blocks[1].raw).toMatch(/^@operator .*Ask the publisher/);
    expect(blocks[2].raw.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    expect(readdirSync(cwd)).toEqual(['issues.json', 'plan.jq', 'plan.txt']);
  });

  it('lets a fault that follows from another open no issue, and end none', async () => {
    const { report } = setUp();
    const quiet = { ...LATE, notify: false };
    expect((await report([quiet])).issues).toEqual([]);
    await report([quiet, LATE, LATE]);
    expect((await report([quiet])).issues).toMatchObject([{ state: 'open' }]);
  });

  it('ends nothing on a night without a build, and reports a fault that comes back', async () => {
    const { report } = setUp();
    const states = async (...args: Parameters<typeof report>) =>
      (await report(...args)).issues.map(({ state }) => state);
    await report([LATE]);
    for (const BUILD of ['failure', 'cancelled']) expect(await states(null, { BUILD })).toEqual(['open', 'open']);
    expect(await states([])).toEqual(['closed', 'closed']);
    expect(await states([LATE], { ARCHIVE: 'failure' })).toEqual(['closed', 'closed', 'open', 'open']);
  });

  it('takes three failed fills in a row for an incident, which lasts until one succeeds', async () => {
    const { cwd, report } = setUp();
    const { run, env } = WORKFLOW.jobs.build.steps.find(({ id }) => id === 'fills');
    const states = [];
    for (const OUTCOME of ['failure', 'success', 'failure', 'failure', 'failure', 'failure', 'success']) {
      const { log } = await runScript(`${run}\ncat out; rm out`, cwd, { ...env, OUTCOME, GITHUB_OUTPUT: 'out' });
      const { issues } = await report([], { FAILED_FILLS: /failed=(\d+)/.exec(log)[1] });
      states.push(issues.map(({ state }) => state).join());
    }
    expect(states).toEqual(['', '', '', '', 'open', 'open', 'closed']);
  });

  it("is not silenced by someone else's issue", async () => {
    const { report } = setUp([{ number: 1, user: { login: 'reader' }, body: '<!-- spreadwatch who/late -->' }]);
    expect((await report([LATE])).issues).toHaveLength(2);
  });

  it('fails the run if there is something to report and issues are off', async () => {
    const { report } = setUp(null);
    expect(await report([])).toMatchObject({ code: 0, log: expect.stringContaining('::warning::') });
    expect(await report([LATE])).toMatchObject({ code: 1, log: expect.stringContaining('switch them on') });
  });
});

it('prints nothing that a runner would take for a command', () => {
  expect(asLogText('a::b\n  ::error::c\r::stop d ##[error]e')).toBe('a::b\n  : :error::c\r: :stop d ## [error]e');
});
