import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    // Only a guard against hanging: speed is the benchmark's business.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
