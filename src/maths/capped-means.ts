import type { Counts } from './counts';

/** E[min(X, x)] at any real x, for X on the integers. It is linear between them. */
export class CappedMeans {
  private readonly table: Float64Array;
  private first = 0;
  private last = 0;

  constructor(capacity: number) {
    this.table = new Float64Array(capacity + 1);
  }

  /** Each step adds the probability of going beyond it. */
  set({ mass, first, last }: Counts): this {
    const { table } = this;
    let beyond = 0;
    for (let count = last; count > first; count--) table[count] = beyond += mass[count];
    table[first] = first;
    for (let count = first + 1; count <= last; count++) table[count] += table[count - 1];
    this.first = first;
    this.last = last;
    return this;
  }

  at(x: number): number {
    if (x <= this.first) return x;
    if (x >= this.last) return this.table[this.last];
    const below = Math.floor(x);
    const start = this.table[below];
    return start + (x - below) * (this.table[below + 1] - start);
  }
}
