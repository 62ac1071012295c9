/**
 * How far straight lines between nodes may be from the truth. Over an interval of width h, a line
 * misses by at most h²/8 times the largest curvature; over a box, the axes' misses add up.
 */
import { cellIndex, type Grid, type Surface } from '../../src/grid/grid';
import { NEARLY_ALL } from '../../src/grid/read-surface';

/** Stands where a missing neighbour hides the curvature. It is wider than any VaR. */
const UNKNOWN_ERROR = 10;

/** From one node of an axis to a later one, by index. They are the same at the axis's end. */
export type Interval = readonly [number, number];

/** The miss in the middle of an interval. Curvature is not measured across the node `kink`. */
export function lineError(
  axis: readonly number[],
  valueAt: (node: number) => number,
  [low, high]: Interval,
  kink = -1,
): number {
  let curvature = 0;
  for (let node = Math.max(1, low); node <= Math.min(high, axis.length - 2); node++) {
    if (node === kink) continue;
    const here = valueAt(node);
    const before = (here - valueAt(node - 1)) / (axis[node] - axis[node - 1]);
    const after = (valueAt(node + 1) - here) / (axis[node + 1] - axis[node]);
    const span = (axis[node + 1] - axis[node - 1]) / 2;
    curvature = Math.max(curvature, Math.abs(after - before) / span);
  }
  return (curvature * (axis[high] - axis[low]) ** 2) / 8;
}

/** `cells` are laid out as the surface's own, with NaN for an empty one. */
export function boxError(
  { maturities, assumptions }: Grid,
  { strikes, error_scale }: Surface,
  cells: Float64Array,
  [maturity, attach, detach]: readonly [Interval, Interval, Interval],
): number {
  const at = (m: number, a: number, d: number): number =>
    cells[cellIndex(maturities.length, m, a, d)];
  const kink = maturities.indexOf(assumptions.horizon);
  const error =
    worstEdge(attach, detach, (a, d) => lineError(maturities, (m) => at(m, a, d), maturity, kink)) +
    worstEdge(maturity, detach, (m, d) => lineError(strikes, (a) => at(m, a, d), attach)) +
    worstEdge(maturity, attach, (m, a) => lineError(strikes, (d) => at(m, a, d), detach));
  return Number.isNaN(error) ? UNKNOWN_ERROR : roundedUp(error * error_scale);
}

/**
 * Without a normal spread shock, the quantile has a kink where it reaches a total loss. Curvature
 * understates that, so in a box with a wiped-out corner the miss may be the corners' whole range.
 */
export function wipeOutError(
  { maturities, assumptions }: Grid,
  { spread_volatility }: Surface,
  quantiles: Float64Array,
  [maturity, attach, detach]: readonly [Interval, Interval, Interval],
): number {
  if (spread_volatility !== 0) return 0;
  let [lowest, highest] = [Infinity, -Infinity];
  for (const m of maturity) {
    for (const a of attach) {
      for (const d of detach) {
        const quantile = quantiles[cellIndex(maturities.length, m, a, d)];
        [lowest, highest] = [Math.min(lowest, quantile), Math.max(highest, quantile)];
      }
    }
  }
  return lowest <= -NEARLY_ALL * assumptions.price ? roundedUp(highest - lowest) : 0;
}

function worstEdge(
  [a, b]: Interval,
  [c, d]: Interval,
  error: (i: number, j: number) => number,
): number {
  return Math.max(error(a, c), error(a, d), error(b, c), error(b, d));
}

/** To four decimals, which keeps the file small. Floating-point dust stays 0. */
export function roundedUp(error: number): number {
  return Math.max(0, Math.ceil(error * 1e4 - 1e-6)) / 1e4;
}
