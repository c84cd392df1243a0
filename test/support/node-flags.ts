/** For the processes in which tests compute. */
export const NODE_FLAGS = [
  // The estimators make much short-lived garbage, which the default nursery is too small for.
  '--max-semi-space-size=32',
  // Every core runs tests, so collecting in several threads would only add the cost of coordinating them.
  '--single-threaded-gc',
];
