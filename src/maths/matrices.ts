/** The exponential and logarithm of small square matrices. The linear algebra packages have no logarithm. */
export type Matrix = readonly (readonly number[])[];

const identity = (like: Matrix): Matrix => like.map((row, i) => row.map((_, j) => Number(i === j)));
const plus = (a: Matrix, b: Matrix, scale: number): Matrix =>
  a.map((row, i) => row.map((value, j) => value + scale * b[i][j]));
const size = (a: Matrix): number =>
  Math.max(...a.map((row) => row.reduce((sum, value) => sum + Math.abs(value), 0)));

export function product(a: Matrix, b: Matrix): Matrix {
  return a.map((row) => row.map((_, j) => row.reduce((sum, value, k) => sum + value * b[k][j], 0)));
}

/** exp(time · generator), by scaling, Taylor's series and squaring. */
export function exponential(generator: Matrix, time: number): Matrix {
  const squarings = Math.max(0, Math.ceil(Math.log2(1 + time * size(generator)))) + 1;
  let [sum, power] = [identity(generator), identity(generator)];
  for (let k = 1, coefficient = 1; k <= 16; k++) {
    power = product(power, generator);
    sum = plus(sum, power, (coefficient *= time / 2 ** squarings / k));
  }
  for (let k = 0; k < squarings; k++) sum = product(sum, sum);
  return sum;
}

/** By Mercator's series. Null where that does not converge: an eigenvalue is far from 1. */
export function logarithm(matrix: Matrix): Matrix | null {
  const offset = plus(matrix, identity(matrix), -1);
  let [sum, power] = [offset, offset];
  for (let k = 2; k < 2000; k++) {
    power = product(power, offset);
    sum = plus(sum, power, (k % 2 ? 1 : -1) / k);
    if (size(power) < 1e-15) return sum;
  }
  return null;
}
