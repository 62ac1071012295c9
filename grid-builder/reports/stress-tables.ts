/** Stresses as rows of text, for one tranche or a book. */
import type { ReverseLevel, StressMap } from '../../src/book/stresses/results';
import { formatQuantity } from '../../src/credit/quantity';
import { percent } from '../../src/risk/format';
import type { StressReturn } from '../../src/risk/models/market/stress-returns';
import type { Stress } from '../../src/risk/models/market/stresses';
import { DECOMPOSITION_LABELS, type VarDecomposition } from '../../src/risk/outputs';

const TERMS = Object.keys(DECOMPOSITION_LABELS) as (keyof VarDecomposition)[];

/** Two rows, which keep the columns narrow. `totals` stand between the year and the terms. */
export function stressHeadings(...totals: string[]): string[][] {
  const terms = TERMS.map((term) => DECOMPOSITION_LABELS[term]);
  const words = ['Stress', 'B defaults', 'Spreads', ...totals, ...terms].map((text) =>
    text.split(' '),
  );
  return [
    words.map((each) => each.slice(0, -1).join(' ')),
    words.map((each) => each.slice(-1).join()),
  ];
}

export function yearCells({ default_rate, premium_multiple }: Stress): string[] {
  return [percent(default_rate), `×${premium_multiple.toFixed(2)}`];
}

export function termCells(stress: StressReturn, format: (figure: number) => string): string[] {
  return TERMS.map((term) => format(stress[term]));
}

export function mapRows(
  { default_rates, premium_multiples, cells }: StressMap,
  format: (amount: number) => string,
): string[][] {
  return [
    ['B defaults', ...premium_multiples.map((multiple) => `×${multiple}`)],
    ...cells.map((row, at) => [
      formatQuantity(default_rates[at], 'fraction'),
      ...row.map((cell) => format(cell.return)),
    ]),
  ];
}

/** A sentence for each way to the loss. */
export function reverseSentences(spreads: ReverseLevel, defaults: ReverseLevel): string[] {
  const bySpreads = spreads.stress && yearCells(spreads.stress);
  const byDefaults = defaults.stress && yearCells(defaults.stress);
  return [
    bySpreads
      ? `By spreads alone: ${bySpreads[1]}, while the expected ${bySpreads[0]} of B loans default.`
      : `By spreads alone: no level. ${spreads.reason}`,
    byDefaults
      ? `By defaults alone: ${byDefaults[0]} of B loans default, at unchanged spreads.`
      : `By defaults alone: no level. ${defaults.reason}`,
  ];
}
