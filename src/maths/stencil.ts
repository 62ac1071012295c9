import { clamp, firstIndex } from './arrays';

/** How to read a function at one point of an axis from its values on nearby nodes. */
export interface Stencil {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
  /** These weights give the cubic less a quadratic through three of the same nodes. */
  readonly errorWeights: readonly number[];
  /** The nodes on either side of the point; one, if it is on a node. */
  readonly enclosing: readonly number[];
}

/**
 * Cubic Lagrange interpolation at `x`, from the nodes `first` to `last` of a rising axis. They
 * enclose `x`, and there are at least four.
 */
export function cubicStencil(
  axis: readonly number[],
  x: number,
  first = 0,
  last = axis.length - 1,
): Stencil {
  const above = firstIndex(first, last, (node) => axis[node] >= x);
  if (axis[above] === x) {
    return { nodes: [above], weights: [1], errorWeights: [0], enclosing: [above] };
  }
  const start = clamp(above - 2, first, last - 3);
  const nodes = [start, start + 1, start + 2, start + 3];
  const offsets = nodes.map((node) => x - axis[node]);
  const product = offsets[0] * offsets[1] * offsets[2] * offsets[3];
  const divided = nodes.map(
    (node) =>
      1 / nodes.reduce((p, other) => (other === node ? p : p * (axis[node] - axis[other])), 1),
  );
  // Of the quadratics that keep the point between their nodes, the one that differs more.
  const droppable = [0, 3].filter((k) => nodes[k] !== above && nodes[k] !== above - 1);
  const remainder = product / Math.min(...droppable.map((k) => Math.abs(offsets[k])));
  return {
    nodes,
    weights: divided.map((weight, k) => (weight * product) / offsets[k]),
    errorWeights: divided.map((weight) => weight * remainder),
    enclosing: [above - 1, above],
  };
}
