/** A continuous distribution that is known only by its density, up to a constant. */
import { firstIndex } from './arrays';
import { solveIncreasing } from './roots';

export interface Distribution {
  readonly cdf: (x: number) => number;
  readonly quantile: (probability: number) => number;
}

/** In u, where x = centre + width·sinh(u): even steps in the core, geometric ones in the tails. */
const STEP = 0.02;
const HALF_POINTS = 1000;

/** Simpson's rule gives the CDF at the points, and Hermite cubics between them, to about 1e-9. */
export function tabulate(
  density: (x: number) => number,
  centre: number,
  width: number,
): Distribution {
  const last = 2 * HALF_POINTS;
  const xAt = (position: number): number =>
    centre + width * Math.sinh((position - HALF_POINTS) * STEP);
  const slopeAt = (position: number): number =>
    density(xAt(position)) * Math.cosh((position - HALF_POINTS) * STEP);
  const slopes = Float64Array.from({ length: last + 1 }, (_, point) => slopeAt(point));
  const below = new Float64Array(last + 1);
  for (let i = 0; i < last; i++) {
    below[i + 1] = below[i] + (slopes[i] + 4 * slopeAt(i + 0.5) + slopes[i + 1]) / 6;
  }

  const cdfAt = (position: number): number => {
    if (!(position > 0 && position < last)) return Number(position > 0);
    const i = Math.floor(position);
    const t = position - i;
    const rise = below[i + 1] - below[i];
    const bend = (1 - t) * (slopes[i] - rise) - t * (slopes[i + 1] - rise);
    return Math.min(1, Math.max(0, (below[i] + t * rise + t * (1 - t) * bend) / below[last]));
  };
  return {
    cdf: (x) => cdfAt(HALF_POINTS + Math.asinh((x - centre) / width) / STEP),
    quantile(probability) {
      const end = firstIndex(1, last, (i) => below[i] >= probability * below[last]);
      return xAt(solveIncreasing((position) => cdfAt(position) - probability, end - 1, end, 1e-11));
    },
  };
}
