import { build } from 'astro';
import { messageOf } from '../user-error.ts';

// Astro gets a process of its own because it works relative to the current folder and sets global state.

process.on('disconnect', () => process.exit(1));

try {
  await build({ root: process.cwd(), logLevel: 'error' });
  process.exit(0);
} catch (error) {
  process.send?.({ message: messageOf(error), stack: (error as Error).stack }, () => process.exit(1));
}
