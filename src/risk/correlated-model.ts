/**
 * The rules of the `correlated` model. After the horizon, survivors share a second factor
 * Z ~ N(φ·Y, 1 − φ²), where Y is the first period's factor and φ the persistence.
 */
import { conditionalPd, FACTOR_REACH, factorStep } from '../credit/factor-model';
import { cumulativePd } from '../credit/ratings';
import { normalQuantile } from '../maths/normal';
import { normalNodes } from '../maths/quadrature';
import { solveIncreasing } from '../maths/roots';

/**
 * The threshold c for default between the horizon and `date` that keeps the loan's unconditional
 * PD: Φ(c) − Φ₂(Φ⁻¹(PD(u)), c; ρφ) = PD(t) − PD(u). Given Y the two periods are independent,
 * which turns the left side into one integral.
 */
export function forwardThreshold(
  pd: number,
  correlation: number,
  persistence: number,
  horizon: number,
  date: number,
): number {
  const target = cumulativePd(pd, date) - cumulativePd(pd, horizon);
  if (target <= 0) return -Infinity;
  const early = normalQuantile(cumulativePd(pd, horizon));
  const survivors = normalNodes(2 * factorStep(correlation, 16), FACTOR_REACH + 1).map(
    ({ x, weight }) => ({ x, weight: weight * (1 - conditionalPd(early, correlation, x)) }),
  );
  const carriedOver = correlation * persistence ** 2;
  const excess = (threshold: number): number =>
    survivors.reduce(
      (sum, { x, weight }) => sum + weight * conditionalPd(threshold, carriedOver, x),
      -target,
    );
  // Survival is at most 1, and costs at most PD(u): that brackets c.
  const [low, high] = [normalQuantile(target), normalQuantile(cumulativePd(pd, date))];
  return solveIncreasing(excess, Math.min(low, 9), Math.min(high, 9), 1e-11);
}
