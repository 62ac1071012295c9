import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';

const DENSITY_AT_ZERO = 1 / Math.sqrt(2 * Math.PI);

export function normalDensity(x: number): number {
  return DENSITY_AT_ZERO * Math.exp(-0.5 * x * x);
}

/** Φ, with full relative accuracy in the lower tail. */
export function normalCdf(x: number): number {
  return 0.5 * erfc(-x * Math.SQRT1_2);
}

/** Φ⁻¹; infinite at 0 and 1. */
export function normalQuantile(probability: number): number {
  return -Math.SQRT2 * erfcinv(2 * probability);
}

/** About 7.9 deviations out. */
const LEAST_TAIL = 1e-15;

/** For a random draw, which may round to 0 or 1. */
export function finiteNormalQuantile(probability: number): number {
  return normalQuantile(Math.min(1 - LEAST_TAIL, Math.max(LEAST_TAIL, probability)));
}
