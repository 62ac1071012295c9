/** Moody's rating factors, whose par-weighted mean is a pool's WARF. */
import { clamp } from '../maths/arrays';
import { type Rating, RATINGS } from './ratings';

// prettier-ignore
const FACTORS = [
  1, 10, 20, 40, 70, 120, 180, 260, 360, 610, 940, 1350, 1766, 2220, 2720, 3490, 4770, 6500, 8070,
];

/** Of Ca, C and defaulted loans. */
export const WORST_FACTOR = 10_000;

export function ratingFactor(rating: Rating): number {
  return FACTORS[RATINGS.indexOf(rating)];
}

/** A position on the rating scale, 0 being AAA. Between notches it runs in the factor's log. */
export function notchOfFactor(factor: number): number {
  const above = clamp(FACTORS.findLastIndex((each) => each < factor) + 1, 1, FACTORS.length - 1);
  const [low, high] = [FACTORS[above - 1], FACTORS[above]];
  return above - 1 + clamp(Math.log(factor / low) / Math.log(high / low), 0, 1);
}
