/** A pool's model from Monte Carlo paths of its first period. */
import { type Exposure, poolMean } from '../../credit/exposures';
import { cumulativePd } from '../../credit/ratings';
import { MODEL_ENGINES } from '../models/engines';
import type { SampledPool } from '../models/model';
import type { Outlook, PoolModel } from '../pool-model';
import { drawPaths } from './paths';
import { sampleWeights } from './sample-design';

/** What the weights and the model's own parts need of the draws. */
export interface Drawn {
  /** The pool's loss in every draw, kept or not. */
  readonly drawnLosses: Float64Array;
  /** Each kept path's common factor. */
  readonly factors: Float64Array;
}

export function expectedPoolLoss(exposures: readonly Exposure[], horizon: number): number {
  return poolMean(
    exposures,
    ({ pd, pdShape, recovery }) => cumulativePd(pd, horizon, pdShape) * (1 - recovery),
  );
}

/** The whole sample, or the strata of some random streams. */
export function drawAndReprice(
  pool: SampledPool,
  lanes?: readonly number[],
): Drawn & { readonly blocks: readonly number[]; readonly atHorizon: Outlook } {
  const { exposures, assumptions, horizon, sample } = pool;
  const draws = drawPaths(exposures, assumptions, horizon, sample.paths, { lanes });
  return {
    blocks: draws.blocks,
    drawnLosses: draws.drawnLosses,
    factors: Float64Array.from(draws.paths, (path) => path.factor),
    atHorizon: MODEL_ENGINES[assumptions.model].unequalLoans.atHorizon(pool, draws),
  };
}

export function sampledModel(
  pool: SampledPool,
  halves: number,
  { drawnLosses, factors, atHorizon }: Drawn & { readonly atHorizon: Outlook },
): PoolModel {
  const { exposures, assumptions, horizon } = pool;
  const sample = sampleWeights({ paths: pool.sample.paths, halves }, assumptions, drawnLosses);
  const { loss, standardError } = sample.poolLossQuantile(assumptions.confidence);
  const byPath = {
    weights: sample.weights,
    strands: null,
    byFactor: sample.byFactor,
    expectedPoolLoss: expectedPoolLoss(exposures, horizon),
    poolLossVar: loss,
    spreadVolatility: poolMean(exposures, (loan) => loan.spreadVolatility),
    premium: null,
    sampling: { paths: factors.length, halves: sample.halves, poolLossVarError: standardError },
    today: null,
    atHorizon,
  };
  return MODEL_ENGINES[assumptions.model].unequalLoans.complete(byPath, pool, factors);
}
