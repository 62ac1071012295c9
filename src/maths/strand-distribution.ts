/**
 * The distribution of f(k, x), for a discrete k and a continuous x. Each k has a strand of equally
 * spaced nodes of x, with f and a weight in proportion to the density at each. Both are smooth
 * along a strand, so polynomials between the nodes say where f crosses a value, and how much
 * probability lies under it.
 *
 * A cell is the stretch from one node to the next, and is named by the index of the first.
 */
import { extent, type LowerTail } from './blurred-tail';
import { solveIncreasing } from './roots';
import { crossing, cubicWeights, integralOver, MARGIN } from './uniform-curve';

const TOLERANCE = 1e-8;
const BINS = 128;

/** Shared by all instances, and good only during one call. */
let listed = new Int32Array(0);
const gaps = new Float64Array(2 * MARGIN + 2);
const massByLowEnd = new Float64Array(BINS + 1);
const massByHighEnd = new Float64Array(BINS + 1);

export class StrandDistribution {
  /**
   * Strand by strand, `nodes` of each. The weights sum to 1, and are next to nothing in the
   * `MARGIN` cells at each end of a strand, which are left out.
   */
  constructor(
    private readonly values: Float64Array,
    private readonly weights: Float64Array,
    private readonly nodes: number,
  ) {}

  lowerTail(probability: number): LowerTail {
    const [least, most] = extent(this.values);
    const [low, high] = this.bracket(probability, least, most);
    const tail = this.tailWithin(low, high, probability);
    const missed =
      (tail.quantile === low && low > least) || (tail.quantile === high && high < most);
    return missed ? this.tailWithin(least, most, probability) : tail;
  }

  probabilityBelow(value: number): number {
    return this.cellsReaching(value).reduce((sum, cell) => sum + this.massBelow(cell, value), 0);
  }

  /** Weights that sum to 1, and that give a smooth quantity's mean where f equals `value`. */
  weightsAt(value: number): Float64Array {
    const { values, weights } = this;
    const reach = 4 * TOLERANCE * Math.max(1, Math.abs(value));
    const cells = this.cellsReaching(Infinity);
    const distance = (cell: number): number => {
      const [start, end] = [values[cell] - value, values[cell + 1] - value];
      return start * end <= 0 ? 0 : Math.min(Math.abs(start), Math.abs(end));
    };
    // Measured from the nearest cell, so that one is found even where f jumps over the value.
    const nearest = cells.reduce((least, cell) => Math.min(least, distance(cell)), Infinity);
    const result = new Float64Array(values.length);
    let total = 0;
    for (const cell of cells) {
      if (distance(cell) > nearest + reach) continue;
      const rise = Math.max(reach, Math.abs(values[cell + 1] - values[cell]));
      const t = rise > reach && distance(cell) === 0 ? crossing(values, cell, value) : 0.5;
      const likelihood = (weights[cell] + t * (weights[cell + 1] - weights[cell])) / rise;
      cubicWeights(t).forEach((share, k) => (result[cell - 1 + k] += likelihood * share));
      total += likelihood;
    }
    return result.map((weight) => weight / total);
  }

  private tailWithin(low: number, high: number, probability: number): LowerTail {
    const { values, weights } = this;
    const cells = this.cellsReaching(high);

    // Cells wholly under the bracket count in full, whatever the trial. The rest go to the front.
    let [open, settled, settledSum] = [0, 0, 0];
    for (const cell of cells) {
      if (values[cell] >= low || values[cell + 1] >= low) cells[open++] = cell;
      else {
        settled += integralOver(weights, cell, 1);
        settledSum += this.gapOver(cell, 0, 1);
      }
    }
    const excess = (trial: number): number => {
      let below = settled;
      for (let i = 0; i < open; i++) below += this.massBelow(cells[i], trial);
      return below - probability;
    };
    const quantile = solveIncreasing(excess, low, high, TOLERANCE * Math.max(1, -low, high));

    let shortfall = quantile * settled + settledSum; // E[(quantile − f)⁺]
    for (let i = 0; i < open; i++) shortfall += this.gapBelow(cells[i], quantile);
    return { quantile, mean: quantile - Math.max(0, shortfall) / probability };
  }

  /** The quantile is no lower than if each cell lay at its low end, and no higher than at its high end. */
  private bracket(probability: number, least: number, most: number): [number, number] {
    const { values, weights, nodes } = this;
    const width = (most - least) / BINS || 1;
    const perWidth = 1 / width;
    massByLowEnd.fill(0);
    massByHighEnd.fill(0);
    for (let start = 0; start < values.length; start += nodes) {
      let from = ((values[start + MARGIN] - least) * perWidth) | 0;
      for (let cell = start + MARGIN; cell < start + nodes - 1 - MARGIN; cell++) {
        const to = ((values[cell + 1] - least) * perWidth) | 0;
        const mass = (weights[cell] + weights[cell + 1]) / 2;
        massByLowEnd[from < to ? from : to] += mass;
        massByHighEnd[from < to ? to : from] += mass;
        from = to;
      }
    }
    const binReaching = (masses: Float64Array, wanted: number): number => {
      let [bin, reached] = [0, masses[0]];
      while (reached < wanted && bin < BINS) reached += masses[++bin];
      return bin;
    };
    // These masses are rough, so leave room.
    const slack = 0.35 * Math.min(probability, 1 - probability);
    return [
      least + width * binReaching(massByLowEnd, probability - slack),
      Math.min(most, least + width * (binReaching(massByHighEnd, probability + slack) + 1)),
    ];
  }

  /** Those with any weight and an end at or under `value`, in a buffer that the next call reuses. */
  private cellsReaching(value: number): Int32Array {
    const { values, weights, nodes } = this;
    if (listed.length < values.length) listed = new Int32Array(values.length);
    let count = 0;
    for (let start = 0; start < values.length; start += nodes) {
      for (let cell = start + MARGIN; cell < start + nodes - 1 - MARGIN; cell++) {
        const reaches = values[cell] <= value || values[cell + 1] <= value;
        if (reaches && weights[cell] + weights[cell + 1] > 0) listed[count++] = cell;
      }
    }
    return listed.subarray(0, count);
  }

  private massBelow(cell: number, value: number): number {
    const { values, weights } = this;
    const startsBelow = values[cell] <= value;
    const endsBelow = values[cell + 1] <= value;
    if (!startsBelow && !endsBelow) return 0;
    const before = integralOver(
      weights,
      cell,
      startsBelow && endsBelow ? 1 : crossing(values, cell, value),
    );
    return startsBelow ? before : integralOver(weights, cell, 1) - before;
  }

  /** The cell's part of E[(value − f)⁺]. */
  private gapBelow(cell: number, value: number): number {
    const { values } = this;
    const startsBelow = values[cell] <= value;
    const endsBelow = values[cell + 1] <= value;
    if (!startsBelow && !endsBelow) return 0;
    const before = this.gapOver(
      cell,
      value,
      startsBelow && endsBelow ? 1 : crossing(values, cell, value),
    );
    return startsBelow ? before : this.gapOver(cell, value, 1) - before;
  }

  /** E[value − f] over the first t of a cell. */
  private gapOver(cell: number, value: number, t: number): number {
    const { values, weights } = this;
    for (let k = 0, at = cell - MARGIN; k < gaps.length; k++, at++) {
      gaps[k] = weights[at] * (value - values[at]);
    }
    return integralOver(gaps, MARGIN, t);
  }
}
