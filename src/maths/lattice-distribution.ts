import { firstIndex } from './arrays';

/** A continuous variable, held as probabilities at origin, origin + step, origin + 2·step, … */
export class LatticeDistribution {
  /** Entry i is the probability of the points before i. */
  private readonly probabilityBelow: Float64Array;
  /** Entry i is E[min(X, point i)]. */
  private readonly cappedMeans: Float64Array;
  private readonly perStep: number;
  private readonly last: number;

  constructor(
    private readonly origin: number,
    private readonly step: number,
    mass: Float64Array,
  ) {
    const below = (this.probabilityBelow = new Float64Array(mass.length + 1));
    const capped = (this.cappedMeans = new Float64Array(mass.length + 1));
    capped[0] = origin;
    for (let i = 0; i < mass.length; i++) {
      below[i + 1] = below[i] + mass[i];
      capped[i + 1] = capped[i] + step * (1 - below[i + 1]);
    }
    this.perStep = 1 / step;
    this.last = mass.length - 1;
  }

  /** E[min(X, cap)]. */
  cappedMean(cap: number): number {
    const position = (cap - this.origin) * this.perStep;
    if (position <= 0) return cap;
    return position >= this.last
      ? this.cappedMeans[this.last]
      : between(this.cappedMeans, position);
  }

  /** Continuous: each point's probability is spread over the step around it. */
  cdf(x: number): number {
    const position = (x - this.origin) * this.perStep + 0.5;
    if (position <= 0) return 0;
    return position > this.last ? 1 : between(this.probabilityBelow, position);
  }

  /** E[X; X is in its lowest `share`], with each point spread as in `cdf`. */
  partialMean(share: number): number {
    const { probabilityBelow: below, step, last } = this;
    if (share >= 1) return this.cappedMeans[last];
    const point = firstIndex(0, last, (i) => below[i + 1] >= share);
    const taken = share - below[point];
    const spreading =
      taken > 0 ? (step / 2) * taken * (taken / (below[point + 1] - below[point]) - 1) : 0;
    return this.cappedMeans[point] - (this.origin + point * step) * (1 - share) + spreading;
  }
}

function between(table: Float64Array, position: number): number {
  const below = Math.floor(position);
  return table[below] + (position - below) * (table[below + 1] - table[below]);
}
