import { firstIndex } from '../maths/arrays';
import type { FactorNode } from '../risk/pool-model';

/** Draws a pool's outcomes of the first period, given the common factor. */
export class OutcomePicker {
  /** For each draw, the table of its node of the factor. */
  private readonly tables: readonly NodeTable[];

  /** `factorRanks` has each draw's probability of a lower factor. */
  constructor(nodes: readonly FactorNode[], factorRanks: Float64Array) {
    const tables = nodes.map(tableOf).filter(({ total }) => total > 0);
    let below = 0;
    const reached = tables.map(({ total }) => (below += total));
    this.tables = Array.from(
      factorRanks,
      (rank) => tables[firstIndex(0, tables.length - 1, (node) => reached[node] > rank)],
    );
  }

  /** Picks an outcome for each of the `wanted` draws, which rise. Every draw uses up a random number. */
  fill(picks: Int32Array, wanted: Int32Array, random: () => number): void {
    for (let k = 0, draw = 0; k < wanted.length; k++, draw++) {
      for (; draw < wanted[k]; draw++) random();
      const rank = random();
      const { first, reached, guide } = this.tables[draw];
      let outcome = guide[(rank * guide.length) | 0];
      while (reached[outcome] <= rank) outcome++;
      picks[draw] = first + outcome;
    }
  }
}

interface NodeTable {
  readonly first: number;
  readonly total: number;
  /** Cumulative probabilities given the node. The last is 1. */
  readonly reached: Float64Array;
  /** Where to start looking for each of some equal ranges of rank (Chen and Asau, 1974). */
  readonly guide: Int32Array;
}

function tableOf({ first, weights }: FactorNode): NodeTable {
  let total = 0;
  const reached = weights.map((weight) => (total += weight)).map((sum) => sum / total);
  const { length } = weights;
  const guide = Int32Array.from({ length }, (_, range) =>
    firstIndex(0, length - 1, (outcome) => reached[outcome] > range / length),
  );
  return { first, total, reached, guide };
}
