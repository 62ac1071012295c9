/** Statistics of a sample drawn in strata, each of two independent, equal blocks. */
import { firstIndex } from './arrays';

/** Indices from the largest value to the smallest. */
export function descendingOrder(values: Float64Array): Uint32Array {
  // The built-in sort of plain numbers is many times quicker than one with a comparison.
  const rising = values.slice().sort();
  const order = new Uint32Array(values.length);
  const ties = new Uint32Array(values.length + 1);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const end = firstIndex(0, rising.length, (rank) => rising[rank] > value);
    order[values.length - end + ties[end]++] = index;
  }
  return order;
}

/** The least value that is exceeded with at most `tailProbability`. */
export function upperQuantile(
  values: Float64Array,
  descending: Uint32Array,
  weightOf: (index: number) => number,
  tailProbability: number,
): number {
  let [rank, beyond] = [0, weightOf(descending[0])];
  while (beyond <= tailProbability && rank < descending.length - 1) {
    beyond += weightOf(descending[++rank]);
  }
  return values[descending[rank]];
}

/**
 * For each block, 2 or 0: a half-sample keeps one block of every stratum, at twice its weight. Any
 * statistic of it then strays from the whole sample's by that statistic's standard error, quantiles
 * included (McCarthy's half-sample replication, with random halves).
 */
export function randomHalf(strata: number, random: () => number): Uint8Array {
  const multipliers = new Uint8Array(2 * strata);
  for (let stratum = 0; stratum < strata; stratum++)
    multipliers[2 * stratum + Number(random() < 0.5)] = 2;
  return multipliers;
}

export function standardError(estimate: number, ofHalves: readonly number[]): number {
  return Math.sqrt(
    ofHalves.reduce((sum, half) => sum + (half - estimate) ** 2, 0) / ofHalves.length,
  );
}
