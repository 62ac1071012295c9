/** A tranche's price on market conventions. */
import type { Fault } from '../credit/input-error';
import { type LhPlusPlusPool, trancheExpectedLoss } from './lh-plus-plus/pool';
import { type Conventions, fairSpread, legsOf, lossDates, sellerValue } from './legs';
import type { PriceFigures } from './outputs';
import { expectedLoss, meanOver, pdBy, type PricingPool } from './pricing-pool';
import {
  arbitrageIn,
  type BaseCorrelations,
  expectedLosses,
  extrapolationWarnings,
  hitProbability,
  layersOf,
  type Slice,
} from './tranche-losses';

/** All but the tranche's own points. */
export interface PricingSetup {
  readonly pool: PricingPool;
  readonly conventions: Conventions;
  readonly baseCorrelations: BaseCorrelations | null;
  /** The contract's running spread; null for the fair one. */
  readonly coupon: number | null;
  /** Of the tranche, in any currency. */
  readonly notional: number;
}

export const NO_FAIR_SPREAD = {
  problem: 'The tranche is wiped out before it earns any premium, so it has no fair spread.',
  remedy: 'Give a coupon, and use the upfront.',
} satisfies Fault;

export interface Price extends PriceFigures {
  /** What is impossible in its expected losses off base correlations. It is among the warnings too. */
  readonly arbitrage: string | null;
  readonly warnings: string[];
}

export function maturityOf({ conventions }: PricingSetup): number {
  return conventions.schedule[conventions.schedule.length - 1].end;
}

export function priceTranche(setup: PricingSetup, slice: Slice): Price {
  const { pool, conventions, baseCorrelations, coupon, notional } = setup;
  const losses = expectedLosses(layersOf(pool, slice, baseCorrelations), lossDates(conventions));
  const legs = legsOf(losses, conventions);
  const fair = fairSpread(legs);
  const running = coupon ?? fair;
  const value = coupon === null ? (fair === null ? null : 0) : sellerValue(legs, coupon);
  const finalLoss = losses[losses.length - 1];
  // Base correlations give no single loss distribution.
  const pd = baseCorrelations ? null : hitProbability(pool, slice.attach, maturityOf(setup));
  const arbitrage = baseCorrelations && arbitrageIn(losses);
  const inBasisPoints = (spread: number | null): number | null => spread && 10_000 * spread;
  return {
    fair_spread_bp: inBasisPoints(fair),
    running_spread_bp: inBasisPoints(running),
    upfront: value && -value,
    protection_leg: legs.protection,
    premium_leg: running && running * legs.riskyAnnuity,
    risky_annuity: legs.riskyAnnuity,
    seller_value: value && notional * value,
    buyer_value: value && -notional * value,
    tranche_pd: pd,
    tranche_el: finalLoss,
    tranche_lgd: pd !== null && pd > 1e-9 ? Math.min(1, finalLoss / pd) : null,
    pool_el: expectedLoss(pool, maturityOf(setup)),
    large_pool_spread_bp: inBasisPoints(largePoolSpread(setup, slice)),
    arbitrage,
    warnings: [
      ...(fair === null ? [`${NO_FAIR_SPREAD.problem} ${NO_FAIR_SPREAD.remedy}`] : []),
      ...(baseCorrelations ? extrapolationWarnings(baseCorrelations, slice) : []),
      ...(arbitrage === null ? [] : [arbitrage]),
    ],
  };
}

/** Vasicek's infinitely granular pool, with this one's mean PD, loss and correlation. */
function largePoolSpread(
  { pool, conventions, baseCorrelations }: PricingSetup,
  slice: Slice,
): number | null {
  if (pool.copula !== 'gaussian' || pool.kinds.some(({ sector }) => sector !== null)) return null;
  const layers = layersOf(pool, slice, baseCorrelations);
  const losses = lossDates(conventions).map((date) => {
    const pd = Math.min(
      1,
      meanOver(pool, (kind) => pdBy(kind, date)),
    );
    const recovery = pd > 0 ? 1 - expectedLoss(pool, date) / pd : 0;
    return layers.reduce((sum, layer) => {
      const granular = {
        pd,
        recovery,
        correlation: meanOver(layer.pool, (kind) => kind.correlation),
      };
      const limit: LhPlusPlusPool = { granular, large: granular, count: 0, weight: 0 };
      return sum + layer.weight * (layer.detach - layer.attach) * trancheExpectedLoss(limit, layer);
    }, 0);
  });
  return fairSpread(legsOf(losses, conventions));
}
