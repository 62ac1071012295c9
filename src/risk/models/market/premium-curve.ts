/**
 * The risk premium that the market usually pays for a slice, beyond its expected loss:
 *
 *     floor + scale × the mean over k in [attach, detach] of (P(k) / maturity)^0.2
 *
 * P(k) is the chance that a large pool's loss passes k by maturity (Vasicek, 2002). The curve is
 * additive, so a pool's premium is the mean of its tranches'.
 */
import type { Assumptions } from '../../../credit/assumptions';
import { type Exposure, poolMean } from '../../../credit/exposures';
import { conditionalPd } from '../../../credit/factor-model';
import { cumulativePd } from '../../../credit/ratings';
import type { Tranche } from '../../../credit/tranche';
import { clamp } from '../../../maths/arrays';
import { normalCdf, normalDensity, normalQuantile } from '../../../maths/normal';
import { legendreNodes } from '../../../maths/quadrature';
import { BASIS_POINTS } from '../../figures';

/** Notional-weighted means. */
export interface PoolAverages {
  readonly pdBy: (date: number) => number;
  readonly correlation: number;
  readonly recovery: number;
}

export function averagesOfLoans(exposures: readonly Exposure[]): PoolAverages {
  return {
    pdBy: (date) => poolMean(exposures, (loan) => cumulativePd(loan.pd, date, loan.pdShape)),
    correlation: poolMean(exposures, (loan) => loan.correlation),
    recovery: poolMean(exposures, (loan) => loan.recovery),
  };
}

/** Premiums fall far more slowly than the chance of loss does. */
const EXPONENT = 0.2;

/** Losses under Φ(−7) of the greatest, or over Φ(7), add nothing. */
const SCORE_REACH = 7;
/** P(k)^0.2 is 1 to ten places above this factor, and under 1e-9 below that one. */
const [BEST_FACTOR, WORST_FACTOR] = [6.5, -14.5];

export function curvePremium(
  tranche: Tranche,
  pool: PoolAverages,
  { premium_floor, premium_scale }: Assumptions,
): number {
  const { maturity, attach, detach } = tranche;
  const mean = integratedChance(tranche, pool) / (detach - attach);
  return premium_floor / BASIS_POINTS + (premium_scale * mean) / maturity ** EXPONENT;
}

/** ∫ P(k)^0.2 dk over the slice. */
function integratedChance(
  { maturity, attach, detach }: Tranche,
  { pdBy, correlation, recovery }: PoolAverages,
): number {
  const [severity, pd] = [1 - recovery, clamp(pdBy(maturity), 0, 1)];
  if (severity <= 0 || pd === 0) return 0;
  const threshold = normalQuantile(pd);
  const lossAt = (factor: number): number =>
    clamp(severity * conditionalPd(threshold, correlation, factor), attach, detach);
  const [sure, furthest] = [lossAt(BEST_FACTOR), lossAt(WORST_FACTOR)];
  if (sure === furthest) return sure - attach;

  // With k = severity·Φ(score) the integrand is smooth, however steeply P falls.
  const [common, own] = [Math.sqrt(correlation), Math.sqrt(1 - correlation)];
  const [from, to] = [sure, furthest].map((loss) =>
    clamp(normalQuantile(Math.min(1, loss / severity)), -SCORE_REACH, SCORE_REACH),
  );
  return legendreNodes(from, to, Math.min(2, (3 * common) / own)).reduce(
    (sum, { x: score, weight }) =>
      sum +
      weight *
        severity *
        normalDensity(score) *
        normalCdf((threshold - own * score) / common) ** EXPONENT,
    sure - attach,
  );
}
