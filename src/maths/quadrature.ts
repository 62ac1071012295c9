import { normalDensity } from './normal';

export interface QuadratureNode {
  readonly x: number;
  readonly weight: number;
}

/**
 * The trapezoidal rule for E[f(X)], X standard normal, out to ±reach. Its error falls as
 * exp(−2π²w²/step²) for features of width w, so unlike a
 * Gauss-Hermite rule it can follow an integrand that steepens.
 */
export function normalNodes(step: number, reach: number): QuadratureNode[] {
  const half = Math.ceil(reach / step);
  const points = Array.from({ length: 2 * half + 1 }, (_, index) => (index - half) * step);
  const total = points.reduce((sum, x) => sum + normalDensity(x), 0);
  return points.map((x) => ({ x, weight: normalDensity(x) / total }));
}
