/** What notes return in a stress: the mean over which loans default, and what they recover. */
import { equalLoans } from '../../../credit/pool';
import { groupBy } from '../../../maths/arrays';
import { legsBetween, withBaseTranches } from '../../base-tranches';
import { computeRisk } from '../../engine';
import { movedSlice } from '../../excess-spread';
import { BASIS_POINTS, spreadsOf } from '../../figures';
import { returnRule, returnTerms, totalReturn } from '../../holding-return';
import { type ModelSpec, modelKey, modelSpec, sampledPool } from '../../model-spec';
import type { RiskOutputs, VarDecomposition } from '../../outputs';
import type { PoolModel } from '../../pool-model';
import type { RiskRequest } from '../../request';
import { drawPaths } from '../../unequal-loans/paths';
import { sampleWeights } from '../../unequal-loans/sample-design';
import * as equal from './equal-loans';
import { firstPeriod } from './first-period';
import { meanMoveAt } from './premium-move';
import { type Stress, STRESS_MODEL, stressFactors } from './stresses';
import * as unequal from './unequal-loans';

/** Fractions of par. The four terms sum to the return. */
export interface StressReturn extends VarDecomposition {
  readonly return: number;
}

/** A mean needs wider bins of loss than a quantile does. In normal scores. */
const BIN_WIDTH = 0.25;

interface Known {
  /** The market model's outputs, if they are already known. */
  readonly today?: readonly RiskOutputs[];
  /** See `tabulatedOutlook`. */
  readonly tolerance?: number;
}

function inStressModel(request: RiskRequest): RiskRequest {
  return { ...request, assumptions: { ...request.assumptions, model: STRESS_MODEL } };
}

/**
 * By request, then stress; null where there is no fair spread. Stresses belong to the market model,
 * whichever one a request names.
 */
export function stressReturns(
  asked: readonly RiskRequest[],
  stresses: readonly Stress[],
  { today = computeRisk(asked.map(inStressModel)), tolerance = 0 }: Known = {},
): (StressReturn | null)[][] {
  const requests = asked.map(inStressModel);
  const results = requests.map(() => stresses.map((): StressReturn | null => null));
  for (const group of groupBy(requests.keys(), (k) => modelKey(requests[k])).values()) {
    const spec = modelSpec(requests[group[0]]);
    const slices = group.map((k) => movedSlice(requests[k].tranche, requests[k].assumptions));
    stresses.forEach((stress, s) => {
      const scenarios = { ...stressedPool(spec, stress), today: null, sampling: null };
      for (const { at, lower, upper } of withBaseTranches(
        scenarios,
        slices,
        spec.assumptions.rate,
        tolerance,
      )) {
        const { assumptions } = requests[group[at]];
        const { fair_spread_bp, curve_premium_bp, premium_annuity } = today[group[at]];
        const annuity = premium_annuity ?? 0;
        const spreads = spreadsOf({ fair_spread_bp, curve_premium_bp, annuity }, assumptions);
        if (!spreads) continue;

        const legs = legsBetween(lower.repriced, upper.repriced, upper.cap - lower.cap);
        const terms = returnTerms(returnRule(spreads, spec.horizon, assumptions), legs);
        const curvePremium = (curve_premium_bp ?? 0) / BASIS_POINTS;
        const { spread_duration: spreadDuration } = assumptions;
        const note = { lower, upper, annuity, spreads, curvePremium, spreadDuration };
        const spread_mtm = meanMoveAt(stress.premium_multiple, note, scenarios.weights);
        // A distressed note's model value can fall under zero, but no one loses more than its price.
        const excess = Math.max(0, -assumptions.price - totalReturn(terms) - spread_mtm);
        const floored = { ...terms, endogenous_mtm: terms.endogenous_mtm + excess };
        results[group[at]][s] = {
          return: totalReturn(floored) + spread_mtm,
          ...floored,
          spread_mtm,
        };
      }
    });
  }
  return results;
}

function stressedPool(spec: ModelSpec, stress: Stress): Pick<PoolModel, 'weights' | 'atHorizon'> {
  const { assumptions, horizon } = spec;
  const { first, market } = stressFactors(stress);
  if (spec.method === 'quadrature') {
    const loans = equalLoans(spec.pool, assumptions);
    const binning = { width: BIN_WIDTH / spec.detail.refinement, closeIn: false };
    const year = [{ x: first, weight: 1 }];
    const { outcomes } = firstPeriod(loans, assumptions, horizon, year, binning);
    return {
      weights: Float64Array.from(outcomes, ({ byNode }) => byNode[0]),
      atHorizon: equal.marketAtHorizon(loans, assumptions, horizon, outcomes, [market]),
    };
  }
  const pool = sampledPool({ ...spec, detail: { ...spec.detail, scenariosPerPath: 1 } });
  const { paths } = pool.sample;
  const draws = drawPaths(pool.exposures, assumptions, horizon, paths, { factor: first });
  return {
    weights: sampleWeights({ paths, halves: 0 }, assumptions, draws.drawnLosses).weights,
    atHorizon: unequal.marketAtHorizon(pool, draws, () => [{ x: market, weight: 1 }]),
  };
}
