/**
 * The distribution of f(k, x), for a discrete k and a continuous x. Each k has a strand of equally
 * spaced nodes of x, with f and a weight in proportion to the density at each. Both are smooth
 * along a strand, so polynomials between the nodes say where f crosses a value, and how much lies under.
 *
 * A cell is the stretch from one node to the next, and is named by the index of the first.
 */
import type { LowerTail } from './blurred-tail';
import { solveIncreasing } from './roots';
import { cubicWeights } from './stencil';

/** Cells at each end of a strand that only lend their nodes to the curves. They must have no weight to speak of. */
export const MARGIN = 2;

const TOLERANCE = 1e-9;

/** Shared by all instances, and good only during one call. */
let undecided = new Int32Array(0);

export class StrandDistribution {
  /** Strand by strand, `nodes` of each. The weights sum to 1. */
  constructor(
    private readonly values: Float64Array,
    private readonly weights: Float64Array,
    private readonly nodes: number,
  ) {}

  lowerTail(probability: number): LowerTail {
    const { values } = this;
    const { count: all, low, high } = this.listCells();
    let count = all;
    let settled = 0;
    // Each trial narrows the bracket, and cells that fall outside it are never looked at again.
    const excess = (trial: number): number => {
      let below = settled;
      for (let i = 0; i < count; i++) below += this.massBelow(undecided[i], trial);
      const isLow = below < probability;
      let kept = 0;
      for (let i = 0; i < count; i++) {
        const cell = undecided[i];
        const first = values[cell] <= trial;
        const second = values[cell + 1] <= trial;
        if (first !== second || first !== isLow) undecided[kept++] = cell;
        else if (isLow) settled += this.cellMass(cell);
      }
      count = kept;
      return below - probability;
    };
    const quantile = solveIncreasing(excess, low, high, TOLERANCE * Math.max(1, -low, high));
    return { quantile, mean: quantile - this.shortfall(quantile) / probability };
  }

  probabilityBelow(value: number): number {
    const { count } = this.listCells();
    let below = 0;
    for (let i = 0; i < count; i++) below += this.massBelow(undecided[i], value);
    return below;
  }

  /** Weights that sum to 1, and that give a smooth quantity's mean where f equals `value`. */
  weightsAt(value: number): Float64Array {
    const { values, weights } = this;
    const reach = 4 * TOLERANCE * Math.max(1, Math.abs(value));
    const result = new Float64Array(values.length);
    const { count } = this.listCells();
    // Measured from the nearest cell, so that one is found where f jumps over the value.
    const gapTo = (cell: number): number =>
      Math.max(
        0,
        Math.min(values[cell], values[cell + 1]) - value,
        value - Math.max(values[cell], values[cell + 1]),
      );
    const cells = undecided.subarray(0, count);
    const nearest = cells.reduce((least, cell) => Math.min(least, gapTo(cell)), Infinity);
    let total = 0;
    for (const cell of cells) {
      if (gapTo(cell) > nearest + reach) continue;
      const rise = Math.max(reach, Math.abs(values[cell + 1] - values[cell]));
      const t = rise > reach && gapTo(cell) === 0 ? this.crossing(cell, value) : 0.5;
      const likelihood = (weights[cell] + t * (weights[cell + 1] - weights[cell])) / rise;
      cubicWeights(t).forEach((share, k) => (result[cell - 1 + k] += likelihood * share));
      total += likelihood;
    }
    return result.map((weight) => weight / total);
  }

  /** Fills `undecided` with every cell that has any weight. */
  private listCells(): { count: number; low: number; high: number } {
    const { values, weights, nodes } = this;
    if (undecided.length < values.length) undecided = new Int32Array(values.length);
    let [count, low, high] = [0, Infinity, -Infinity];
    for (let start = 0; start < values.length; start += nodes) {
      for (let cell = start + MARGIN; cell < start + nodes - 1 - MARGIN; cell++) {
        if (weights[cell] === 0 && weights[cell + 1] === 0) continue;
        undecided[count++] = cell;
        low = Math.min(low, values[cell], values[cell + 1]);
        high = Math.max(high, values[cell], values[cell + 1]);
      }
    }
    if (!Number.isFinite(high - low)) throw new RangeError('A quantile needs finite values');
    return { count, low, high };
  }

