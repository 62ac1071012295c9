/** The distribution of a tranche's return, for drawing. */
import { evaluate } from './engine';
import type { RiskRequest } from './request';
import { scenarioTail } from './scenario-tail';

export interface ReturnDistribution {
  /** Equal bins by rising return. They leave out the 0.1% at each end. */
  readonly bins: readonly { from: number; to: number; probability: number }[];
  /** The return at the VaR: negative for a loss. */
  readonly quantile: number;
}

const BINS = 60;
const LEFT_OUT = 0.001;

/** Null where there is no fair spread, and so no return. */
export function returnDistribution(request: RiskRequest): ReturnDistribution | null {
  const [{ model, priced, figures, returns }] = evaluate([request]);
  const quantile = figures.return_quantile;
  if (quantile === null) return null;

  const tail = scenarioTail(model, returns, priced.shock);
  return histogramOf(
    {
      quantileAt: (probability) => tail.lowerTail(probability).quantile,
      probabilityBelow: (value) => tail.probabilityBelow(value),
    },
    quantile,
  );
}

interface Distribution {
  readonly quantileAt: (probability: number) => number;
  readonly probabilityBelow: (value: number) => number;
}

/** `size` is that of the holding whose return it is. */
export function histogramOf(
  { quantileAt, probabilityBelow }: Distribution,
  quantile: number,
  size = 1,
): ReturnDistribution {
  // The margin keeps a certain return, such as a wipe-out, inside the bins.
  const margin = 1e-4 * size;
  const low = Math.min(quantile, quantileAt(LEFT_OUT)) - margin;
  const high = quantileAt(1 - LEFT_OUT) + margin;
  const edges = Array.from({ length: BINS + 1 }, (_, edge) => low + ((high - low) * edge) / BINS);
  const below = edges.map(probabilityBelow);
  const bins = edges
    .slice(1)
    .map((to, bin) => ({ from: edges[bin], to, probability: below[bin + 1] - below[bin] }));
  return { bins, quantile };
}
