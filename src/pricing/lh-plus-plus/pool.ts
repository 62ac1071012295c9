/**
 * LH++: an infinitely granular pool plus a few equal large loans, on one Gaussian factor (Packham,
 * "Structured climate financing: valuation of CDOs on inhomogeneous asset pools", 2020). Without
 * large loans it is Vasicek's large-pool limit.
 */
import { conditionalPd } from '../../credit/factor-model';
import { clamp } from '../../maths/arrays';
import { normalDensity, normalQuantile } from '../../maths/normal';
import { legendreNodes } from '../../maths/quadrature';
import type { Slice } from '../tranche-losses';

export interface Borrowers {
  /** Cumulative, to the date in question. */
  readonly pd: number;
  readonly correlation: number;
  readonly recovery: number;
}

export interface LhPlusPlusPool {
  readonly granular: Borrowers;
  readonly large: Borrowers;
  readonly count: number;
  /** Of the large loans together. */
  readonly weight: number;
}

const REACH = 9;
/** A loss that equals a level but for rounding does not exceed it. */
const ROUNDING = 1e-12;

/**
 * E[f(L − level); L > level]. For each number of large defaults, L passes the level below one value
 * of the factor, so the integral stops there and never meets the kink.
 */
function tailMean(pool: LhPlusPlusPool, level: number, f: (excess: number) => number): number {
  const { granular, large, count, weight } = pool;
  const [threshold, largeThreshold] = [granular, large].map(({ pd }) => normalQuantile(pd));
  const granularLoss = (1 - weight) * (1 - granular.recovery);
  const steepest = Math.max(granular.correlation, large.correlation);
  const panel = Math.min(1.5, 3 * Math.sqrt((1 - steepest) / steepest / Math.max(1, count / 2)));

  let sum = 0;
  for (let k = 0, ways = 1; k <= count; ways *= (count - k) / ++k) {
    const gap = level - (k && (k * weight * (1 - large.recovery)) / count);
    const excessAt = (factor: number): number =>
      granularLoss * conditionalPd(threshold, granular.correlation, factor) - gap;
    const crossing =
      (threshold -
        Math.sqrt(1 - granular.correlation) * normalQuantile(clamp(gap / granularLoss, 0, 1))) /
      Math.sqrt(granular.correlation);
    const isConstant =
      granularLoss === 0 || granular.correlation === 0 || !Number.isFinite(threshold);
    const end = isConstant
      ? excessAt(0) > ROUNDING
        ? REACH
        : -REACH
      : clamp(crossing, -REACH, REACH);
    for (const { x, weight: width } of legendreNodes(-REACH, end, panel)) {
      const pd = count && conditionalPd(largeThreshold, large.correlation, x);
      sum += width * normalDensity(x) * ways * pd ** k * (1 - pd) ** (count - k) * f(excessAt(x));
    }
  }
  return sum;
}

export function exceedance(pool: LhPlusPlusPool, level: number): number {
  return tailMean(pool, level, () => 1);
}

/** As a share of the tranche's notional. */
export function trancheExpectedLoss(pool: LhPlusPlusPool, { attach, detach }: Slice): number {
  const [lower, upper] = [attach, detach].map((level) => tailMean(pool, level, (excess) => excess));
  return clamp((lower - upper) / (detach - attach), 0, 1);
}
