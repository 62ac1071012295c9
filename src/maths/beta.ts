import betainc from '@stdlib/math-base-special-betainc';
import { solveIncreasing } from './roots';

/** Beta(mean·concentration, (1 − mean)·concentration), for a mean strictly inside (0, 1). */
export interface Beta {
  readonly mean: number;
  readonly concentration: number;
}

export function betaVariance({ mean, concentration }: Beta): number {
  return (mean * (1 - mean)) / (concentration + 1);
}

export function betaCdf({ mean, concentration }: Beta, x: number): number {
  if (x <= 0 || x >= 1) return x <= 0 ? 0 : 1;
  return betainc(x, mean * concentration, (1 - mean) * concentration);
}

/** E[min(X, cap)]. */
export function betaCappedMean(beta: Beta, cap: number): number {
  const { mean, concentration } = beta;
  if (cap <= 0 || cap >= 1) return Math.min(cap, mean);
  const below = mean * betainc(cap, mean * concentration + 1, (1 - mean) * concentration);
  return below + cap * (1 - betaCdf(beta, cap));
}

/** The mean within each of `count` equally likely slices, in rising order. */
export function betaStrataMeans(beta: Beta, count: number): number[] {
  // E[X; X in its lowest share]. It is stationary in the quantile, so that need not be exact.
  const partialMeans = Array.from({ length: count + 1 }, (_, edge) => {
    const share = edge / count;
    if (edge === 0 || edge === count) return share * beta.mean;
    const quantile = solveIncreasing((x) => betaCdf(beta, x) - share, 0, 1, 1e-12);
    return betaCappedMean(beta, quantile) - quantile * (1 - share);
  });
  return partialMeans.slice(1).map((upper, slice) => (upper - partialMeans[slice]) * count);
}
