/** Roughly what the market pays for a slice, without a run of the engine. It serves to spot slips. */
import { poolAssumptions } from '../../../credit/assumptions-in-force';
import { exposuresOf } from '../../../credit/exposures';
import { conditionalPd, FACTOR_REACH } from '../../../credit/factor-model';
import { asLoanPool, equalLoans, isUnequal } from '../../../credit/pool';
import { cumulativePd } from '../../../credit/ratings';
import { trancheLoss } from '../../../credit/tranche';
import { clamp, sum } from '../../../maths/arrays';
import { normalDensity, normalQuantile } from '../../../maths/normal';
import { legendreNodes } from '../../../maths/quadrature';
import type { RiskRequest } from '../../request';
import { averagesOfLoans, curvePremium, type PoolAverages } from './premium-curve';

/** A fraction a year: a large pool's rate of loss on the slice, plus the usual risk premium. */
export function usualSpread(request: RiskRequest): number {
  const { tranche, assumptions } = request;
  const averages = averagesOf(request);
  const { correlation, recovery, pdBy } = averages;
  const threshold = normalQuantile(clamp(pdBy(tranche.maturity), 1e-12, 1 - 1e-12));
  const expectedLoss = sum(
    legendreNodes(-FACTOR_REACH, FACTOR_REACH, 1).map(({ x, weight }) => {
      const poolLoss = (1 - recovery) * conditionalPd(threshold, correlation, x);
      return weight * normalDensity(x) * trancheLoss(tranche, poolLoss);
    }),
  );
  const lossRate = -Math.log1p(-Math.min(1, expectedLoss)) / tranche.maturity;
  return lossRate + curvePremium(tranche, averages, assumptions);
}

function averagesOf({ pool, assumptions: given }: RiskRequest): PoolAverages {
  const assumptions = poolAssumptions({ ...given, model: 'market' });
  if (!isUnequal(pool)) {
    const { pd, pdShape, correlation } = equalLoans(pool, assumptions);
    const { recovery } = assumptions;
    return { pdBy: (date) => cumulativePd(pd, date, pdShape), correlation, recovery };
  }
  return averagesOfLoans(exposuresOf(asLoanPool(pool, assumptions), assumptions));
}
