import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { afterAll, afterEach, vi } from 'vitest';
import { optimiseLess } from '../../pipeline/io/optimise-less.ts';
import { removeScratchFolders } from './scratch.ts';

fc.configureGlobal({ seed: 2020 });
optimiseLess();

// The tests' servers are on loopback, where a developer's proxy cannot reach them.
process.env.no_proxy = '127.0.0.1';
// Nor do they need a developer's certificates, which each command would take a tenth of a second to load.
delete process.env.NODE_EXTRA_CA_CERTS;
// Every core runs tests, so more threads in each build's esbuild would only add the cost of coordinating them.
process.env.GOMAXPROCS = '1';

// Vitest gives up on a worker that does not answer for a minute, as one does through a run of tests that only compute.
afterEach(() => setImmediate());

afterAll(() => {
  removeScratchFolders();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});
