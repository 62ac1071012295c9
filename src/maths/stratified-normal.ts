import { normalCdf, normalQuantile } from './normal';
import { solveIncreasing } from './roots';

/** A range of cumulative probability. */
export interface Stratum {
  readonly from: number;
  readonly to: number;
}

/**
 * Strata of a standard normal that crowd around its `tailProbability` quantile. They are equally
 * likely under a mixture that also covers the far tail and the body, so no stratum is very heavy.
 */
export function tailHeavyStrata(count: number, tailProbability: number): Stratum[] {
  const centre = normalQuantile(tailProbability);
  const mixtureCdf = (x: number): number =>
    0.5 * normalCdf((x - centre) / 0.55) + 0.15 * normalCdf(x - centre + 0.7) + 0.35 * normalCdf(x);
  const edges = Array.from({ length: count + 1 }, (_, edge) =>
    edge === 0 || edge === count
      ? edge / count
      : normalCdf(solveIncreasing((x) => mixtureCdf(x) - edge / count, -12, 12, 1e-10)),
  );
  return edges.slice(1).map((to, index) => ({ from: edges[index], to }));
}
