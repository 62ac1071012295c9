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

/** Gauss and Legendre's eight nodes on [−1, 1]. */
const LEGENDRE = [
  [0.1834346424956498, 0.362683783378362],
  [0.525532409916329, 0.3137066458778873],
  [0.7966664774136267, 0.2223810344533745],
  [0.9602898564975363, 0.1012285362903763],
]
  .flatMap(([x, weight]) => [
    { x: -x, weight },
    { x, weight },
  ])
  .sort((a, b) => a.x - b.x);

/** A rule for ∫ f over [from, to], in equal panels no wider than `width`. */
export function legendreNodes(from: number, to: number, width: number): QuadratureNode[] {
  const panels = Math.max(0, Math.ceil((to - from) / width));
  const half = (to - from) / panels / 2;
  return Array.from({ length: panels }, (_, panel) =>
    LEGENDRE.map(({ x, weight }) => ({
      x: from + half * (2 * panel + 1 + x),
      weight: half * weight,
    })),
  ).flat();
}

/** As `normalNodes`, for an f that jumps at one point. */
export function splitNormalNodes(step: number, reach: number, jump: number): QuadratureNode[] {
  if (!(Math.abs(jump) < reach)) return normalNodes(step, reach);
  const nodes = [...legendreNodes(-reach, jump, 6 * step), ...legendreNodes(jump, reach, 6 * step)];
  const total = nodes.reduce((sum, { x, weight }) => sum + weight * normalDensity(x), 0);
  return nodes.map(({ x, weight }) => ({ x, weight: (weight * normalDensity(x)) / total }));
}

/**
 * ∫ f over [from, to] by Simpson's rule, halving each panel until that moves it by under `tolerance`.
 * It sees both ends of every panel, so it cannot miss a step of a monotone f.
 */
export function integrateAdaptively(
  f: (x: number) => number,
  from: number,
  to: number,
  tolerance: number,
): number {
  const panel = (start: number, width: number, [first, middle, last]: number[]): number => {
    const [left, right] = [f(start + width / 4), f(start + (3 * width) / 4)];
    const coarse = (width / 6) * (first + 4 * middle + last);
    const fine = (width / 12) * (first + 4 * left + 2 * middle + 4 * right + last);
    // A ramp between flat ends can fool the first comparisons, whose points are far apart.
    if (!(Math.abs(fine - coarse) > tolerance) && width < (to - from) / 4) {
      return fine + (fine - coarse) / 15;
    }
    return (
      panel(start, width / 2, [first, left, middle]) +
      panel(start + width / 2, width / 2, [middle, right, last])
    );
  };
  return panel(from, to - from, [from, (from + to) / 2, to].map(f));
}
