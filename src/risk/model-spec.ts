/** Which pool model a request needs. Requests with equal specs share one. */
import type { Assumptions } from '../credit/assumptions';
import { poolAssumptions } from '../credit/assumptions-in-force';
import { exposuresOf } from '../credit/exposures';
import {
  asLoanPool,
  equalLoans,
  type EqualPool,
  isUnequal,
  poolKey,
  type UnequalPool,
} from '../credit/pool';
import { movedSlice } from './excess-spread';
import { spreadShockDeviation } from './holding-return';
import { MODEL_ENGINES } from './models/engines';
import type { SampledPool } from './models/model';
import type { Detail, PoolModel, Sample } from './pool-model';
import type { RiskRequest } from './request';
import { drawAndReprice, sampledModel } from './unequal-loans/model';

/** Its assumptions are those of `poolAssumptions`. */
export type ModelSpec = { readonly assumptions: Assumptions; readonly horizon: number } & (
  | { readonly method: 'quadrature'; readonly pool: EqualPool; readonly detail: Detail }
  | {
      readonly method: 'sampling';
      readonly pool: UnequalPool;
      readonly detail: Sample & { readonly halves: number };
    }
);

export type SampledSpec = Extract<ModelSpec, { method: 'sampling' }>;

/** Enough half-samples that the standard error is itself good to about a tenth. */
const HALVES = 64;

/** The first run towards a target error. A large pool diversifies most of the noise away. */
function firstPaths(pool: UnequalPool, { loans }: Assumptions): number {
  return (pool.kind === 'loans' ? pool.obligors.length : loans) > 600 ? 512 : 1024;
}

export function modelSpec({ pool, tranche, assumptions: given }: RiskRequest): ModelSpec {
  const { maturity, attach, detach } = movedSlice(tranche, given);
  const assumptions = poolAssumptions(given);
  const horizon = Math.min(maturity, assumptions.horizon);
  const scale = { thickness: detach - attach, yearsLeft: maturity - horizon };
  const engine = MODEL_ENGINES[assumptions.model];
  if (isUnequal(pool)) {
    const usual = firstPaths(pool, assumptions);
    const sample = engine.unequalLoans.sample(scale, assumptions.paths, usual);
    return {
      assumptions,
      horizon,
      method: 'sampling',
      pool,
      detail: { ...sample, halves: HALVES },
    };
  }
  const { spreadVolatility } = equalLoans(pool, assumptions);
  const shock = spreadShockDeviation(spreadVolatility, maturity, given);
  const detail = engine.equalLoans.detail(scale, shock);
  return { assumptions, horizon, method: 'quadrature', pool, detail };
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

export function sampledPool({ pool, assumptions, horizon, detail }: SampledSpec): SampledPool {
  const exposures = exposuresOf(asLoanPool(pool, assumptions), assumptions);
  return { exposures, assumptions, horizon, sample: detail };
}

export function poolModel(spec: ModelSpec): PoolModel {
  if (spec.method === 'sampling') {
    const pool = sampledPool(spec);
    return sampledModel(pool, spec.detail.halves, drawAndReprice(pool));
  }
  const { pool, assumptions, horizon, detail } = spec;
  const { equalLoans: engine } = MODEL_ENGINES[assumptions.model];
  return engine.model(equalLoans(pool, assumptions), assumptions, horizon, detail);
}
