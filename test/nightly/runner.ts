import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { scratchFolder } from '../support/scratch.ts';

// As much of GitHub Actions as the nightly workflow uses: its conditions, outputs and shell steps are the real ones.

type Values = Record<string, string>;

interface Step {
  id?: string;
  if?: string;
  run?: string;
  uses?: string;
  with?: Values;
  env?: Values;
  'continue-on-error'?: boolean;
}

/** Stands in for an action. It gets the step's inputs and the job's folder, and may give outputs. */
export type Action = (inputs: Values, cwd: string) => unknown;

export const WORKFLOW: {
  jobs: Record<string, { if?: string; needs?: string | string[]; outputs?: Values; steps: Step[] }>;
} = parse(readFileSync(new URL('../../.github/workflows/nightly.yml', import.meta.url), 'utf8'));

const BIN = fileURLToPath(new URL('bin', import.meta.url));

/** These repositories last a second, so they need no sample hooks, no tidying, no unpacking and no flushing to disk. */
const THROWAWAY_GIT = {
  GIT_TEMPLATE_DIR: '',
  GIT_CONFIG_GLOBAL: fileURLToPath(new URL('gitconfig', import.meta.url)),
};

export async function runScript(script: string, cwd: string, env: Values) {
  const all = { PATH: `${BIN}:${process.env.PATH}`, HOME: cwd, GITHUB_REPOSITORY: 'site', ...THROWAWAY_GIT, ...env };
  const child = spawn('bash', ['-eo', 'pipefail', '-c', script], { cwd, env: all, stdio: ['ignore', 'pipe', 'pipe'] });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
  const [code] = await once(child, 'close');
  return { code, log };
}

function evaluate(expression: string, context: object): unknown {
  const lookUp = (path: string) => path.split('.').reduce((value, key) => value?.[key], context) ?? '';
  const code = expression
    .replace(/^\$\{\{|\}\}$/g, '')
    .replaceAll('cancelled()', 'false')
    .replace(/\b(github|needs|steps|inputs|runner)\.[\w.-]+/g, (path) => JSON.stringify(lookUp(path)));
  return new Function(`return ${code}`)();
}

function filled(values: Values | undefined, context: object): Values {
  const fill = (text: string) => String(text).replace(/\$\{\{.*?\}\}/g, (one) => String(evaluate(one, context)));
  return Object.fromEntries(Object.entries(values ?? {}).map(([name, text]) => [name, fill(text)]));
}

/** A condition that does not ask after the status holds only while all is well. */
function shouldRun(condition: string | undefined, allWell: boolean, context: object): boolean {
  if (condition === undefined) return allWell;
  return (allWell || condition.includes('cancelled()')) && !!evaluate(condition, context);
}

/** Runs each job in a new folder, and gives their results and the log. */
export async function runWorkflow(github: Values, actions: Record<string, Action>, env: Values) {
  const needs: Record<string, { result: string; outputs: Values }> = {};
  let log = '';
  for (const [name, job] of Object.entries(WORKFLOW.jobs)) {
    const [cwd, temp] = [scratchFolder(), scratchFolder()];
    const context = { github, needs, steps: {}, inputs: {}, runner: { temp } };
    const isReady = [job.needs ?? []].flat().every((other) => needs[other].result === 'success');
    needs[name] = { result: 'skipped', outputs: {} };
    if (!shouldRun(job.if, isReady, context)) continue;

    let allWell = true;
    for (const [at, step] of job.steps.entries()) {
      if (!shouldRun(step.if, allWell, context)) continue;
      let outcome = 'success';
      let outputs: unknown;
      if (step.uses) {
        outputs = actions[step.uses.split('@')[0]](filled(step.with, context), cwd);
      } else {
        const files = { GITHUB_OUTPUT: join(temp, `output-${at}`), GITHUB_STEP_SUMMARY: join(temp, 'summary') };
        const ran = await runScript(step.run, cwd, {
          ...env,
          ...files,
          RUNNER_TEMP: temp,
          ...filled(step.env, context),
        });
        log += ran.log;
        if (ran.code !== 0) outcome = 'failure';
        const written = existsSync(files.GITHUB_OUTPUT) ? readFileSync(files.GITHUB_OUTPUT, 'utf8') : '';
        outputs = Object.fromEntries([...written.matchAll(/^([\w-]+)=(.*)$/gm)].map(([, key, value]) => [key, value]));
      }
      if (step.id) context.steps[step.id] = { outcome, outputs };
      if (outcome === 'failure' && !step['continue-on-error']) allWell = false;
    }
    needs[name] = { result: allWell ? 'success' : 'failure', outputs: filled(job.outputs, context) };
  }
  return { results: Object.fromEntries(Object.entries(needs).map(([name, { result }]) => [name, result])), log };
}
