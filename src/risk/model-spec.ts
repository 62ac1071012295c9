/** Which pool model a request needs. Requests with equal specs share one. */
import type { Assumptions } from '../credit/assumptions';
import { exposuresOf } from '../credit/exposures';
import {
  asLoanPool,
  equalLoans,
  type EqualPool,
  isUnequal,
  poolKey,
  type UnequalPool,
} from '../credit/pool';
import { type Detail, detailFor, equalLoanModel } from './equal-loans/model';
import { spreadShockDeviation } from './holding-return';
import type { PoolModel } from './pool-model';
import type { RiskRequest } from './request';
import { type SampleDetail, sampleDetailFor, unequalLoanModel } from './unequal-loans/model';

export type ModelSpec = { readonly assumptions: Assumptions; readonly horizon: number } & (
  | { readonly method: 'quadrature'; readonly pool: EqualPool; readonly detail: Detail }
  | { readonly method: 'sampling'; readonly pool: UnequalPool; readonly detail: SampleDetail }
);

export type SampledSpec = Extract<ModelSpec, { method: 'sampling' }>;

/** The first run towards a target error. A large pool diversifies most of the noise away. */
function firstPaths(pool: UnequalPool, { loans }: Assumptions): number {
  return (pool.kind === 'loans' ? pool.obligors.length : loans) > 600 ? 512 : 1024;
}

export function modelSpec({ pool, tranche, assumptions }: RiskRequest): ModelSpec {
  const { maturity, attach, detach } = tranche;
  const horizon = Math.min(maturity, assumptions.horizon);
  const shared = {
    assumptions: { ...assumptions, coupon: null, price: 1, spread_duration: null },
    horizon,
  };
  if (isUnequal(pool)) {
    const detail = sampleDetailFor(
      detach - attach,
      assumptions.paths ?? firstPaths(pool, assumptions),
      assumptions,
    );
    return { ...shared, method: 'sampling', pool, detail };
  }
  const { spreadVolatility } = equalLoans(pool, assumptions);
  const shock = spreadShockDeviation(spreadVolatility, maturity, assumptions);
  const detail = detailFor(detach - attach, maturity - horizon, shock);
  return { ...shared, method: 'quadrature', pool, detail };
}

/** The same, with the factor kept even where the tranche alone has no use for it. */
export function withFactor(spec: ModelSpec): ModelSpec {
  if (spec.method === 'sampling' || spec.detail.keepFactor) return spec;
  return { ...spec, detail: { keepFactor: true, refinement: Math.min(4, spec.detail.refinement) } };
}

export function specKey(spec: ModelSpec): string {
  return JSON.stringify({ ...spec, pool: poolKey(spec.pool) });
}

export function modelKey(request: RiskRequest): string {
  return specKey(modelSpec(request));
}

export function poolModel(spec: ModelSpec): PoolModel {
  const { assumptions, horizon } = spec;
  if (spec.method === 'quadrature') {
    return equalLoanModel(equalLoans(spec.pool, assumptions), assumptions, horizon, spec.detail);
  }
  const exposures = exposuresOf(asLoanPool(spec.pool, assumptions), assumptions);
  return unequalLoanModel(exposures, assumptions, horizon, spec.detail);
}
