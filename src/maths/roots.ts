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
