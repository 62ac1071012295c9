/** A pool's loss at maturity, as structuring asks about it. */
import { conditionalPd } from '../../credit/factor-model';
import { normalQuantile } from '../../maths/normal';
import { PoolLoss } from '../../pricing/pool-loss';
import {
  expectedLoss,
  largestLoss,
  meanOver,
  pdBy,
  type PricingPool,
} from '../../pricing/pricing-pool';
import { scenarioRate } from '../../pricing/rating-measures';

/** E[min(loss, cap)], for any cap. */
export function cappedLosses(pool: PricingPool, maturity: number): (cap: number) => number {
  const poolLoss = new PoolLoss(pool, largestLoss(pool));
  const distribution = poolLoss.distribution(maturity);
  const known = new Map<number, number>();
  return (cap) => {
    if (!known.has(cap)) known.set(cap, distribution.mean(poolLoss.lattice.cappedLoss(cap)));
    return known.get(cap) as number;
  };
}

export const VAR_METHODS = ['exact', 'granular', 'normal'] as const;

/** The two shortcuts, from Ben Slimane et al. (2025), take recoveries as fixed. */
export function lossVar(
  pool: PricingPool,
  maturity: number,
  confidence: number,
  method: (typeof VAR_METHODS)[number],
): number {
  if (method === 'exact') return scenarioRate(pool, maturity)(1 - confidence);
  const z = normalQuantile(confidence);
  if (method === 'granular') {
    return meanOver(
      pool,
      (kind) =>
        (1 - kind.recovery) *
        conditionalPd(normalQuantile(pdBy(kind, maturity)), kind.correlation, -z),
    );
  }
  const poolLoss = new PoolLoss({ ...pool, concentration: 'fixed' }, 1);
  const mean = expectedLoss(pool, maturity);
  const squares = poolLoss.lattice.cappedLoss(1).map((loss) => (loss - mean) ** 2);
  return mean + z * Math.sqrt(poolLoss.distribution(maturity).mean(squares));
}
