/** Each variable on days 0 to `days`, by the classical fourth-order method. `slope` writes the derivatives into `into`. */
export function integrate(
  slope: (time: number, state: Float64Array, into: Float64Array) => void,
  initial: number[],
  days: number,
  stepsPerDay: number,
): number[][] {
  const size = initial.length;
  const step = 1 / stepsPerDay;
  const state = Float64Array.from(initial);
  const [probe, k1, k2, k3, k4] = Array.from({ length: 5 }, () => new Float64Array(size));
  function ahead(slopes: Float64Array, time: number): Float64Array {
    for (let i = 0; i < size; i++) probe[i] = state[i] + time * slopes[i];
    return probe;
  }
  const histories = initial.map((value) => [value]);
  for (let count = 1; count <= days * stepsPerDay; count++) {
    const time = (count - 1) * step;
    slope(time, state, k1);
    slope(time + step / 2, ahead(k1, step / 2), k2);
    slope(time + step / 2, ahead(k2, step / 2), k3);
    slope(time + step, ahead(k3, step), k4);
    for (let i = 0; i < size; i++) {
      state[i] += (step / 6) * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]);
      if (count % stepsPerDay === 0) histories[i].push(state[i]);
    }
  }
  return histories;
}
