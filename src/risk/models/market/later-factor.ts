import { normalOnLattice } from '../../../maths/normal-on-lattice';

/** In deviations. What lies further out moves an annuity by under 1e-6 years. */
const REACH = 5;

/** The later factor Z on a lattice that several values of the market's factor W share. */
export class LaterFactor {
  /** The lattice's index at the first of `factors`. */
  readonly firstIndex: number;
  readonly factors: readonly number[];
  /** For each W, the probabilities of the nodes from `start` on. */
  private readonly rows: readonly { start: number; weights: Float64Array }[];

  constructor(markets: readonly number[], persistence: number, step: number) {
    const news = Math.sqrt(1 - persistence ** 2);
    const rules = markets.map((market) => normalOnLattice(persistence * market, news, step, REACH));
    const first = (this.firstIndex = Math.min(...rules.map((nodes) => nodes[0].index)));
    const last = Math.max(...rules.map((nodes) => nodes[nodes.length - 1].index));
    this.factors = Array.from({ length: last - first + 1 }, (_, node) => (first + node) * step);
    this.rows = rules.map((nodes) => ({
      start: nodes[0].index - first,
      weights: new Float64Array(nodes.map(({ weight }) => weight)),
    }));
  }

  /** Reads a value for each node from `values[from]` on, and writes its mean given each W. */
  average(values: Float64Array, from: number, means: Float64Array, to: number): void {
    const { rows } = this;
    for (let row = 0; row < rows.length; row++) {
      const { start, weights } = rows[row];
      let mean = 0;
      for (let k = 0, at = from + start; k < weights.length; k++) mean += weights[k] * values[at++];
      means[to + row] = mean;
    }
  }

  /** Each node's probability, from those of the values of W. */
  probabilities(ofMarkets: readonly number[]): Float64Array {
    const result = new Float64Array(this.factors.length);
    this.rows.forEach(({ start, weights }, row) => {
      for (let k = 0; k < weights.length; k++) result[start + k] += ofMarkets[row] * weights[k];
    });
    return result;
  }
}
