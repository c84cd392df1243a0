import { fork } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { CLI } from '../support/cli.ts';
import { NODE_FLAGS } from '../support/node-flags.ts';

/** Starts `command-host.mjs`, which appends all that its commands print to `logFile`. */
export async function startCommandHost(logFile: string) {
  const log = openSync(logFile, 'a');
  const child = fork(new URL('command-host.mjs', import.meta.url), [CLI], {
    env: {},
    execArgv: NODE_FLAGS,
    stdio: ['ignore', log, log, 'ipc'],
  });
  closeSync(log);
  const kill = () => void child.kill('SIGKILL');
  onTestFinished(kill);
  const [port] = await once(child, 'message');
  return { url: `http://127.0.0.1:${port}`, kill, isAlive: () => child.connected && !child.killed };
}
