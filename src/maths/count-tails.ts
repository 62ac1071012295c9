import { clamp } from './arrays';
import { Counts } from './counts';

/** Running sums over a distribution of counts. Both tables hold from its `first` to `last` + 1. */
export class CountTails {
  /** Not a copy: the tables are good until it changes. */
  counts = new Counts(0);
  /** Entry m is E[count; count < m]. */
  readonly meanBelow: Float64Array;
  /** Entry m is P(count ≥ m). */
  readonly probabilityFrom: Float64Array;

  constructor(capacity: number) {
    this.meanBelow = new Float64Array(capacity + 2);
    this.probabilityFrom = new Float64Array(capacity + 2);
  }

  set(counts: Counts): void {
    const { mass, first, last } = (this.counts = counts);
    const { meanBelow, probabilityFrom } = this;
    meanBelow[first] = probabilityFrom[last + 1] = 0;
    for (let m = first; m <= last; m++) meanBelow[m + 1] = meanBelow[m] + m * mass[m];
    for (let m = last; m >= first; m--) probabilityFrom[m] = probabilityFrom[m + 1] + mass[m];
  }

  /** The mean of what is `each` × count for counts under `from`, `cap` from `to` on, and 0 between. */
  outside(from: number, to: number, each: number, cap: number): number {
    const { first, last } = this.counts;
    return (
      each * this.meanBelow[clamp(from, first, last + 1)] +
      cap * this.probabilityFrom[clamp(to, first, last + 1)]
    );
  }
}
