/** A book's stresses as tables of losses, in which a gain is negative. */
import { formatQuantity } from '../../credit/quantity';
import { counted } from '../../report/figure-text';
import { cellAs, type ResultCell, type ResultTable } from '../../report/result-table';
import { percent } from '../../risk/format';
import type { StressName } from '../../risk/models/market/stresses';
import { DECOMPOSITION_LABELS } from '../../risk/outputs';
import type { BookResult } from '../book-result';
import type { BookStress, StressResult } from '../stresses/results';
import { inCurrency, money, share } from './cells';

export const LOSS_TERMS = ['realised_loss', 'endogenous_mtm', 'spread_mtm', 'carry'] as const;

const NAMED: Readonly<Record<StressName, string>> = {
  '2001': 'A year like 2001',
  '2008': 'A year like 2008',
  '2020': 'The year to March 2020',
  '2009-trough': 'The trough of February 2009',
};

export function stressLabel(name: string, { own }: StressResult): string {
  return own ? name : NAMED[name as StressName];
}

export function worstFirst({ stresses }: BookResult): [name: string, stress: StressResult][] {
  return Object.entries(stresses).sort(([, a], [, b]) => a.return - b.return);
}

export function stressBasis({ stress_model, horizon }: BookResult): string {
  return `Stresses are valued in the ${stress_model} model, over ${counted(horizon, 'year')}.`;
}

/** Without the sign that would make a zero negative. */
const lossOf = (amount: number): number => 0 - amount;

export function stressTable(result: BookResult): ResultTable {
  const row = (label: string, stress: BookStress): ResultCell[] => [
    label,
    cellAs('percent')(stress.default_rate),
    cellAs('multiple')(stress.premium_multiple),
    ...LOSS_TERMS.map((term) => money(lossOf(stress[term]))),
    money(lossOf(stress.return)),
    share(lossOf(stress.return) / result.portfolio.value),
  ];
  const terms = LOSS_TERMS.map((term) => DECOMPOSITION_LABELS[term]);
  return {
    name: 'Stresses',
    scale: result.portfolio.value,
    rows: [
      ['Stress', 'B loans defaulting', 'Spreads', ...terms, inCurrency('Loss', result), 'Of value'],
      ...worstFirst(result).map(([name, stress]) => row(stressLabel(name, stress), stress)),
    ],
    note: `The four terms add up to the loss, and a negative one is a gain. Default losses reach the notes within the year. Repricing is the fall in value as defaults use up the cushion beneath them. The spread move is the fall in price as investors ask more for risk. Carry is the margin earned. ${stressBasis(result)}`,
  };
}

/** In money, or as shares of the book's value. */
export function stressMapTable(result: BookResult, as: 'money' | 'share'): ResultTable {
  const { stress_map: map, portfolio } = result;
  const cell = (loss: number): ResultCell =>
    as === 'money' ? money(loss) : share(loss / portfolio.value);
  return {
    name: 'Stress map',
    scale: portfolio.value,
    rows: [
      ['B loans defaulting', ...map.premium_multiples.map((multiple) => `Spreads ×${multiple}`)],
      ...map.cells.map((row, at) => [
        formatQuantity(map.default_rates[at], 'fraction'),
        ...row.map((stress) => cell(lossOf(stress.return))),
      ]),
    ],
  };
}

/** What it takes to lose the VaR, or the amount that was asked about. */
export function describeReverseStress(
  { reverse_stress: { loss, basis, spreads, defaults } }: BookResult,
  amount: (loss: number) => string,
): [lead: string, bySpreads: string, byDefaults: string] {
  return [
    `What would it take to lose ${basis === 'var' ? 'the VaR of ' : ''}${amount(loss)}?`,
    spreads.stress
      ? `By spreads alone: they move to ${spreads.stress.premium_multiple.toFixed(2)} times their level, while the usual ${percent(spreads.stress.default_rate)} of B-rated loans default.`
      : `By spreads alone: no level. ${spreads.reason}`,
    defaults.stress
      ? `By defaults alone: ${percent(defaults.stress.default_rate)} of B-rated loans default, while spreads stay as they are.`
      : `By defaults alone: no level. ${defaults.reason}`,
  ];
}

export function reverseStressTable({ reverse_stress, ...rest }: BookResult): ResultTable {
  const { loss, spreads, defaults } = reverse_stress;
  const ways = Object.entries({ 'By spreads alone': spreads, 'By defaults alone': defaults });
  return {
    name: 'Reverse stress',
    scale: rest.portfolio.value,
    rows: [
      ['Way to the loss', inCurrency('Loss', rest), 'B loans defaulting', 'Spreads', 'Remark'],
      ...ways.map(([way, { stress, reason }]) => [
        way,
        money(loss),
        cellAs('percent')(stress?.default_rate),
        cellAs('multiple')(stress?.premium_multiple),
        reason ?? '',
      ]),
    ],
  };
}
