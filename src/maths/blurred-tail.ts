/**
 * The lower tail of M + s·ε, where M takes weighted values and ε is standard normal: it solves
 * Σ wⱼ·Φ((r − mⱼ)/s) = α for r, with no sampling of ε.
 *
 * Only values near r need Φ. A histogram narrows the window around r until its bins are under s/4
 * wide; each bin then acts as one normal with the bin's mean and variance. With s = 0 the window
 * closes on the plain weighted quantile.
 */
import { normalCdf, normalDensity } from './normal';
import { solveIncreasing } from './roots';

export interface LowerTail {
  readonly quantile: number;
  /** The mean below the quantile. */
  readonly mean: number;
}

/** A smaller blur, zero included, is taken as this. It moves a quantile by under 1e-8. */
const LEAST_BLUR = 1e-9;
/** In deviations; Φ(−6.5) is 4e-11. */
const BLUR_REACH = 6.5;

const MOST_BINS = 1024;
const BINS_PER_DEVIATION = 4;

/** Weight, and first and second moments about the bin's start in units of its width. */
const bins = new Float64Array(3 * (MOST_BINS + 1));

/** The weights sum to 1. */
export function blurredLowerTail(
  values: Float64Array,
  weights: Float64Array,
  blur: number,
  probability: number,
): LowerTail {
  let [low, high] = extent(values);
  // Far from zero, doubles are too coarse for the least blur.
  const deviation = Math.max(blur, LEAST_BLUR, 1e-13 * Math.max(-low, high));
  const finest = deviation / BINS_PER_DEVIATION;
  for (;;) {
    const width = Math.max(finest, (high - low) / MOST_BINS);
    const count = Math.min(MOST_BINS, Math.floor((high - low) / width)) + 1;
    const below = fillBins(values, weights, low, width, count);

    let crossing = 0;
    let passed = below.weight + bins[0];
    while (passed < probability && crossing < count - 1) passed += bins[3 * ++crossing];

    // The quantile is within reach of the crossing, and feels the values within reach of itself.
    const centre = low + (crossing + 0.5) * width;
    const reach = BLUR_REACH * deviation + width;
    if (width > finest) {
      [low, high] = [centre - 2 * reach, centre + 2 * reach];
      continue;
    }
    const normals = binsAsNormals(low, width, count, deviation, centre + 2 * reach);
    return mixtureTail(normals, below, probability, centre - reach, centre + reach);
  }
}

export function extent(values: Float64Array): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (let j = 0; j < values.length; j++) {
    const value = values[j];
    if (value < low) low = value;
    if (value > high) high = value;
  }
  if (!Number.isFinite(high - low)) throw new RangeError('A quantile needs finite values');
  return [low, high];
}

/** The values below the window: their weight, and their weighted sum. */
interface Below {
  readonly weight: number;
  readonly sum: number;
}

function fillBins(
  values: Float64Array,
  weights: Float64Array,
  low: number,
  width: number,
  count: number,
): Below {
  bins.fill(0, 0, 3 * count);
  const perWidth = 1 / width;
  let weight = 0;
  let sum = 0;
  for (let j = 0; j < values.length; j++) {
    const position = (values[j] - low) * perWidth;
    const w = weights[j];
    if (position < 0) {
      weight += w;
      sum += w * values[j];
    } else if (position < count) {
      const bin = position | 0;
      const offset = position - bin;
      bins[3 * bin] += w;
      bins[3 * bin + 1] += w * offset;
      bins[3 * bin + 2] += w * offset * offset;
    }
  }
  return { weight, sum };
}

interface WeightedNormal {
  readonly weight: number;
  readonly mean: number;
  readonly deviation: number;
}

function binsAsNormals(
  low: number,
  width: number,
  count: number,
  blur: number,
  upTo: number,
): WeightedNormal[] {
  const normals: WeightedNormal[] = [];
  for (let bin = 0; bin < count && low + bin * width <= upTo; bin++) {
    const weight = bins[3 * bin];
    if (weight === 0) continue;
    const offset = bins[3 * bin + 1] / weight;
    const variance = (bins[3 * bin + 2] / weight - offset * offset) * width * width;
    const mean = low + (bin + offset) * width;
    normals.push({ weight, mean, deviation: Math.sqrt(blur * blur + variance) });
  }
  return normals;
}

function mixtureTail(
  normals: readonly WeightedNormal[],
  below: Below,
  probability: number,
  from: number,
  to: number,
): LowerTail {
  const excess = (r: number): number => {
    let total = below.weight - probability;
    for (const { weight, mean, deviation } of normals) {
      const z = (r - mean) / deviation;
      if (z > -BLUR_REACH) total += z > BLUR_REACH ? weight : weight * normalCdf(z);
    }
    return total;
  };
  const quantile = solveIncreasing(excess, from, to, 1e-8 * (to - from));

  let shortfall = below.weight * quantile - below.sum; // E[(quantile − X)⁺]
  for (const { weight, mean, deviation } of normals) {
    const z = (quantile - mean) / deviation;
    shortfall += weight * deviation * (z > BLUR_REACH ? z : z * normalCdf(z) + normalDensity(z));
  }
  return { quantile, mean: quantile - shortfall / probability };
}

/** Each value's probability, given that value plus blur came to exactly `quantile`. */
export function weightsAtQuantile(
  values: Float64Array,
  weights: Float64Array,
  blur: number,
  quantile: number,
): Float64Array {
  const deviation = Math.max(blur, LEAST_BLUR);
  const likelihoods = new Float64Array(values.length);
  // Measured from the nearest value, so that they cannot all underflow.
  let nearest = Infinity;
  for (let j = 0; j < values.length; j++)
    nearest = Math.min(nearest, Math.abs(quantile - values[j]));
  let total = 0;
  for (let j = 0; j < values.length; j++) {
    const distance = quantile - values[j];
    const exponent = (nearest * nearest - distance * distance) / (2 * deviation * deviation);
    if (exponent > -40) total += likelihoods[j] = weights[j] * Math.exp(exponent);
  }
  for (let j = 0; j < values.length; j++) likelihoods[j] /= total;
  return likelihoods;
}
