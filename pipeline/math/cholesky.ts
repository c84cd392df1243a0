/**
 * Factorises a symmetric positive definite matrix, given by the rows of its lower triangle, and returns a solver
 * for it; null if it is not positive definite. Fits call this thousands of times, so it works on flat typed arrays.
 */
export function choleskySolver(
  matrix: Float64Array,
  size: number,
): ((right: ArrayLike<number>) => Float64Array) | null {
  const factor = matrix.slice();
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = factor[i * size + j];
      for (let k = 0; k < j; k++) rest -= factor[i * size + k] * factor[j * size + k];
      if (i === j && !(rest > 0)) return null;
      factor[i * size + j] = i === j ? Math.sqrt(rest) : rest / factor[j * size + j];
    }
  }
  return (right) => {
    const x = new Float64Array(right);
    for (let i = 0; i < size; i++) {
      for (let k = 0; k < i; k++) x[i] -= factor[i * size + k] * x[k];
      x[i] /= factor[i * size + i];
    }
    for (let i = size - 1; i >= 0; i--) {
      x[i] /= factor[i * size + i];
      for (let k = 0; k < i; k++) x[k] -= factor[i * size + k] * x[i];
    }
    return x;
  };
}
