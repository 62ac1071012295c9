import type { Assumptions } from '../../credit/assumptions';
import { type Exposure, poolMean } from '../../credit/exposures';
import { InputError } from '../../credit/input-error';
import { cumulativePd } from '../../credit/ratings';
import type { Outlook, PoolModel } from '../pool-model';
import { correlatedAtHorizon } from './correlated';
import { drawPaths, type Draws } from './paths';
import { publishedAtHorizon, publishedToday } from './published';
import { type SampleSize, type SampleWeights, sampleWeights } from './sample-design';

/** What a tranche asks of the sample. Tranches that ask the same can share it. */
export interface SampleDetail extends SampleSize {
  /** Frequencies of the correlated model's transform. */
  readonly slots: number;
}

/** Enough that the standard error is itself good to about a tenth. */
const HALVES = 64;
/** Paths keep their defaults, at 16 bytes each. */
const MOST_DEFAULTS_HELD = 4e7;

export function sampleDetailFor(
  thickness: number,
  paths: number,
  { model }: Assumptions,
): SampleDetail {
  return { paths, halves: HALVES, slots: model === 'correlated' && thickness < 0.0099 ? 512 : 128 };
}

/** How many paths of this pool fit in memory. They favour bad years, with some thrice the defaults. */
export function mostPaths(exposures: readonly Exposure[], horizon: number): number {
  const defaults = exposures.reduce(
    (sum, { pd }) => sum + Math.min(1, 3 * cumulativePd(pd, horizon)),
    1,
  );
  return Math.floor(MOST_DEFAULTS_HELD / defaults);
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
  const draws = drawWithinMemory(exposures, assumptions, horizon, detail.paths);
  const sample = sampleWeights(detail, assumptions, draws.drawnLosses);
  return sampledModel(
    exposures,
    assumptions,
    sample,
    outlookOf(exposures, draws, assumptions, horizon, detail),
  );
}

export const drawWithinMemory: typeof drawPaths = (
  exposures,
  assumptions,
  horizon,
  paths,
  lanes,
) => {
  const most = mostPaths(exposures, horizon);
  if (paths <= most) return drawPaths(exposures, assumptions, horizon, paths, lanes);
  throw new InputError(
    `paths ${paths} would not fit in memory for this pool. Use at most ${most}.`,
  );
};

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
