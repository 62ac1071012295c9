/** Default probabilities from a one-year migration matrix: a row for each grade, and default in the last column. */
import { InputError } from '../credit/input-error';
import { exponential, logarithm, type Matrix, product } from '../maths/matrices';

/** Default is absorbing. */
const squared = (rows: Matrix): Matrix => [
  ...rows,
  rows[0].map((_, g) => Number(g === rows.length)),
];

/** By grade, after whole years. */
export function defaultProbabilities(rows: Matrix, years: number): number[] {
  const yearly = squared(rows);
  let reached = yearly;
  for (let year = 1; year < years; year++) reached = product(reached, yearly);
  return rows.map((_, grade) => Math.min(1, reached[grade][rows.length]));
}

/** In continuous time, through the matrix's generator. */
export function creditAt(
  rows: Matrix,
  grade: number,
  time: number,
): { pd: number; hazard: number; warnings: string[] } {
  const generator = logarithm(squared(rows));
  if (!generator) {
    throw new InputError(
      'the migration matrix has no usable logarithm: too few loans keep their grade.',
      'Give cumulative PDs instead.',
    );
  }
  const reached = exponential(generator, time);
  const pd = Math.max(0, reached[grade][rows.length]);
  const lowest = Math.min(...generator.flatMap((row, i) => row.filter((_, j) => i !== j)));
  return {
    pd,
    hazard: product(generator, reached)[grade][rows.length] / (1 - pd),
    warnings:
      lowest < -1e-12
        ? [
            `The matrix's generator has negative migration rates, down to ${lowest.toPrecision(2)}. Whole years are exact; figures between them are approximate.`,
          ]
        : [],
  };
}
