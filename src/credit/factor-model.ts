/**
 * The one-factor Gaussian copula (Vasicek, 2002; Li, 2000): a loan defaults when
 * √ρ·factor + √(1 − ρ)·ε falls below its threshold. A low factor is a bad year.
 */
import { normalCdf } from '../maths/normal';

/** In standard deviations; the factor goes beyond it once in 1e10. */
export const FACTOR_REACH = 6.5;

export function conditionalPd(threshold: number, correlation: number, factor: number): number {
  return normalCdf((threshold - Math.sqrt(correlation) * factor) / Math.sqrt(1 - correlation));
}

/**
 * A step of the factor that moves the default count by about its own standard deviation at most,
 * so that quadrature leaves no gaps at high correlation or in a large pool.
 */
export function resolvingStep(correlation: number, loans: number): number {
  return 1.42 * Math.sqrt((1 - correlation) / (correlation * Math.max(loans, 8)));
}

/** The same, and fine enough for a quantile over the factor too. */
export function factorStep(correlation: number, loans: number): number {
  return Math.min(0.2, resolvingStep(correlation, loans));
}
