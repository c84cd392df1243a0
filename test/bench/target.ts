/** The most time that a step may take, as a share of what release 2 takes for it in the same run. */
const SHARE_OF_RELEASE_2 = 1.15;

/** Prints a figure beside its target. A miss, or a figure that is no number, fails the benchmark. */
export function hold(what: string, figure: number, unit: string, target: { atMost: number } | { atLeast: number }) {
  const isMet = 'atMost' in target ? figure <= target.atMost : figure >= target.atLeast;
  const bound = 'atMost' in target ? `at most ${target.atMost}` : `at least ${target.atLeast}`;
  console.log(`${what}: ${Number(figure.toPrecision(3))} ${unit} (target: ${bound})${isMet ? '' : ' MISSED'}`);
  if (!isMet) process.exitCode = 1;
}

export function holdToRelease2(
  what: string,
  { now, before }: { now: number; before: number },
  atMost = SHARE_OF_RELEASE_2,
) {
  const times = `${now.toFixed(1)} s against ${before.toFixed(1)} s`;
  hold(`${what}, ${times}`, now / before, "of release 2's time", { atMost });
}
