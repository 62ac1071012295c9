import FFT from 'fft.js';

/** fft.js is typed for plain arrays, but takes typed ones. */
interface Transform {
  realTransform(out: Float64Array, data: Float64Array): void;
  completeSpectrum(spectrum: Float64Array): void;
  inverseTransform(out: Float64Array, data: Float64Array): void;
}

const transforms = new Map<number, Transform>();

function transformOfSize(size: number): Transform {
  const transform = transforms.get(size) ?? new FFT(size);
  transforms.set(size, transform);
  return transform;
}

/** The circular convolution of `mass` with itself, `power` times. Its length is a power of two. */
export function circularPower(mass: Float64Array, power: number): Float64Array {
  const size = mass.length;
  const fft = transformOfSize(size);
  const spectrum = new Float64Array(2 * size);
  fft.realTransform(spectrum, mass);
  const vanishing = 1e-36 ** (1 / power);
  for (let i = 0; i <= size; i += 2) {
    const [re, im] = [spectrum[i], spectrum[i + 1]];
    const squared = re * re + im * im;
    const modulus = squared > vanishing ? squared ** (power / 2) : 0;
    const angle = modulus && power * Math.atan2(im, re);
    spectrum[i] = modulus && modulus * Math.cos(angle);
    spectrum[i + 1] = modulus && modulus * Math.sin(angle);
  }
  fft.completeSpectrum(spectrum);
  const complex = new Float64Array(2 * size);
  fft.inverseTransform(complex, spectrum);
  const result = new Float64Array(size);
  for (let i = 0; i < size; i++) result[i] = complex[2 * i];
  return result;
}
