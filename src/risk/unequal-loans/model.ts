import type { Assumptions } from '../../credit/assumptions';
import { type Exposure, poolMean } from '../../credit/exposures';
import { cumulativePd } from '../../credit/ratings';
import type { Outlook, PoolModel } from '../pool-model';
import { correlatedAtHorizon } from '../models/correlated/unequal-loans';
import { drawPaths, type Draws } from './paths';
import { publishedAtHorizon, publishedToday } from '../models/published/unequal-loans';
import { type SampleSize, type SampleWeights, sampleWeights } from './sample-design';

/** What a tranche asks of the sample. Tranches that ask the same can share it. */
export interface SampleDetail extends SampleSize {
  /** Frequencies of the correlated model's transform. */
  readonly slots: number;
}

/** Enough that the standard error is itself good to about a tenth. */
const HALVES = 64;

export function sampleDetailFor(
  thickness: number,
  paths: number,
  { model }: Assumptions,
): SampleDetail {
  return { paths, halves: HALVES, slots: model === 'correlated' && thickness < 0.0099 ? 512 : 128 };
}

export function expectedPoolLoss(exposures: readonly Exposure[], horizon: number): number {
  return poolMean(exposures, ({ pd, recovery }) => cumulativePd(pd, horizon) * (1 - recovery));
}

export function unequalLoanModel(
  exposures: readonly Exposure[],
  assumptions: Assumptions,
  horizon: number,
  detail: SampleDetail,
): PoolModel {
  const draws = drawPaths(exposures, assumptions, horizon, detail.paths);
  const sample = sampleWeights(detail, assumptions, draws.drawnLosses);
  return sampledModel(
    exposures,
    assumptions,
    sample,
    outlookOf(exposures, draws, assumptions, horizon, detail),
  );
}

export function outlookOf(
  exposures: readonly Exposure[],
  draws: Draws,
  assumptions: Assumptions,
  horizon: number,
  { slots }: SampleDetail,
): Outlook {
  return assumptions.model === 'published'
    ? publishedAtHorizon(exposures, draws.paths, horizon, assumptions)
    : correlatedAtHorizon(exposures, draws, horizon, assumptions, slots);
}

export function sampledModel(
  exposures: readonly Exposure[],
  assumptions: Assumptions,
  sample: SampleWeights,
  atHorizon: Outlook,
): PoolModel {
  const { loss, standardError } = sample.poolLossQuantile(assumptions.confidence);
  return {
    weights: sample.weights,
    factorNodes: sample.strataStarts,
    expectedPoolLoss: expectedPoolLoss(exposures, atHorizon.time),
    poolLossVar: loss,
    spreadVolatility: poolMean(exposures, (loan) => loan.spreadVolatility),
    sampling: { halves: sample.halves, poolLossVarError: standardError },
    today: assumptions.model === 'published' ? publishedToday(exposures, assumptions) : null,
    atHorizon,
  };
}
