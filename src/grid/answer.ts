/** A result with its provenance, whichever route gave it. */
import type { Model } from '../credit/models';
import { poolLabel } from '../credit/pool';
import type { RiskOutputs } from '../risk/outputs';
import type { RiskRequest } from '../risk/request';

export interface Provenance {
  /** `exact` is a grid node. */
  readonly method: 'exact' | 'interpolated' | 'live';
  /** Of the final VaR: the interpolation's estimate plus the Monte Carlo standard error. */
  readonly error_estimate: number;
  /** The grid that gave the value or, live, the assumptions. Null if there was none. */
  readonly grid_id: string | null;
}

export interface Answer extends RiskOutputs, Provenance {
  readonly rating: string;
  readonly maturity: number;
  readonly attach: number;
  readonly detach: number;
  readonly model: Model;
  readonly confidence: number;
  /** Years held: the horizon, or the maturity if that is sooner. */
  readonly horizon: number;
}

export function toAnswer(
  { pool, tranche, assumptions }: RiskRequest,
  outputs: RiskOutputs,
  provenance: Provenance,
): Answer {
  return {
    rating: poolLabel(pool),
    ...tranche,
    model: assumptions.model,
    confidence: assumptions.confidence,
    horizon: Math.min(assumptions.horizon, tranche.maturity),
    ...provenance,
    ...outputs,
  };
}
