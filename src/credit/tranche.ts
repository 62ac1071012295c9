import type { Quantity } from './quantity';

/** The slice [attach, detach] of a pool's losses, both fractions of the pool's notional. */
export interface Tranche {
  /** Years from today. */
  readonly maturity: number;
  readonly attach: number;
  readonly detach: number;
}

export const MATURITY: Quantity = { unit: 'years', min: 0.01, max: 50 };
export const POOL_SHARE: Quantity = { unit: 'fraction', min: 0, max: 1 };

/** One basis point of the pool. Thinner slices are all-or-nothing bets, and likely typing slips. */
export const MIN_THICKNESS = 0.0001;

/** The fraction of the tranche's notional that is lost when the pool has lost `poolLoss`. */
export function trancheLoss(
  { attach, detach }: Omit<Tranche, 'maturity'>,
  poolLoss: number,
): number {
  return (Math.min(poolLoss, detach) - Math.min(poolLoss, attach)) / (detach - attach);
}
