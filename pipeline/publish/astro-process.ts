// Runs `astro build`. Astro gets a process of its own because it works in the current folder and sets global state.
import { once } from 'node:events';
import { optimiseLess } from '../io/optimise-less.ts';
import { messageOf } from '../io/user-error.ts';

optimiseLess();

// If the command is killed, nothing may go on writing.
process.on('disconnect', () => process.exit(1));

// Astro first bundles the pages' code, which needs no data. It then waits for the command's word that they are written.
const dataWritten = once(process, 'message');
const waitForData = {
  name: 'spreadwatch:wait-for-data',
  apply: 'build',
  async writeBundle(): Promise<void> {
    await dataWritten;
  },
} as const;

try {
  const { build } = await import('astro');
  await build({ root: process.cwd(), logLevel: 'error', vite: { plugins: [waitForData] } });
  process.exit(0);
} catch (error) {
  process.send?.({ message: messageOf(error), stack: (error as Error).stack }, () => process.exit(1));
}
