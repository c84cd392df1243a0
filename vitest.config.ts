import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    // Only a guard against hanging: speed is the benchmark's business.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
