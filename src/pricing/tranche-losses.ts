/** A tranche's expected losses, at the pool's own correlations or off a base correlation curve. */
import { formatQuantity } from '../credit/quantity';
import type { Tranche } from '../credit/tranche';
import { clamp } from '../maths/arrays';
import { PoolLoss } from './pool-loss';
import {
  expectedLoss,
  largestLoss,
  type PricingPool,
  withCorrelation,
  withEachKind,
} from './pricing-pool';

export type Slice = Omit<Tranche, 'maturity'>;

/** By rising detachment. Linear between its points, and flat beyond them. */
export type BaseCorrelations = readonly { readonly detach: number; readonly correlation: number }[];

/** A tranche's loss is the sum of its layers' losses, each in pool notionals, times their weights. */
export interface Layer extends Slice {
  readonly pool: PricingPool;
  readonly weight: number;
}

export function layersOf(
  pool: PricingPool,
  { attach, detach }: Slice,
  base: BaseCorrelations | null = null,
): Layer[] {
  const weight = 1 / (detach - attach);
  if (!base) return [{ pool, attach, detach, weight }];
  const equity = (cap: number, sign: number): Layer => ({
    pool: withCorrelation(pool, baseCorrelationAt(base, cap)),
    attach: 0,
    detach: cap,
    weight: sign * weight,
  });
  return attach > 0 ? [equity(detach, 1), equity(attach, -1)] : [equity(detach, 1)];
}

function baseCorrelationAt(base: BaseCorrelations, point: number): number {
  const above = base.findIndex(({ detach }) => detach >= point);
  if (above <= 0) return base[above === 0 ? 0 : base.length - 1].correlation;
  const [low, high] = [base[above - 1], base[above]];
  const share = (point - low.detach) / (high.detach - low.detach);
  return low.correlation + share * (high.correlation - low.correlation);
}

/** An expected loss is smoother in the factor than a probability or a second difference is. */
const ENOUGH_FOR_A_PRICE = 0.8;

/** As shares of the tranche's notional. */
export function expectedLosses(
  layers: readonly Layer[],
  dates: readonly number[],
  refinement = ENOUGH_FOR_A_PRICE,
): number[] {
  const losses = dates.map(() => 0);
  for (const { pool, attach, detach, weight } of layers) {
    // No loss reaches such a detachment, so only the attachment needs the distribution.
    const isTop = detach >= largestLoss(pool);
    const poolLoss = new PoolLoss(pool, isTop ? attach : detach, refinement);
    const [below, upTo] = [attach, isTop ? 0 : detach].map((cap) =>
      poolLoss.lattice.cappedLoss(cap),
    );
    dates.forEach((date, k) => {
      const distribution = poolLoss.distribution(date);
      const capped = isTop ? expectedLoss(pool, date) : distribution.mean(upTo);
      losses[k] += weight * clamp(capped - distribution.mean(below), 0, detach - attach);
    });
  }
  return losses;
}

/** P(the pool has lost more than `attach` by `date`). */
export function hitProbability(pool: PricingPool, attach: number, date: number): number {
  const poolLoss = new PoolLoss(attach > 0 ? pool : anyLoss(pool), attach);
  return clamp(poolLoss.distribution(date).mean(poolLoss.lattice.exceedance(attach)), 0, 1);
}

/** Every loss hits the first tranche, however small, so defaults need only be counted. */
function anyLoss(pool: PricingPool): PricingPool {
  const kinds = pool.kinds.filter(({ recovery }) => recovery < 1);
  if (kinds.length === 0) return pool;
  return withEachKind({ ...pool, kinds, concentration: 'fixed' }, () => ({
    share: 0.5,
    recovery: 0,
  }));
}

export function extrapolationWarnings(base: BaseCorrelations, slice: Slice): string[] {
  const outside = [slice.attach, slice.detach].filter(
    (point) =>
      point > 0 && point < 1 && (point < base[0].detach || point > base[base.length - 1].detach),
  );
  return outside.map(
    (point) => `The base correlation at ${formatQuantity(point, 'fraction')} is extrapolated flat.`,
  );
}

/** Describes any arbitrage in a tranche's expected losses by date, off base correlations. */
export function arbitrageIn(losses: readonly number[]): string | null {
  const NOISE = 1e-7;
  const faults = Object.entries({
    'goes below zero': -Math.min(...losses),
    'exceeds its notional': Math.max(...losses) - 1,
    'falls from one date to the next': Math.max(
      ...losses.slice(1).map((loss, k) => losses[k] - loss),
    ),
  })
    .filter(([, size]) => size > NOISE)
    .map(([fault, size]) => `${fault} by up to ${Number((100 * size).toPrecision(2))}%`);
  if (faults.length === 0) return null;
  return `Arbitrage: off these base correlations, the tranche's expected loss ${faults.join(', and ')}.`;
}
