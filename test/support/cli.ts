import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../lib/pipeline/cli.js', import.meta.url));

/** Two machines whose clocks show different days, and whose locales sort and change case differently. */
export const FAR_EAST = { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' };
export const FAR_WEST = { TZ: 'America/Los_Angeles', LC_ALL: 'C' };

/** Starts the compiled command line in `cwd`, as a user would. `wrapper` is a command to run it through. */
export function startCli(args: string[], cwd: string, env: Record<string, string> = {}, wrapper: string[] = []) {
  const [command, ...rest] = [...wrapper, process.execPath, CLI, ...args];
  const child = spawn(command, rest, { cwd, env: { ...process.env, GITHUB_STEP_SUMMARY: '', ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  const finished = once(child, 'close').then(([code]) => ({ code, ...output }));
  /** Resolves once the output matches, and rejects if the process ends first. */
  const printed = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((resolve, reject) => {
      const check = () => {
        const match = pattern.exec(output.stdout);
        if (match) resolve(match);
      };
      check();
      child.stdout.on('data', check);
      finished.then(() => reject(new Error(`Never printed ${pattern}:\n${output.stdout}${output.stderr}`)));
    });
  return { child, finished, printed, output };
}

export const runCli = (...args: Parameters<typeof startCli>) => startCli(...args).finished;

/** Runs a command that has to succeed. */
export async function succeed(...args: Parameters<typeof startCli>) {
  const result = await runCli(...args);
  if (result.code !== 0) throw new Error(`Exit code ${result.code}:\n${result.stdout}${result.stderr}`);
  return result;
}
