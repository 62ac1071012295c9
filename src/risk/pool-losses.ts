/** A pool's default losses over the horizon, and whose they are. Nothing is repriced. */
import type { Assumptions } from '../credit/assumptions';
import { exposuresOf } from '../credit/exposures';
import type { LoanPool } from '../credit/loan-pool';
import { type Tranche, trancheLoss } from '../credit/tranche';
import { sortedDistinct, sum } from '../maths/arrays';
import { descendingOrder } from '../maths/weighted-sample';
import { expectedPoolLoss } from './unequal-loans/model';
import { drawPaths, type Draws, mostPaths } from './unequal-loans/paths';
import { type SampleWeights, sampleWeights } from './unequal-loans/sample-design';

type Slice = Omit<Tranche, 'maturity'>;
type PathSample = Draws & SampleWeights;

/** Fractions of the pool, or of the tranche. The arrays follow the pool's obligors. */
export interface TailLoss {
  readonly poolLoss: number;
  readonly poolLossByObligor: readonly number[];
  readonly trancheLoss: number | null;
  readonly trancheLossByObligor: readonly number[] | null;
}

export interface PoolLosses {
  readonly paths: number;
  readonly expectedLoss: number;
  readonly quantiles: readonly { probability: number; loss: number; standardError: number }[];
  /** The last bar runs to 1. */
  readonly histogram: readonly { from: number; to: number; probability: number }[];
  readonly tail: TailLoss;
}

/** Each obligor defaults on few paths, so its share needs more of them than a VaR does. */
const PATHS = 32_768;
const PROBABILITIES = [0.5, 0.75, 0.9, 0.95, 0.99, 0.999];

/** `assumptions` are those of `poolAssumptions`. */
export function poolLosses(pool: LoanPool, assumptions: Assumptions, slice?: Slice): PoolLosses {
  const { horizon, confidence } = assumptions;
  const exposures = exposuresOf(pool, assumptions);
  const paths = Math.min(assumptions.paths ?? PATHS, mostPaths(exposures, horizon));
  const draws = drawPaths(exposures, assumptions, horizon, paths);
  const sample = {
    ...draws,
    ...sampleWeights({ paths, halves: 32 }, assumptions, draws.drawnLosses),
  };
  return {
    paths: sample.paths.length,
    expectedLoss: expectedPoolLoss(exposures, horizon),
    quantiles: sortedDistinct([...PROBABILITIES, confidence]).map((probability) => ({
      probability,
      ...sample.poolLossQuantile(probability),
    })),
    histogram: histogram(sample),
    tail: tailLoss(sample, exposures.length, 1 - confidence, slice),
  };
}

function histogram(sample: PathSample): PoolLosses['histogram'] {
  const reach = Math.max(1e-3, sample.poolLossQuantile(0.995).loss);
  const widths = [1e-4, 1e-3, 0.01, 0.1].flatMap((decade) => [1, 2, 5].map((k) => k * decade));
  const width = widths.find((each) => reach / each <= 14) as number;
  const last = Math.min(Math.ceil(reach / width), Math.round(1 / width) - 1);
  const edge = (bar: number): number => (bar > last ? 1 : Number((bar * width).toFixed(4)));
  const bars = Array.from({ length: last + 1 }, (_, bar) => ({
    from: edge(bar),
    to: edge(bar + 1),
    probability: 0,
  }));
  sample.paths.forEach(({ poolLoss }, j) => {
    bars[Math.min(last, Math.floor(poolLoss / width + 1e-9))].probability += sample.weights[j];
  });
  return bars;
}

/** The mean over the worst pool losses. A path's loss is split pro rata among its defaulters. */
function tailLoss(
  { paths, weights }: PathSample,
  obligors: number,
  probability: number,
  slice?: Slice,
): TailLoss {
  const ofPool = new Array<number>(obligors).fill(0);
  const ofTranche = new Array<number>(obligors).fill(0);
  const poolLosses = Float64Array.from(paths, (path) => path.poolLoss);
  let left = probability;
  for (const j of descendingOrder(poolLosses)) {
    const { defaulters, losses, poolLoss } = paths[j];
    if (left <= 0 || poolLoss === 0) break;
    const weight = Math.min(left, weights[j]) / probability;
    left -= weights[j];
    const passedOn = slice ? trancheLoss(slice, poolLoss) / poolLoss : 0;
    defaulters.forEach((obligor, k) => {
      ofPool[obligor] += weight * losses[k];
      ofTranche[obligor] += weight * losses[k] * passedOn;
    });
  }
  return {
    poolLoss: sum(ofPool),
    poolLossByObligor: ofPool,
    trancheLoss: slice ? sum(ofTranche) : null,
    trancheLossByObligor: slice ? ofTranche : null,
  };
}
