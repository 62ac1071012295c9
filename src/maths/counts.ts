/** A probability smaller than this share of the mode's is dropped. */
const NEGLIGIBLE = 1e-15;

/** From `high` down to `low`, each point takes its share of the two that a loss moves into it. */
function blendInPlace(
  mass: Float64Array,
  low: number,
  high: number,
  shift: number,
  stay: number,
  near: number,
  far: number,
): void {
  for (let count = high; count >= low; count--) {
    mass[count] = stay * mass[count] + near * mass[count - shift] + far * mass[count - shift - 1];
  }
}

/**
 * A distribution on the integers 0 … capacity, held in a buffer that is reused. Only the entries
 * from `first` to `last` mean anything; the rest are zero probabilities, whatever is stored there.
 */
export class Counts {
  first = 0;
  last = -1;
  /** Sums drop smaller probabilities from their ends. */
  negligible = NEGLIGIBLE;

  constructor(
    capacity: number,
    readonly mass: Float64Array = new Float64Array(capacity + 1),
    private readonly blend = blendInPlace,
  ) {}

  clear(): void {
    this.first = 0;
    this.last = -1;
  }

  setCertain(count: number): void {
    this.first = this.last = count;
    this.mass[count] = 1;
  }

  setTo(other: Counts): void {
    this.first = other.first;
    this.last = other.last;
    for (let count = other.first; count <= other.last; count++)
      this.mass[count] = other.mass[count];
  }

  at(count: number): number {
    return count < this.first || count > this.last ? 0 : this.mass[count];
  }

  /** Of `values`, which has one for each count. */
  mean(values: Float64Array): number {
    let sum = 0;
    for (let count = this.first; count <= this.last; count++)
      sum += this.mass[count] * values[count];
    return sum;
  }

  /** Built outwards from the mode and then scaled, so nothing underflows at any size. */
  setBinomial(trials: number, probability: number): void {
    if (probability <= 0 || probability >= 1) return this.setCertain(probability <= 0 ? 0 : trials);
    const { mass } = this;
    const odds = probability / (1 - probability);
    const mode = Math.min(trials, Math.floor((trials + 1) * probability));
    let total = (mass[mode] = 1);
    let [first, last] = [mode, mode];
    for (let term = 1; last < trials && term > NEGLIGIBLE; last++) {
      total += mass[last + 1] = term *= (odds * (trials - last)) / (last + 1);
    }
    for (let term = 1; first > 0 && term > NEGLIGIBLE; first--) {
      total += mass[first - 1] = term *= first / (odds * (trials - first + 1));
    }
    const scale = 1 / total;
    for (let count = first; count <= last; count++) mass[count] *= scale;
    this.first = first;
    this.last = last;
  }

  /** Adds `weight` × `other`, to build a mixture. */
  addScaled(other: Counts, weight: number): void {
    this.cover(other.first, other.last);
    const [into, from] = [this.mass, other.mass];
    for (let count = other.first, last = other.last; count <= last; count++) {
      into[count] += weight * from[count];
    }
  }

  /** Becomes the distribution of min(X + Y, top) for independent X and Y, neither being this. */
  setSum(x: Counts, y: Counts, top: number): void {
    this.clear();
    this.cover(Math.min(top, x.first + y.first), Math.min(top, x.last + y.last));
    const [into, from] = [this.mass, x.mass];
    for (let shift = y.first; shift <= y.last; shift++) {
      const weight = y.mass[shift];
      if (weight === 0) continue;
      const lastBelowTop = Math.min(x.last, top - shift - 1);
      let count = x.first;
      for (; count <= lastBelowTop; count++) into[count + shift] += weight * from[count];
      for (; count <= x.last; count++) into[top] += weight * from[count];
    }
    this.trim();
  }

  /** With that probability adds `size`, split between the integers beside it, stopping at `top`. */
  addLoss(probability: number, size: number, top: number): void {
    const shift = Math.floor(size);
    if (size <= 1) return this.addTrial(probability * size, top);
    const far = probability * (size - shift);
    const near = probability - far;
    const stay = 1 - probability;
    const { mass, first } = this;
    this.cover(first, Math.min(top, this.last + Math.ceil(size)));

    let count = this.last;
    if (count === top) {
      for (let from = Math.max(first, top - shift - 1); from < top; from++) {
        mass[top] += (from + shift < top ? far : probability) * mass[from];
      }
      count--;
    }
    if (count > first + shift) {
      this.blend(mass, first + shift + 1, count, shift, stay, near, far);
      count = first + shift;
    }
    if (count === first + shift) {
      mass[count] = stay * mass[count] + near * mass[first];
      count--;
    }
    for (; count >= first; count--) mass[count] *= stay;
    this.trim();
  }

  /** Adds one independent trial, stopping at `top`. */
  addTrial(probability: number, top: number): void {
    const { mass, first } = this;
    if (this.last < top && mass[this.last] * probability > this.negligible) mass[++this.last] = 0;
    const { last } = this;
    let moved = 0;
    for (let count = first; count < last; count++) {
      const leaving = mass[count] * probability;
      mass[count] += moved - leaving;
      moved = leaving;
    }
    mass[last] += moved;
    if (first < last && mass[first] < this.negligible) this.first++;
  }

  /** From successes in `trials` exchangeable trials to successes in one trial fewer. */
  dropTrial(trials: number): void {
    this.cover(Math.max(0, this.first - 1), this.last);
    const { mass, last } = this;
    const perTrial = 1 / trials;
    for (let count = this.first; count < last; count++) {
      mass[count] = (mass[count] * (trials - count) + mass[count + 1] * (count + 1)) * perTrial;
    }
    mass[last] *= (trials - last) * perTrial;
    if (last === trials) this.last--;
  }

  /** Splits `weight` at a real position between the integers beside it, keeping its mean. */
  addSplit(position: number, weight: number): void {
    const below = Math.floor(position);
    const upperShare = position - below;
    this.cover(below, upperShare > 0 ? below + 1 : below);
    this.mass[below] += weight * (1 - upperShare);
    if (upperShare > 0) this.mass[below + 1] += weight * upperShare;
  }

  private trim(): void {
    const { mass, negligible } = this;
    while (this.last > this.first && mass[this.last] < negligible) this.last--;
    while (this.first < this.last && mass[this.first] < negligible) this.first++;
  }

  /** Widens the range to include [first, last], with zeros. */
  private cover(first: number, last: number): void {
    if (this.last < this.first) {
      this.first = first;
      this.last = first - 1;
    }
    const { mass } = this;
    while (this.first > first) mass[--this.first] = 0;
    while (this.last < last) mass[++this.last] = 0;
  }
}
