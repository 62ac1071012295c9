import { normalDensity } from './normal';

export interface LatticeNode {
  /** The node is at index × step. */
  readonly index: number;
  readonly weight: number;
}

/** In deviations. Further out, a node's weight is under 1e-5. */
const REACH = 4.5;
/** A deviation, in steps. Under √¾, the three-node rule's middle weight is never negative. */
const NARROW = 0.85;

/**
 * A rule for E[f(X)], X normal, on multiples of `step`, so that normals with different means can
 * share values of f. One narrower than the step gets three nodes with its mean and variance.
 */
export function normalOnLattice(
  mean: number,
  deviation: number,
  step: number,
  reach = REACH,
): LatticeNode[] {
  const [centre, spread] = [mean / step, deviation / step];
  if (spread < NARROW) {
    const index = Math.round(centre);
    const offset = centre - index;
    const square = offset * offset + spread * spread;
    return [
      { index: index - 1, weight: (square - offset) / 2 },
      { index, weight: 1 - square },
      { index: index + 1, weight: (square + offset) / 2 },
    ];
  }
  const first = Math.ceil(centre - reach * spread);
  const length = Math.floor(centre + reach * spread) - first + 1;
  const densities = Array.from({ length }, (_, k) => normalDensity((first + k - centre) / spread));
  const total = densities.reduce((sum, density) => sum + density);
  return densities.map((density, k) => ({ index: first + k, weight: density / total }));
}
