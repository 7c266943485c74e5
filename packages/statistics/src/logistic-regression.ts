/** Logistic regression by Newton's method, with a Gaussian prior on the coefficients. */

export function logistic(coefficients: readonly number[], features: readonly number[]): number {
  let sum = 0;
  for (let index = Math.min(features.length, coefficients.length) - 1; index >= 0; index--)
    sum += features[index] * coefficients[index];
  return 1 / (1 + Math.exp(-sum));
}

const MOST_STEPS = 25;
const SMALLEST_STEP = 1e-5;
/** A full step can overshoot where the data nearly separate. */
const LONGEST_STEP = 2;

/** `labels` lie from 0 to 1. The coefficients stay near `prior` as if it had `strength` as its inverse variance. */
export function fitLogistic(
  rows: readonly (readonly number[])[],
  labels: readonly number[],
  prior: readonly number[],
  strength: number,
): number[] {
  const size = prior.length;
  let coefficients = [...prior];
  for (let step = 0; step < MOST_STEPS; step++) {
    // The Hessian, with the gradient as its last column.
    const system = prior.map((mean, row) => {
      const line = new Float64Array(size + 1);
      line[row] = strength;
      line[size] = strength * (mean - coefficients[row]);
      return line;
    });
    for (let index = 0; index < rows.length; index++) {
      const features = rows[index];
      const predicted = logistic(coefficients, features);
      for (let row = 0; row < size; row++) {
        if (features[row] === 0) continue;
        const line = system[row];
        const curvature = predicted * (1 - predicted) * features[row];
        for (let column = 0; column <= row; column++) line[column] += curvature * features[column];
        line[size] += (labels[index] - predicted) * features[row];
      }
    }
    // The Hessian is symmetric, so only its lower half has been summed.
    for (let row = 0; row < size; row++)
      for (let column = 0; column < row; column++) system[column][row] = system[row][column];
    const change = solve(system);
    const longest = Math.max(...change.map(Math.abs));
    coefficients = coefficients.map(
      (value, index) => value + change[index] * Math.min(1, LONGEST_STEP / longest),
    );
    if (longest < SMALLEST_STEP) break;
  }
  return coefficients;
}

/** Gauss-Jordan elimination, which needs no pivoting on a positive definite matrix. */
export function solve(system: readonly Float64Array[]): number[] {
  for (const [pivot, line] of system.entries()) {
    for (const other of system) {
      const factor = other === line ? 0 : other[pivot] / line[pivot];
      for (let column = pivot; column < line.length; column++) other[column] -= factor * line[column];
    }
  }
  return system.map((line, row) => line[system.length] / line[row]);
}
