/** The one-year engine. Tranches of one pool share its scenarios and repricing. */
import { exposuresOf } from '../credit/exposures';
import { asLoanPool, isUnequal } from '../credit/pool';
import { groupBy } from '../maths/arrays';
import { withBaseTranches } from './base-tranches';
import { movedSlice } from './excess-spread';
import type { TrancheFigures } from './figures';
import { PricedTranche } from './measures';
import { modelSpec, poolModel, type SampledSpec, specKey } from './model-spec';
import type { RiskOutputs } from './outputs';
import type { PoolModel } from './pool-model';
import type { RiskRequest } from './request';
import { mostPaths } from './unequal-loans/paths';

/** A target error is given up at this many paths. */
const MOST_PATHS_UNASKED = 2 ** 16;

/** In the order asked. A result does not depend on what else is asked with it. */
export function computeRisk(requests: readonly RiskRequest[]): RiskOutputs[] {
  const results = computeOnce(requests);
  for (let reruns; (reruns = rerunsOf(requests, results)).length > 0;) {
    const again = computeOnce(reruns);
    reruns.forEach(({ index }, k) => (results[index] = again[k]));
  }
  return results;
}

/** Those of the requests whose results miss their target error, with more paths. */
export function rerunsOf(
  requests: readonly RiskRequest[],
  results: readonly RiskOutputs[],
): (RiskRequest & { index: number })[] {
  return requests.flatMap((request, index) => {
    const paths = pathsToReachTarget(request, results[index]);
    return paths ? { ...request, index, assumptions: { ...request.assumptions, paths } } : [];
  });
}

/** Null if no more are needed or possible. A power of two, so that tranches share their reruns. */
function pathsToReachTarget(request: RiskRequest, result: RiskOutputs): number | null {
  const { pool, tranche, assumptions } = request;
  const shortfall = result.standard_error / assumptions.target_error;
  if (!isUnequal(pool) || !result.paths || assumptions.paths !== null || shortfall <= 1)
    return null;
  const exposures = exposuresOf(asLoanPool(pool, assumptions), assumptions);
  const most = mostPaths(exposures, Math.min(tranche.maturity, assumptions.horizon));
  const needed = 2 ** Math.ceil(Math.log2(1.2 * result.paths * shortfall ** 2));
  const paths = Math.min(needed, most, MOST_PATHS_UNASKED);
  // A model may hold fewer paths than it is asked for.
  const spec = modelSpec({ ...request, assumptions: { ...assumptions, paths } }) as SampledSpec;
  return spec.detail.paths > result.paths ? paths : null;
}

export function computeOnce(requests: readonly RiskRequest[], modelOf = poolModel): RiskOutputs[] {
  const results = new Array<RiskOutputs>(requests.length);
  for (const { index, priced, figures, returns } of evaluate(requests, { modelOf })) {
    results[index] = priced.outputs(figures, returns);
  }
  return results;
}

/** Good only until the next one is asked for: the buffers behind it are reused. */
export interface Evaluation {
  /** Of its request. */
  readonly index: number;
  readonly model: PoolModel;
  readonly priced: PricedTranche;
  readonly figures: TrancheFigures;
  /** In each scenario, before any normal spread shock. */
  readonly returns: Float64Array;
}

/** In whatever order shares the most work. For `tolerance`, see `tabulatedOutlook`. */
export function* evaluate(
  requests: readonly RiskRequest[],
  { specOf = modelSpec, modelOf = poolModel, tolerance = 0 } = {},
): Generator<Evaluation> {
  for (const group of groupBy(requests.keys(), (k) => specKey(specOf(requests[k]))).values()) {
    const spec = specOf(requests[group[0]]);
    const model = modelOf(spec);
    const returns = new Float64Array(model.weights.length);
    const slices = group.map((k) => movedSlice(requests[k].tranche, requests[k].assumptions));
    for (const { at, lower, upper } of withBaseTranches(
      model,
      slices,
      spec.assumptions.rate,
      tolerance,
    )) {
      const index = group[at];
      const { assumptions } = requests[index];
      const priced = new PricedTranche(model, lower, upper, slices[at].maturity, assumptions);
      yield { index, model, priced, figures: priced.figures(returns), returns };
    }
  }
}
