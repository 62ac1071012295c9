/**
 * Where an increasing function crosses zero in [low, high], to within `tolerance`; the nearer end
 * if it does not. Ridders' method: the bracket at least halves each round, even across a jump.
 */
export function solveIncreasing(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance: number,
): number {
  let [fLow, fHigh] = [f(low), f(high)];
  if (fLow >= 0) return low;
  if (fHigh < 0) return high;

  const narrow = (x: number): number => {
    const value = f(x);
    if (value < 0) [low, fLow] = [x, value];
    else [high, fHigh] = [x, value];
    return value;
  };
  while (high - low > tolerance) {
    const [half, product] = [(high - low) / 2, fLow * fHigh];
    const middle = low + half;
    if (middle === low || middle === high) break;
    const fMiddle = narrow(middle);
    const guess = middle - (half * fMiddle) / Math.sqrt(fMiddle * fMiddle - product);
    // Keeping off the ends lets a converged guess close the bracket from the other side.
    const inside = Math.min(Math.max(guess, low + tolerance / 2), high - tolerance / 2);
    if (inside > low && inside < high) narrow(inside);
  }
  return high;
}

/**
 * A point of [low, high] at which a function that rises through zero is within `tolerance` of it,
 * or else one beside its jump over zero. For functions that are dear to evaluate: the
 * Anderson–Björck method takes two or three values where they are nearly straight.
 */
export function solveToValue(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance: number,
): number {
  let [other, last] = [low, high].map((x) => ({ x, y: f(x) }));
  if (Math.abs(other.y) <= tolerance) return low;
  const narrowest = tolerance * (high - low);
  while (Math.abs(last.y) > tolerance && Math.abs(last.x - other.x) > narrowest) {
    const x = last.x - (last.y * (last.x - other.x)) / (last.y - other.y);
    const y = f(x);
    // An end that stays is given a smaller value, which draws the next guess towards it.
    const shrinking = 1 - y / last.y;
    other = y * last.y < 0 ? last : { ...other, y: other.y * (shrinking > 0 ? shrinking : 0.5) };
    last = { x, y };
  }
  return last.x;
}

/** The least point of a function with one valley in [low, high], by golden section. */
export function minimise(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance: number,
): number {
  const ratio = (Math.sqrt(5) - 1) / 2;
  let inner = low + ratio * (high - low);
  let least = f(inner);
  while (Math.abs(high - low) > tolerance) {
    const probe = high - ratio * (high - low);
    const value = f(probe);
    if (value < least) [high, inner, least] = [inner, probe, value];
    else [low, high] = [high, probe];
  }
  return inner;
}

/** A smooth function's zeros, rising. A scan finds its turning points; between them it is monotone. */
export function allRoots(
  f: (x: number) => number,
  low: number,
  high: number,
  steps: number,
  tolerance: number,
): number[] {
  const xs = Array.from({ length: steps + 1 }, (_, k) => low + ((high - low) * k) / steps);
  const points = xs.map((x) => ({ x, y: f(x) }));
  // Two zeros can hide between neighbours, where the scan comes nearest to zero without crossing.
  const turns = points.flatMap(({ y }, k) => {
    const [before, after] = [points[Math.max(0, k - 1)], points[Math.min(steps, k + 1)]];
    if (![before, after].every((side) => side.y * y >= y * y)) return [];
    const x = minimise(
      (at) => Math.sign(y) * f(at),
      before.x,
      after.x,
      1e-3 * (after.x - before.x),
    );
    return [{ x, y: f(x) }];
  });
  const all = [...points, ...turns].sort((a, b) => a.x - b.x);
  return all.slice(1).flatMap((to, k) => {
    const from = all[k];
    if (from.y < 0 === to.y < 0) return [];
    return [solveIncreasing((x) => (from.y < 0 ? f(x) : -f(x)), from.x, to.x, tolerance)];
  });
}
