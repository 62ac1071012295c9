/**
 * How the first period is sampled. The common factor is stratified, densely around its tail
 * quantile. Each stratum has two independent blocks, whose differences give the standard errors.
 * Repricing a path costs far more than drawing one, so a block draws many, ranks them by loss, and
 * keeps one from each of a few ranges of rank, with that range's weight.
 */
import { alea } from 'seedrandom';
import type { Assumptions } from '../../credit/assumptions';
import { type Stratum, tailHeavyStrata } from '../../maths/stratified-normal';
import {
  descendingOrder,
  randomHalf,
  standardError,
  upperQuantile,
} from '../../maths/weighted-sample';
import type { FactorNode } from '../pool-model';

export interface SampleSize {
  /** Rounded up to whole strata. */
  readonly paths: number;
  readonly halves: number;
}

export const KEPT_PER_BLOCK = 4;
export const DRAWS_PER_BLOCK = 64;

export interface Block extends Stratum {
  /** Where its ranges of rank end, worst draw first. */
  readonly rankEdges: readonly number[];
}

export function sampleBlocks(paths: number, { confidence }: Assumptions): Block[] {
  const tail = 1 - confidence;
  return tailHeavyStrata(Math.ceil(paths / (2 * KEPT_PER_BLOCK)), tail).flatMap((stratum) => {
    // In a good year only a block's very worst draws, such as a large loan's default, can reach
    // the tail, so those get ranges of their own.
    const skew = stratum.from < 1.5 * tail ? 1 : stratum.from < 4 * tail ? 2 : 3;
    const rankEdges = Array.from(
      { length: KEPT_PER_BLOCK + 1 },
      (_, edge) => DRAWS_PER_BLOCK * (edge / KEPT_PER_BLOCK) ** skew,
    );
    const block = { ...stratum, rankEdges };
    return [block, block];
  });
}

export interface SampleWeights {
  /** Of the kept paths, block by block. */
  readonly weights: Float64Array;
  /** The same, stratum by stratum. */
  readonly byFactor: readonly FactorNode[];
  /** The weights of random half-samples. */
  readonly halves: readonly Float64Array[];
  /** From every draw, not only those kept. */
  poolLossQuantile(probability: number): { loss: number; standardError: number };
}

/** `drawnLosses` are the pool's losses in every draw, block by block. */
export function sampleWeights(
  size: SampleSize,
  assumptions: Assumptions,
  drawnLosses: Float64Array,
): SampleWeights {
  const blocks = sampleBlocks(size.paths, assumptions);
  const strata = blocks.length / 2;
  const random = alea(`halves ${assumptions.seed} ${strata}`);
  const whole = Float64Array.from(blocks, ({ from, to }) => (to - from) / 2);
  const halves = Array.from({ length: size.halves }, () => {
    const multipliers = randomHalf(strata, random);
    return whole.map((weight, block) => weight * multipliers[block]);
  });
  const shares = new Float64Array(
    blocks.flatMap(({ rankEdges }) =>
      rankEdges.slice(1).map((end, range) => (end - rankEdges[range]) / DRAWS_PER_BLOCK),
    ),
  );
  const pathWeights = (blockWeights: Float64Array): Float64Array => {
    const weights = shares.slice();
    for (let j = 0; j < weights.length; j++)
      weights[j] *= blockWeights[Math.floor(j / KEPT_PER_BLOCK)];
    return weights;
  };
  const order = descendingOrder(drawnLosses);
  const quantile = (blockWeights: Float64Array, probability: number): number =>
    upperQuantile(
      drawnLosses,
      order,
      (index) => blockWeights[Math.floor(index / DRAWS_PER_BLOCK)] / DRAWS_PER_BLOCK,
      1 - probability,
    );
  const weights = pathWeights(whole);
  return {
    weights,
    byFactor: Array.from({ length: strata }, (_, stratum) => {
      const first = 2 * KEPT_PER_BLOCK * stratum;
      return { first, weights: weights.subarray(first, first + 2 * KEPT_PER_BLOCK) };
    }),
    halves: halves.map(pathWeights),
    poolLossQuantile(probability) {
      const loss = quantile(whole, probability);
      return {
        loss,
        standardError: standardError(
          loss,
          halves.map((half) => quantile(half, probability)),
        ),
      };
    },
  };
}
