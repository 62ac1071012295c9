/**
 * A smooth curve from its values at equal steps. A cell runs from `y[cell]` to `y[cell + 1]`, and t
 * is the share of the way through it.
 */

/** A cell needs this many more nodes on each side. */
export const MARGIN = 2;

/** The weights of nodes at −1, 0, 1 and 2 in their cubic at t. */
export function cubicWeights(t: number): [number, number, number, number] {
  return [
    (-t * (t - 1) * (t - 2)) / 6,
    ((t + 1) * (t - 1) * (t - 2)) / 2,
    (-(t + 1) * t * (t - 2)) / 2,
    ((t + 1) * t * (t - 1)) / 6,
  ];
}

/** The same cubic through four values, at t of the way from `values[at]` to the next. */
export function cubicAt(values: Float64Array, at: number, t: number): number {
  const start = values[at];
  const end = values[at + 1];
  const bendAtStart = values[at - 1] - 2 * start + end;
  const bendAtEnd = start - 2 * end + values[at + 2];
  return start + t * (end - start + ((t - 1) * ((2 - t) * bendAtStart + (1 + t) * bendAtEnd)) / 6);
}

/** Where in the cell that cubic reaches `value`, which is between the cell's ends. */
export function crossing(y: Float64Array, cell: number, value: number): number {
  const perRise = 1 / (y[cell + 1] - y[cell]);
  const bendAtStart = (y[cell - 1] - 2 * y[cell] + y[cell + 1]) * perRise;
  const bendAtEnd = (y[cell] - 2 * y[cell + 1] + y[cell + 2]) * perRise;
  const straight = (value - y[cell]) * perRise;
  // At a kink the cubic may turn within the cell, and the chord is the safer guide.
  if (Math.abs(bendAtStart) + Math.abs(bendAtEnd) > 2.5) return straight;
  // In units of the rise, the cubic is t + t·(t − 1)·(p + q·t). Newton's method solves it.
  const p = (2 * bendAtStart + bendAtEnd) / 6;
  const q = (bendAtEnd - bendAtStart) / 6;
  let t = straight;
  for (let round = 0; round < 2; round++) {
    const bend = p + q * t;
    t -= (t + t * (t - 1) * bend - straight) / (1 + (2 * t - 1) * bend + t * (t - 1) * q);
    t = t < 0 ? 0 : t > 1 ? 1 : t;
  }
  return t;
}

/**
 * The integral over the first t of the cell, in steps: of that cubic, and of a quartic term from
 * the next two nodes, without which a normal density's tail would be 0.2% too heavy.
 */
export function integralOver(y: Float64Array, cell: number, t: number): number {
  const a = y[cell - 1];
  const b = y[cell];
  const c = y[cell + 1];
  const d = y[cell + 2];
  const outer = y[cell - 2] + y[cell + 3];
  if (t === 1) return (802 * (b + c) - 93 * (a + d) + 11 * outer) * (1 / 1440);
  const square = (6 * c - 2 * a - 3 * b - d) * (1 / 12);
  const cube = (a + c - 2 * b) * (1 / 6);
  const fourth = (d - a + 3 * (b - c)) * (1 / 24);
  const correction = (outer - 3 * (a + d) + 2 * (b + c)) * (1 / 48);
  return (
    t * (b + t * (square + t * (cube + t * fourth))) +
    correction * t * t * (1 + t * (-1 / 3 + t * (-1 / 2 + t * 0.2)))
  );
}
