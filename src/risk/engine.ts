/** The one-year engine. Tranches of one pool share its scenarios and repricing. */
import type { Assumptions } from '../credit/assumptions';
import { equalLoans, type Pool } from '../credit/pool';
import type { Tranche } from '../credit/tranche';
import { chunks, groupBy, sortedDistinct } from '../maths/arrays';
import { type BaseTranche, baseTranchePricer } from './base-tranches';
import { equalLoanModel, type Refinement } from './equal-loans/model';
import { outputsFrom } from './figures';
import { PricedTranche } from './measures';
import type { RiskOutputs } from './outputs';
import type { PoolModel } from './pool-model';
import type { RiskRequest } from './request';

/** Tranches whose legs are in memory together. */
const TRANCHES_AT_ONCE = 32;

export const REFINE: { value: Refinement } = { value: { nodes: 1, strata: 1 } };

export function poolModel(pool: Pool, assumptions: Assumptions, horizon: number): PoolModel {
  return equalLoanModel(equalLoans(pool, assumptions), assumptions, horizon, REFINE.value);
}

export function horizonOf({ maturity }: Pick<Tranche, 'maturity'>, assumptions: Assumptions): number {
  return Math.min(maturity, assumptions.horizon);
}

/** Requests with the same key share a pool model. */
export function modelKey({ pool, tranche, assumptions }: RiskRequest): string {
  const shared = { ...assumptions, coupon: null, price: null, spread_duration: null };
  return JSON.stringify([pool, shared, horizonOf(tranche, assumptions)]);
}

/** In the order asked. A result does not depend on what else is asked with it. */
export function computeRisk(requests: readonly RiskRequest[]): RiskOutputs[] {
  const results = new Map<RiskRequest, RiskOutputs>();
  for (const group of groupBy(requests, modelKey).values()) {
    const { pool, assumptions, tranche } = group[0];
    const model = poolModel(pool, assumptions, horizonOf(tranche, assumptions));
    const returns = new Float64Array(model.weights.length);
    group.sort((a, b) => a.tranche.maturity - b.tranche.maturity);
    for (const chunk of chunks(group, TRANCHES_AT_ONCE)) {
      for (const [request, lower, upper] of withBaseTranches(model, chunk)) {
        const { tranche, assumptions } = request;
        const priced = new PricedTranche(model, lower, upper, tranche.maturity, assumptions);
        const figures = priced.figures(returns);
        const diagnostics = priced.diagnostics(returns, figures.return_quantile);
        results.set(request, outputsFrom(figures, model, diagnostics, tranche, assumptions));
      }
    }
  }
  return requests.map((request) => results.get(request) as RiskOutputs);
}

/** The requests are on one model, by rising maturity. */
function* withBaseTranches(
  model: PoolModel,
  requests: readonly RiskRequest[],
): Generator<[RiskRequest, BaseTranche, BaseTranche]> {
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
