/**
 * Recoveries that fall in bad years. A loan that defaults while the common factor is F recovers
 * Φ(level + slope·F) on average. The level is such that the mean over all its defaults is the
 * recovery that was assumed, so the slope leaves the pool's expected loss unchanged.
 */
import { conditionalPd } from '../credit/factor-model';
import type { FactorState } from '../credit/factor-states';
import { memo } from '../maths/memo';
import { normalCdf, normalQuantile } from '../maths/normal';
import { solveIncreasing } from '../maths/roots';
import {
  type Borrower,
  firstThreshold,
  forwardThresholds,
  GAUSSIAN_DEPENDENCE,
  loanStates,
  survivorStates,
} from './thresholds';

/** From a loan's assumed recovery, its mean recovery at each value of the common factor. */
export type Recoveries = (mean: number) => (factor: number) => number;

/** With a sector, the loan's own factor is only partly the common one. */
type Loan = Borrower & { readonly commonLoading?: number };

const FLAT: Recoveries = (mean) => () => mean;

/** Of defaults up to the horizon. */
export function firstRecoveries(loan: Loan, slope: number, horizon: number): Recoveries {
  if (slope === 0) return FLAT;
  const threshold = firstThreshold(GAUSSIAN_DEPENDENCE, loan, horizon);
  return recoveriesUnder(threshold, loanStates(GAUSSIAN_DEPENDENCE, loan), loan, slope);
}

export interface LaterDefaults {
  readonly threshold: number;
  readonly recoveries: Recoveries;
}

/** Of defaults between the horizon and each date. `persistence` ties the two periods' factors. */
export function laterDefaults(
  loan: Loan,
  slope: number,
  persistence: number,
  horizon: number,
): (date: number) => LaterDefaults {
  const states = survivorStates(GAUSSIAN_DEPENDENCE, loan, persistence, horizon);
  const thresholdAt = forwardThresholds(GAUSSIAN_DEPENDENCE, loan, persistence, horizon, states);
  return (date) => {
    const threshold = thresholdAt(date);
    return { threshold, recoveries: recoveriesUnder(threshold, states, loan, slope) };
  };
}

function recoveriesUnder(
  threshold: number,
  states: readonly FactorState[],
  { correlation, commonLoading = 1 }: Loan,
  slope: number,
): Recoveries {
  const defaults = states.map(
    ({ factor, weight }) => weight * conditionalPd(threshold, correlation, factor),
  );
  const total = defaults.reduce((sum, weight) => sum + weight, 0);
  if (slope === 0 || total === 0) return FLAT;

  // Given the loan's own factor, the rest of the common one is normal, and averages out in Φ.
  const blur = Math.sqrt(1 + slope ** 2 * (1 - commonLoading ** 2));
  const meanAt = (level: number): number =>
    states.reduce(
      (sum, { factor }, k) =>
        sum + defaults[k] * normalCdf((level + slope * commonLoading * factor) / blur),
      0,
    ) / total;

  return memo((mean: number) => {
    if (mean <= 0 || mean >= 1) return FLAT(mean);
    const target = normalQuantile(mean);
    const [centre, reach] = [blur * target, 7 * slope];
    const excess = (level: number): number => normalQuantile(meanAt(level)) - target;
    const level = solveIncreasing(excess, centre - reach, centre + reach, 1e-10);
    return (factor: number) => normalCdf(level + slope * factor);
  });
}
