/** Statistics of a plain sample in constant memory. Tallies are plain data, and add. */
export interface Estimate {
  readonly value: number;
  readonly standardError: number;
}

/** The sums of the values' powers, from 0 to 4. */
export type Moments = Float64Array;

export const newMoments = (): Moments => new Float64Array(5);

export function addValue(moments: Moments, value: number): void {
  for (let power = 0, term = 1; power < moments.length; power++, term *= value)
    moments[power] += term;
}

export function meanOf([count, sum, squares]: Moments): Estimate | null {
  if (count === 0) return null;
  const value = sum / count;
  return { value, standardError: Math.sqrt(withoutNoise(squares / count - value ** 2) / count) };
}

export function deviationOf(moments: Moments): Estimate | null {
  const [count] = moments;
  if (count === 0) return null;
  const [, m1, m2, m3, m4] = moments.map((sum) => sum / count);
  const variance = withoutNoise(m2 - m1 ** 2);
  const fourth = m4 - 4 * m3 * m1 + 6 * m2 * m1 ** 2 - 3 * m1 ** 4;
  return {
    value: Math.sqrt(variance),
    standardError:
      variance && Math.sqrt(Math.max(0, fourth - variance ** 2) / (4 * variance * count)),
  };
}

const withoutNoise = (variance: number): number => (variance > 1e-11 ? variance : 0);

/** Counts of values from 0 to 1, each rounded up to a whole step. */
export type Histogram = Uint32Array;

const STEPS = 1000;

export const newHistogram = (): Histogram => new Uint32Array(STEPS + 1);

export function addToHistogram(histogram: Histogram, value: number): void {
  histogram[Math.min(STEPS, Math.max(0, Math.ceil(value * STEPS - 1e-6)))]++;
}

export function shareAbove(histogram: Histogram, level: number): number {
  const count = (some: Histogram): number => some.reduce((sum, each) => sum + each, 0);
  return count(histogram.subarray(Math.round(level * STEPS) + 1)) / count(histogram);
}

/** The least step that is exceeded with at most that probability. Its error is that of its rank. */
export function upperQuantileOf(histogram: Histogram, probability: number): Estimate {
  const count = histogram.reduce((sum, each) => sum + each, 0);
  const at = (allowed: number): number => {
    let step = STEPS;
    for (let above = histogram[step]; step > 0 && above <= Math.max(0, allowed);)
      above += histogram[--step];
    return step / STEPS;
  };
  const [rank, spread] = [
    count * probability,
    2 * Math.sqrt(count * probability * (1 - probability)),
  ];
  return { value: at(rank), standardError: (at(rank - spread) - at(rank + spread)) / 4 };
}

/** Adds `part` into `total`, which has the same shape: typed arrays within lists and objects. */
export function addTallies<Tally extends object>(total: Tally, part: Tally): Tally {
  if (ArrayBuffer.isView(total)) {
    (part as Float64Array).forEach((value, k) => ((total as unknown as Float64Array)[k] += value));
  } else {
    for (const key of Object.keys(total) as (keyof Tally)[])
      addTallies(total[key] as object, part[key] as object);
  }
  return total;
}
