/** The one-year engine. Tranches of one pool share its scenarios and repricing. */
import { exposuresOf } from '../credit/exposures';
import { asLoanPool, isUnequal } from '../credit/pool';
import { chunks, groupBy, sortedDistinct } from '../maths/arrays';
import { type BaseTranche, baseTranchePricer } from './base-tranches';
import { outputsFrom, type TrancheFigures } from './figures';
import { PricedTranche } from './measures';
import { modelSpec, poolModel, specKey } from './model-spec';
import type { RiskOutputs } from './outputs';
import type { PoolModel } from './pool-model';
import type { RiskRequest } from './request';
import { mostPaths } from './unequal-loans/paths';

/** Tranches times scenarios whose legs are in memory together; each takes 112 bytes. */
const LEGS_AT_ONCE = 1_000_000;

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
function pathsToReachTarget(
  { pool, tranche, assumptions }: RiskRequest,
  result: RiskOutputs,
): number | null {
  const shortfall = result.standard_error / assumptions.target_error;
  if (!isUnequal(pool) || !result.paths || assumptions.paths !== null || shortfall <= 1)
    return null;
  const exposures = exposuresOf(asLoanPool(pool, assumptions), assumptions);
  const most = mostPaths(exposures, Math.min(tranche.maturity, assumptions.horizon));
  const needed = 2 ** Math.ceil(Math.log2(1.2 * result.paths * shortfall ** 2));
  const paths = Math.min(needed, most, MOST_PATHS_UNASKED);
  return paths > result.paths ? paths : null;
}

export function computeOnce(requests: readonly RiskRequest[], modelOf = poolModel): RiskOutputs[] {
  const results = new Array<RiskOutputs>(requests.length);
  for (const { index, model, priced, figures, returns } of evaluate(requests, modelSpec, modelOf)) {
    const { tranche, assumptions } = requests[index];
    const diagnostics = priced.diagnostics(returns, figures.return_quantile);
    const errors = priced.samplingErrors(figures, returns);
    results[index] = outputsFrom(figures, model, diagnostics, errors, tranche, assumptions);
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
  /** In each scenario, before the spread shock. */
  readonly returns: Float64Array;
}

/** In whatever order shares the most work. */
export function* evaluate(
  requests: readonly RiskRequest[],
  specOf = modelSpec,
  modelOf = poolModel,
): Generator<Evaluation> {
  const indexed = requests.map((request, index) => ({ ...request, index }));
  for (const group of groupBy(indexed, (request) => specKey(specOf(request))).values()) {
    const model = modelOf(specOf(group[0]));
    const returns = new Float64Array(model.weights.length);
    group.sort((a, b) => a.tranche.maturity - b.tranche.maturity);
    for (const chunk of chunks(group, Math.ceil(LEGS_AT_ONCE / returns.length))) {
      for (const [{ index, tranche, assumptions }, lower, upper] of withBaseTranches(
        model,
        chunk,
      )) {
        const priced = new PricedTranche(model, lower, upper, tranche.maturity, assumptions);
        yield { index, model, priced, figures: priced.figures(returns), returns };
      }
    }
  }
}

/** The requests are on one model, by rising maturity. */
function* withBaseTranches<Request extends RiskRequest>(
  model: PoolModel,
  requests: readonly Request[],
): Generator<[Request, BaseTranche, BaseTranche]> {
  const price = baseTranchePricer(model, strikesOf(requests), requests[0].assumptions.rate);
  for (const [maturity, group] of groupBy(requests, ({ tranche }) => tranche.maturity)) {
    const caps = strikesOf(group);
    const bases = price(maturity, caps);
    for (const request of group) {
      const { attach, detach } = request.tranche;
      yield [request, bases[caps.indexOf(attach)], bases[caps.indexOf(detach)]];
    }
  }
}

function strikesOf(requests: readonly RiskRequest[]): number[] {
  return sortedDistinct(requests.flatMap(({ tranche }) => [tranche.attach, tranche.detach]));
}
