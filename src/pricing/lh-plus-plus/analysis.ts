/** Prices, PV01s and the optimal senior tranche in LH++. Hazards are flat, and coupons continuous. */
import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { MIN_THICKNESS } from '../../credit/tranche';
import { integrateAdaptively } from '../../maths/quadrature';
import { solveIncreasing } from '../../maths/roots';
import type { LhPlusPlusFigures } from '../outputs';
import type { Slice } from '../tranche-losses';
import { adjustedForHolding, type BalanceSheets } from './bank-adjustment';
import { type Borrowers, exceedance, type LhPlusPlusPool, trancheExpectedLoss } from './pool';

export const CRITERIA = ['expected-loss', 'hit-probability'] as const;

/** PDs are to maturity. */
export interface LhPlusPlusDeal extends LhPlusPlusPool {
  readonly maturity: number;
  readonly rate: number;
  readonly banks: BalanceSheets | null;
  /** The senior tranche's rating, as a PD, and how it is held to it. */
  readonly targetPd: number;
  readonly criterion: (typeof CRITERIA)[number];
}

function poolOf(deal: LhPlusPlusDeal): LhPlusPlusPool {
  const { granular, large, banks, maturity } = deal;
  return banks ? { ...deal, granular: adjustedForHolding(granular, large, banks, maturity) } : deal;
}

/** `share` of the way to maturity. */
function partWay(borrowers: Borrowers, share: number): Borrowers {
  return { ...borrowers, pd: -Math.expm1(share * Math.log1p(-borrowers.pd)) };
}

/** A funded tranche is worth (rate + spread) × annuity + principal. */
function cashFlows(
  { maturity, rate }: LhPlusPlusDeal,
  pool: LhPlusPlusPool,
  slice: Slice,
): { annuity: number; principal: number } {
  const survivingValue = (share: number): number => {
    const then = {
      ...pool,
      granular: partWay(pool.granular, share),
      large: partWay(pool.large, share),
    };
    return Math.exp(-rate * maturity * share) * (1 - trancheExpectedLoss(then, slice));
  };
  // A thin first tranche is gone within days, which a fixed rule would step over.
  const annuity = integrateAdaptively(survivingValue, 0, 1, 1e-10);
  return { annuity: maturity * annuity, principal: survivingValue(1) };
}

/** The least attachment at which the senior tranche meets its target. */
export function optimalAttachment(deal: LhPlusPlusDeal): number {
  const pool = poolOf(deal);
  const spare = (attach: number): number =>
    deal.criterion === 'hit-probability'
      ? deal.targetPd - exceedance(pool, attach)
      : deal.targetPd * (1 - deal.granular.recovery) -
        trancheExpectedLoss(pool, { attach, detach: 1 });
  return solveIncreasing(spare, 0, 1 - 1e-9, 1e-9);
}

/**
 * The large loans' greatest weight whose senior tranche attaches at `highestAttach` or lower; null
 * if none does. Exposure to them grows with the weight, but the attachment need not, so it scans.
 */
export function optimalWeight(deal: LhPlusPlusDeal, highestAttach: number): number | null {
  const STEPS = 50;
  const excess = (weight: number): number => optimalAttachment({ ...deal, weight }) - highestAttach;
  for (let step = STEPS; step >= 0; step--) {
    if (excess(step / STEPS) > 0) continue;
    return step === STEPS ? 1 : solveIncreasing(excess, step / STEPS, (step + 1) / STEPS, 1e-7);
  }
  return null;
}

/** Of `slice`, or else of the optimal senior tranche. */
export function lhPlusPlusFigures(
  deal: LhPlusPlusDeal,
  slice: Slice | null,
): Omit<LhPlusPlusFigures, 'optimal_weight'> {
  const { maturity, rate, large } = deal;
  const pool = poolOf(deal);
  const least = optimalAttachment(deal);
  const optimal = least > 1 - MIN_THICKNESS ? null : least;
  if (!slice && optimal === null) {
    throw new InputError(
      'no senior tranche meets the target.',
      advice`Raise ${option('target-pd')}, or give ${option('attach')} to price a tranche anyway.`,
    );
  }
  const tranche = slice ?? { attach: least, detach: 1 };
  const { annuity, principal } = cashFlows(deal, pool, tranche);
  const coupon = (1 - principal) / annuity;

  // The large loans widen by a basis point. The banks' PD follows; their correlation is held.
  const hazard = -Math.log1p(-large.pd) / maturity;
  const wider = hazard + 0.0001 / (1 - large.recovery);
  const moved = poolOf({ ...deal, large: { ...large, pd: -Math.expm1(-wider * maturity) } });
  const bumped = cashFlows(
    deal,
    { ...moved, granular: { ...pool.granular, pd: moved.granular.pd } },
    tranche,
  );
  const tranchePv01 = 10_000 * (coupon * bumped.annuity + bumped.principal - 1);
  const survival = Math.exp(-(rate + wider) * maturity);
  const income = rate + hazard * (1 - large.recovery) + large.recovery * wider;
  const loanPv01 = 10_000 * ((income * (1 - survival)) / (rate + wider) + survival - 1);
  const hasLargeLoans = deal.count > 0 || deal.banks !== null;

  return {
    ...tranche,
    fair_spread_bp: 10_000 * (coupon - rate),
    tranche_pd: exceedance(pool, tranche.attach),
    tranche_el: trancheExpectedLoss(pool, tranche),
    tranche_pv01_bp: hasLargeLoans ? tranchePv01 : null,
    loan_pv01_bp: hasLargeLoans ? loanPv01 : null,
    delta: hasLargeLoans ? tranchePv01 / loanPv01 : null,
    granular_pd: pool.granular.pd,
    granular_correlation: pool.granular.correlation,
    optimal_attach: optimal,
  };
}