  private cellMass(cell: number): number {
    const { weights: w } = this;
    return (
      (802 * (w[cell] + w[cell + 1]) -
        93 * (w[cell - 1] + w[cell + 2]) +
        11 * (w[cell - 2] + w[cell + 3])) /
      1440
    );
  }

  private massBelow(cell: number, value: number): number {
    const { values, weights: w } = this;
    const startsBelow = values[cell] <= value;
    if (startsBelow === values[cell + 1] <= value) return startsBelow ? this.cellMass(cell) : 0;
    const t = this.crossing(cell, value);
    const before = integral(w, cell, t);
    return startsBelow ? before : this.cellMass(cell) - before;
  }

  /** E[(value − f)⁺]. */
  private shortfall(value: number): number {
    const { values, weights } = this;
    const { count } = this.listCells();
    const gaps = new Float64Array(2 * MARGIN + 2);
    let total = 0;
    for (let i = 0; i < count; i++) {
      const cell = undecided[i];
      const startsBelow = values[cell] <= value;
      const endsBelow = values[cell + 1] <= value;
      if (!startsBelow && !endsBelow) continue;
      for (let k = 0, at = cell - MARGIN; k < gaps.length; k++, at++)
        gaps[k] = weights[at] * (value - values[at]);
      const t = startsBelow === endsBelow ? 1 : this.crossing(cell, value);
      const before = integral(gaps, MARGIN, t);
      total += startsBelow ? before : integral(gaps, MARGIN, 1) - before;
    }
    return Math.max(0, total);
  }

  /** How far through the cell its cubic reaches `value`, which is between its ends. */
  private crossing(cell: number, value: number): number {
    const { values: v } = this;
    const rise = v[cell + 1] - v[cell];
    const bendAtStart = v[cell - 1] - 2 * v[cell] + v[cell + 1];
    const bendAtEnd = v[cell] - 2 * v[cell + 1] + v[cell + 2];
    const straight = (value - v[cell]) / rise;
    // Where f has a kink, its cubic may turn within the cell, and the chord is the safer guide.
    if (Math.abs(bendAtStart) + Math.abs(bendAtEnd) > 2.5 * Math.abs(rise)) return straight;
    // In units of the rise, the cubic is t + t·(t − 1)·(p + q·t). Newton's method solves it.
    const p = (2 * bendAtStart + bendAtEnd) / (6 * rise);
    const q = (bendAtEnd - bendAtStart) / (6 * rise);
    let t = straight;
    for (let round = 0; round < 3; round++) {
      const bend = p + q * t;
      t -= (t + t * (t - 1) * bend - straight) / (1 + (2 * t - 1) * bend + t * (t - 1) * q);
      t = t < 0 ? 0 : t > 1 ? 1 : t;
    }
    return t;
  }
}

/**
 * Over the first t of a cell: the cubic through its four nearest nodes, and a quartic term from
 * the next two, without which a normal density's tail would be 0.2% too heavy.
 */
function integral(y: Float64Array, cell: number, t: number): number {
  const a = y[cell - 1];
  const b = y[cell];
  const c = y[cell + 1];
  const d = y[cell + 2];
  const linear = c - a / 3 - b / 2 - d / 6;
  const square = (a + c) / 2 - b;
  const cube = (d - a) / 6 + (b - c) / 2;
  const fourth = (y[cell - 2] + y[cell + 3] - 3 * (a + d) + 2 * (b + c)) / 48;
  return (
    t * (b + t * (linear / 2 + t * (square / 3 + (t * cube) / 4))) +
    fourth * t * t * (1 + t * (-1 / 3 + t * (-1 / 2 + t / 5)))
  );
}
