/**
 * Capped means of a variable X on [0, period), from its characteristic function φ.
 *
 * min(X, x) = (X + x − |X − x|)/2, and for |t| < P the Fourier series of a parabola gives
 *
 *     |t| = t²/P + P/6 − (P/π²) · Σ cos(2πft/P) / f²,     f = 1, 2, …
 *
 * An atom at zero would make that converge slowly, so it is taken out and handled exactly.
 *
 * A spectrum holds complex values as pairs. Slot 0 is φ(∞), the atom. Slot 1 is φ at a frequency
 * so low that it gives the first two moments. Slot f + 1 is φ(2πf/P). All of them multiply under
 * independent sums and average under mixtures.
 */

const LOW_FREQUENCY = 0.002;

const FIRST_HARMONIC = 2;

/** Adds `weight` × the spectrum of the constant `value`, leaving the atom's slot alone. */
export function addConstant(
  spectrum: Float64Array,
  value: number,
  weight: number,
  period: number,
): void {
  spectrum[2] += weight * Math.cos((LOW_FREQUENCY * value) / period);
  spectrum[3] += weight * Math.sin((LOW_FREQUENCY * value) / period);
  const cos = Math.cos((2 * Math.PI * value) / period);
  const sin = Math.sin((2 * Math.PI * value) / period);
  for (let i = 2 * FIRST_HARMONIC, re = weight, im = 0; i < spectrum.length; i += 2) {
    const next = re * cos - im * sin;
    im = re * sin + im * cos;
    spectrum[i] += re = next;
    spectrum[i + 1] += im;
  }
}

/** E[min(X, cap)]. `spectrum` is that of X less its atom: φ − φ(∞) in every slot but 0. */
export function cappedMean(
  spectrum: Float64Array,
  slots: number,
  period: number,
  cap: number,
): number {
  const mass = 1 - spectrum[0];
  const mean = spectrum[3] / LOW_FREQUENCY;
  const x = cap / period;
  if (x >= 1) return period * mean;
  const meanSquare = (2 * (mass - spectrum[2])) / LOW_FREQUENCY ** 2;

  const cos = Math.cos(2 * Math.PI * x);
  const sin = Math.sin(2 * Math.PI * x);
  let series = 0;
  for (let f = 1, re = 1, im = 0; f + 1 < slots; f++) {
    const next = re * cos - im * sin;
    im = re * sin + im * cos;
    re = next;
    series += (spectrum[2 * f + 2] * re + spectrum[2 * f + 3] * im) / (f * f);
  }
  const distance = meanSquare - 2 * x * mean + (x * x + 1 / 6) * mass - series / Math.PI ** 2;
  return period * Math.max(0, Math.min(mean, x * mass, (mean + x * mass - distance) / 2));
}

export function setToOne(spectrum: Float64Array): Float64Array {
  for (let i = 0; i < spectrum.length; i += 2) {
    spectrum[i] = 1;
    spectrum[i + 1] = 0;
  }
  return spectrum;
}

/** Multiplies the complex value that starts at index i. */
export function multiply(spectrum: Float64Array, i: number, re: number, im: number): void {
  const before = spectrum[i];
  spectrum[i] = before * re - spectrum[i + 1] * im;
  spectrum[i + 1] = before * im + spectrum[i + 1] * re;
}
