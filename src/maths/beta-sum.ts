/**
 * The sum of independent, equal Betas, where there are too many different Betas to convolve each.
 *
 * A sum that is far from normal is taken as a Beta on [0, count] with the same mean and variance,
 * which is exact for one term. Any other is a normal with Edgeworth's correction for skew.
 */
import { type Beta, betaCappedMean, betaCdf } from './beta';
import { normalCdf, normalDensity } from './normal';

/** In deviations. Further out, the sum is taken as surely on one side. */
const REACH = 4.5;

/** E[(Z − z)⁺] and z·φ(z) for a standard normal, in pairs. Reading them linearly is good to 1e-6. */
const STEPS_PER_DEVIATION = 256;
const TABLE = Float64Array.from({ length: 4 * REACH * STEPS_PER_DEVIATION + 4 }, (_, index) => {
  const z = (index >> 1) / STEPS_PER_DEVIATION - REACH;
  return index % 2 ? z * normalDensity(z) : normalDensity(z) - z * normalCdf(-z);
});

export class BetaSum {
  readonly mean: number;
  /** The sum is taken as never outside these. */
  readonly lowest: number;
  readonly highest: number;
  private readonly deviation: number = 0;
  /** A sixth of the skewness. */
  private readonly skew: number = 0;
  /** Of the sum over its count; null where the normal serves. */
  private readonly beta: Beta | null = null;

  /**
   * An infinite concentration is a constant. The normal serves where both of the Beta's shape
   * parameters are over `leastShape`: at 11, probabilities are good to about 0.005.
   */
  constructor(
    { mean, concentration }: Beta,
    private readonly count: number,
    leastShape: number,
  ) {
    this.lowest = this.highest = this.mean = count * mean;
    const variance = (count * mean * (1 - mean)) / (concentration + 1);
    if (variance < 1e-18) return;

    this.deviation = Math.sqrt(variance);
    this.skew = (1 - 2 * mean) / (3 * (concentration + 2) * this.deviation);
    const whole = count * (concentration + 1) - 1;
    if (whole * Math.min(mean, 1 - mean) < leastShape) this.beta = { mean, concentration: whole };
    // A Beta's long tail reaches further: Cornish and Fisher's allowance, doubled.
    const lean = this.beta ? 2 * REACH ** 2 * this.skew : 0;
    this.lowest = Math.max(0, this.mean - this.deviation * (REACH - Math.min(0, lean)));
    this.highest = Math.min(count, this.mean + this.deviation * (REACH + Math.max(0, lean)));
  }

  /** P(sum ≤ x). In the normal's short tail it may dip by 1e-4. */
  cdf(x: number): number {
    if (x >= this.highest) return 1;
    if (x <= this.lowest) return 0;
    if (this.beta) return betaCdf(this.beta, x / this.count);
    const z = (x - this.mean) / this.deviation;
    return normalCdf(z) - this.skew * (z * z - 1) * normalDensity(z);
  }

  /** E[min(sum, cap)]. */
  cappedMean(cap: number): number {
    if (cap >= this.highest) return this.mean;
    if (cap <= this.lowest) return cap;
    if (this.beta) return this.count * betaCappedMean(this.beta, cap / this.count);
    const position = ((cap - this.mean) / this.deviation + REACH) * STEPS_PER_DEVIATION;
    const at = 2 * (position | 0);
    const before = TABLE[at] + this.skew * TABLE[at + 1];
    const after = TABLE[at + 2] + this.skew * TABLE[at + 3];
    return this.mean - this.deviation * (before + (position - at / 2) * (after - before));
  }
}
