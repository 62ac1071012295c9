/** A linear map from data to pixels, with round ticks. */
export interface Scale {
  (value: number): number;
  readonly ticks: readonly number[];
}

type Interval = readonly [from: number, to: number];

const MOST_STEPS = 5;

export function linearScale([low, high]: Interval, [from, to]: Interval): Scale {
  const place = (value: number): number => from + ((value - low) / (high - low)) * (to - from);
  const step = tickStep(high - low);
  const [first, last] = [Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)];
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
  return Object.assign(place, { ticks });
}

/** The first tick at or above `high`, on an axis from zero. */
export function roundCeiling(high: number): number {
  const step = tickStep(high);
  return Math.ceil(high / step - 1e-9) * step;
}

/** 1, 2 or 5 times a power of ten, and no finer than the labels' basis point. */
function tickStep(span: number): number {
  const least = Math.max(span / MOST_STEPS, 0.0001);
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10);
}
