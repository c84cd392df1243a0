import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fromCleanBesideRelease2 } from './releases.ts';
import { holdToRelease2 } from './target.ts';

// The wait from `npm start -- --sample` in a clean checkout until the site is served.

const seconds = await fromCleanBesideRelease2(async (cwd) => {
  // In a process group of its own, so that the server ends with npm.
  const npm = spawn('npm', ['start', '--', '--sample', '--port', '0', '--workers', '2'], {
    cwd,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(npm.stdout)) if (line.startsWith('Serving')) return process.kill(-npm.pid);
  throw new Error('The sample was never served.');
});
holdToRelease2('Until the sample is served', seconds, 1.5);
