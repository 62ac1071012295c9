/** Sums of independent copies of one variable on [0, 1]: a Beta, or a constant. */
import { type Beta, betaCappedMean, betaVariance } from './beta';
import { circularPower } from './fourier';
import { LatticeDistribution } from './lattice-distribution';

export interface IndependentSums {
  /** Of one term. */
  readonly mean: number;
  /** Bounds on the sum of `count` terms, as unlikely to be passed as that many normal deviations. */
  lowest(count: number, deviations?: number): number;
  highest(count: number, deviations?: number): number;
  of(count: number): LatticeDistribution;
}

export function constantSums(value: number): IndependentSums {
  const sum = (count: number): number => count * value;
  const known: LatticeDistribution[] = [];
  const of = (count: number): LatticeDistribution => (known[count] ??= certainly(sum(count)));
  return { mean: value, lowest: sum, highest: sum, of };
}

function certainly(value: number): LatticeDistribution {
  return new LatticeDistribution(value, Number.EPSILON, Float64Array.of(1));
}

const REACH_IN_DEVIATIONS = 6.5;
const POINTS_FOR_ONE_TERM = 1024;

/**
 * Each sum is a power of one term's transform, on a lattice fitted to that sum's range. The
 * lattice keeps the mean, and is fine enough to add under 1% to the variance.
 */
export function betaSums(beta: Beta): IndependentSums {
  const { mean, concentration } = beta;
  const deviation = Math.sqrt(betaVariance(beta));
  // Cornish and Fisher's allowance for skew is near z²/6 · κ₃/κ₂. Double it, for the higher terms.
  const skew = (2 * Math.abs(1 - 2 * mean)) / (concentration + 2);
  const reach = (count: number, z: number): number =>
    z * deviation * Math.sqrt(count) + ((z * z) / 3) * skew;
  const lowest = (count: number, z = REACH_IN_DEVIATIONS): number =>
    Math.max(0, count * mean - reach(count, z));
  const highest = (count: number, z = REACH_IN_DEVIATIONS): number =>
    Math.min(count, count * mean + reach(count, z));

  const [start, end] = [lowest(1), highest(1)];
  const fineStep = (end - start) / (POINTS_FOR_ONE_TERM - 1);
  const oneTerm = new LatticeDistribution(
    start,
    fineStep,
    onLattice((cap) => betaCappedMean(beta, cap), start, fineStep, POINTS_FOR_ONE_TERM),
  );

  const sumOf = (count: number): LatticeDistribution => {
    const size = 2 ** Math.ceil(Math.log2(Math.max(512, 60 * Math.sqrt(count))));
    // A margin at the top holds what the lattice itself spreads past the highest sum.
    const step = (highest(count) - lowest(count)) / (0.9 * size);
    const points = Math.ceil((end - start) / step) + 1;
    const term = new Float64Array(size);
    term.set(onLattice((cap) => oneTerm.cappedMean(cap), start, step, points));
    const wrapped = circularPower(term, count);
    const skipped = Math.max(0, Math.floor((lowest(count) - count * start) / step));
    const mass = new Float64Array(size);
    for (let i = 0; i < size; i++) mass[i] = wrapped[(i + skipped) % size];
    return new LatticeDistribution(count * start + skipped * step, step, mass);
  };

  const known = [certainly(0), oneTerm];
  return { mean, lowest, highest, of: (count) => (known[count] ??= sumOf(count)) };
}

/** The probabilities that give the same capped mean at each point: linear splitting, exactly. */
export function onLattice(
  cappedMean: (cap: number) => number,
  origin: number,
  step: number,
  points: number,
): Float64Array {
  const mass = new Float64Array(points);
  let [reached, previous] = [1, origin];
  for (let i = 0; i < points - 1; i++) {
    const next = cappedMean(origin + (i + 1) * step);
    const passed = (next - previous) / step;
    mass[i] = reached - passed;
    [reached, previous] = [passed, next];
  }
  mass[points - 1] = reached;
  return mass;
}

/** A few weighted points with the Beta's mean and variance, and nearly its shape. */
export function betaPoints(beta: Beta, count: number): { value: number; weight: number }[] {
  const { mean } = beta;
  const reach = REACH_IN_DEVIATIONS * Math.sqrt(betaVariance(beta)) + 20 / beta.concentration;
  const start = Math.max(0, mean - reach);
  const step = (Math.min(1, mean + reach) - start) / (count - 1);
  const mass = onLattice((cap) => betaCappedMean(beta, cap), start, step, count);
  const offset = (point: number): number => start + point * step - mean;
  const variance = mass.reduce((sum, weight, point) => sum + weight * offset(point) ** 2, 0);
  const shrink = Math.min(1, Math.sqrt(betaVariance(beta) / variance));
  return Array.from(mass, (weight, point) => ({ value: mean + shrink * offset(point), weight }));
}
