import { fork } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { COMPILED } from '../io/compiled.ts';

const NODE_FLAGS = [
  // Rendering makes much short-lived garbage, which the default nursery is too small for.
  '--max-semi-space-size=32',
  // Left to itself, V8 would collect often while a thread's heap is small, and later let it quadruple in between.
  '--initial-old-space-size=200',
  '--heap-growing-percent=50',
  // On a small machine, its usual four threads for compiling and collecting would crowd out ours.
  `--v8-pool-size=${Math.min(4, Math.ceil(availableParallelism() / 2))}`,
];

export interface Astro {
  /** Tells it that the data are written, and waits for the pages. */
  render: () => Promise<void>;
  /** Ends it, if it is still running. */
  stop: () => Promise<void>;
}

/** Starts `astro-process.ts` on the project in `root`. `settings` are its environment variables. */
export function startAstro(root: string, settings: Record<string, string>): Astro {
  const astro = fork(COMPILED.astro, {
    cwd: root,
    env: { ...process.env, ...settings, NODE_ENV: 'production', ASTRO_TELEMETRY_DISABLED: '1' },
    execArgv: NODE_FLAGS,
    silent: true,
  });
  const log: Buffer[] = [];
  for (const stream of [astro.stdout, astro.stderr]) stream?.on('data', (text) => log.push(text));
  const fault = {};
  astro.on('message', (message) => Object.assign(fault, message));
  const failure = once(astro, 'close').then(
    ([code, signal]) =>
      code === 0 ? null : Object.assign(new Error(`Astro ended with ${signal ?? code}.\n${Buffer.concat(log)}`), fault),
    (error: Error) => error,
  );
  return {
    async render() {
      // If the message cannot be sent, Astro has failed already, and `failure` says why.
      astro.send('data written', () => {});
      const error = await failure;
      if (error) throw error;
    },
    async stop() {
      astro.kill('SIGKILL');
      await failure;
    },
  };
}
