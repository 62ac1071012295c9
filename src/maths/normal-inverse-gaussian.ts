import { type Distribution, tabulate } from './tabulated';

/** With mean 0 and variance 1. Its tails fall as exp(−(α ∓ β)·|x|), so |β| < α. */
export function normalInverseGaussian(alpha: number, beta: number): Distribution {
  const gamma = Math.sqrt(alpha ** 2 - beta ** 2);
  const delta = gamma ** 3 / alpha ** 2;
  const mu = (-beta * delta) / gamma;
  const density = (x: number): number => {
    const r = Math.hypot(delta, x - mu);
    const decay = Math.exp(delta * gamma + beta * (x - mu) - alpha * r);
    return decay && (decay * scaledBesselK1(alpha * r)) / r;
  };
  return delta < 1 ? tabulate(density, mu, delta) : tabulate(density, 0, 1);
}

/** eˣ·K₁(x) = ∫ exp(−x·(cosh t − 1))·cosh t dt. Libraries give K₁ itself, which underflows here. */
function scaledBesselK1(x: number): number {
  const step = Math.min(0.3, 0.6 / Math.sqrt(x));
  let sum = 0.5;
  for (let t = step; x * (Math.cosh(t) - 1) < 40; t += step) {
    sum += Math.exp(-x * (Math.cosh(t) - 1)) * Math.cosh(t);
  }
  return sum * step;
}
