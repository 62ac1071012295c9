/** Loss given default, 1 − recovery, as a fraction of a loan's notional. */
import { type Beta, betaStrataMeans } from '../maths/beta';
import { BetaSum } from '../maths/beta-sum';
import {
  betaPoints,
  betaSums,
  constantSums,
  type IndependentSums,
} from '../maths/independent-sums';

export interface Recovery {
  readonly mean: number;
  readonly concentration: number | 'fixed';
}

/** Null where the loss is certain: a fixed recovery, or a mean at either end. */
export function lossBeta({ mean, concentration }: Recovery): Beta | null {
  const certain = concentration === 'fixed' || Math.min(mean, 1 - mean) < 1e-9;
  return certain ? null : { mean: 1 - mean, concentration };
}

let latest: { readonly key: string; readonly sums: IndependentSums } | undefined;

/** The summed loss of any number of defaults. The latest is kept: most pools share it. */
export function summedLosses(recovery: Recovery): IndependentSums {
  const key = `${recovery.mean} ${recovery.concentration}`;
  if (latest?.key !== key) {
    const beta = lossBeta(recovery);
    latest = { key, sums: beta ? betaSums(beta) : constantSums(1 - recovery.mean) };
  }
  return latest.sums;
}

/** The summed loss of `defaults` loans, where the mean recovery is one of many. See `BetaSum`. */
export function lossSum(recovery: Recovery, defaults: number, leastShape: number): BetaSum {
  const certain = { mean: 1 - recovery.mean, concentration: Infinity };
  return new BetaSum(lossBeta(recovery) ?? certain, defaults, leastShape);
}

/** Equally likely losses, each the mean of its slice of the distribution. */
export function lossStates(recovery: Recovery, count: number): number[] {
  const beta = lossBeta(recovery);
  return beta ? betaStrataMeans(beta, count) : [1 - recovery.mean];
}

export interface LossPoint {
  readonly loss: number;
  readonly weight: number;
}

/** Stands in for the continuous distribution in a transform. */
export function lossPoints(recovery: Recovery, count = 25): LossPoint[] {
  const beta = lossBeta(recovery);
  if (!beta) return [{ loss: 1 - recovery.mean, weight: 1 }];
  return betaPoints(beta, count).map(({ value, weight }) => ({ loss: value, weight }));
}
