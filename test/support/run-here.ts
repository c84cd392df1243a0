import { vi } from 'vitest';
import { runCommandLine } from '../../pipeline/commands/command-line.ts';

/** Like `runCli`, but in this process, which has loaded the code already. Only one can run at a time. */
export async function runHere(args: string[], cwd: string) {
  const output = { stdout: '', stderr: '' };
  const printTo =
    (stream: keyof typeof output, ending: string) =>
    (text: unknown = '') => {
      output[stream] += `${text}${ending}`;
      return true;
    };
  const spies = [
    vi.spyOn(console, 'log').mockImplementation(printTo('stdout', '\n')),
    vi.spyOn(console, 'error').mockImplementation(printTo('stderr', '\n')),
    vi.spyOn(process.stdout, 'write').mockImplementation(printTo('stdout', '')),
    vi.spyOn(process.stderr, 'write').mockImplementation(printTo('stderr', '')),
  ];
  vi.stubEnv('GITHUB_STEP_SUMMARY', '');
  const home = process.cwd();
  process.chdir(cwd);
  try {
    const code = await runCommandLine(args);
    return { code, ...output };
  } finally {
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
  }
}

/** Runs a command that has to succeed. */
export async function succeedHere(args: string[], cwd: string) {
  const result = await runHere(args, cwd);
  if (result.code !== 0) throw new Error(`Exit code ${result.code}:\n${result.stdout}${result.stderr}`);
  return result;
}
