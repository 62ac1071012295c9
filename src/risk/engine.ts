/** The one-year engine. Tranches of one pool share its scenarios and repricing. */
import type { Assumptions } from '../credit/assumptions';
import { equalLoans, type Pool } from '../credit/pool';
import { chunks, groupBy, sortedDistinct } from '../maths/arrays';
import { type BaseTranche, baseTranchePricer } from './base-tranches';
import { type Detail, detailFor, equalLoanModel } from './equal-loans/model';
import { outputsFrom } from './figures';
import { spreadShockDeviation } from './holding-return';
import { PricedTranche } from './measures';
import type { RiskOutputs } from './outputs';
import type { PoolModel } from './pool-model';
import type { RiskRequest } from './request';

/** Tranches times scenarios whose legs are in memory together; each takes 112 bytes. */
const LEGS_AT_ONCE = 500_000;

/** All that a pool model depends on. Requests with equal ones share the model. */
export interface ModelSpec {
  readonly pool: Pool;
  readonly assumptions: Assumptions;
  readonly horizon: number;
  readonly detail: Detail;
}

export function modelSpec({ pool, tranche, assumptions }: RiskRequest): ModelSpec {
  const { maturity, attach, detach } = tranche;
  const horizon = Math.min(maturity, assumptions.horizon);
  const { spreadVolatility } = equalLoans(pool, assumptions);
  const shock = spreadShockDeviation(spreadVolatility, maturity, assumptions);
  return {
    pool,
    assumptions: { ...assumptions, coupon: null, price: 1, spread_duration: null },
    horizon,
    detail: detailFor(detach - attach, maturity - horizon, shock),
  };
}

export function modelKey(request: RiskRequest): string {
  return JSON.stringify(modelSpec(request));
}

export function poolModel({ pool, assumptions, horizon, detail }: ModelSpec): PoolModel {
  return equalLoanModel(equalLoans(pool, assumptions), assumptions, horizon, detail);
}

/** In the order asked. A result does not depend on what else is asked with it. */
export function computeRisk(requests: readonly RiskRequest[]): RiskOutputs[] {
  const results = new Map<RiskRequest, RiskOutputs>();
  for (const group of groupBy(requests, modelKey).values()) {
    const model = poolModel(modelSpec(group[0]));
    const returns = new Float64Array(model.weights.length);
    group.sort((a, b) => a.tranche.maturity - b.tranche.maturity);
    for (const chunk of chunks(group, Math.ceil(LEGS_AT_ONCE / returns.length))) {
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
