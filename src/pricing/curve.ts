/** A rate that is flat between dates: a hazard rate, or a forward interest rate. */
export interface Curve {
  /** Years at which each rate ends. The last rate goes on for ever. */
  readonly ends: readonly number[];
  readonly rates: readonly number[];
}

export function flatCurve(rate: number): Curve {
  return { ends: [1], rates: [rate] };
}

/** Through points at rising times, each with the rate's integral from today. */
export function curveThrough(points: readonly { time: number; integral: number }[]): Curve {
  return {
    ends: points.map(({ time }) => time),
    rates: points.map(({ time, integral }, k) => {
      const before = k > 0 ? points[k - 1] : { time: 0, integral: 0 };
      return (integral - before.integral) / (time - before.time);
    }),
  };
}

export function hazardThrough(points: readonly { time: number; pd: number }[]): Curve {
  return curveThrough(points.map(({ time, pd }) => ({ time, integral: -Math.log1p(-pd) })));
}

export function shifted({ ends, rates }: Curve, by: number): Curve {
  return { ends, rates: rates.map((rate) => rate + by) };
}

function integral({ ends, rates }: Curve, time: number): number {
  let sum = 0;
  for (let k = 0, start = 0; k < rates.length && start < time; start = ends[k++]) {
    sum += rates[k] * ((k === rates.length - 1 ? time : Math.min(time, ends[k])) - start);
  }
  return sum;
}

export function discountFactor(curve: Curve, time: number): number {
  return Math.exp(-integral(curve, time));
}

export function defaultProbability(hazard: Curve, time: number): number {
  return -Math.expm1(-integral(hazard, time));
}

/** Just before `time`. */
export function hazardAt({ ends, rates }: Curve, time: number): number {
  return rates.at(ends.findIndex((end) => end >= time)) as number;
}
