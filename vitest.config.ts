import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { NODE_FLAGS } from './test/support/node-flags.ts';

/** These take far longer than their size suggests. Started last, they would leave the other cores idle. */
const LONG = [
  'reference/backtest',
  'nightly/month',
  'browser/',
  'reference/real-feeds',
  'reference/release-2',
  'site/sample-site',
  'site/own-site',
  // These mostly wait, which leaves their core to the build beside them.
  'archive/download-sources',
  'publish/watch',
  'io/lock',
  'download/request',
  'commands/',
  'docs/tutorial',
  'publish/start-astro',
];

class LongFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      [...LONG, ''].findIndex((name) => moduleId.includes(`/test/${name}`));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    // Loading and warming up the estimators anew for each file took as long as the tests. So a test undoes what it changes.
    isolate: false,
    poolOptions: { forks: { execArgv: NODE_FLAGS } },
    sequence: { sequencer: LongFirst },
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: '100%',
    // With a lower minimum, Vitest ends idle workers, and can fail the run as it does so.
    minWorkers: '100%',
    // Only a guard against hanging: speed is the benchmark's business.
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
