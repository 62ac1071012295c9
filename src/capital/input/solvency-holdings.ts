/** The table that `solvency` reads: holdings, with what the regulations ask of each. */
import type { RegulatoryTerms } from '../terms';
import type { NamedPool } from '../../credit/pool';
import type { Quantity } from '../../credit/quantity';
import { type Holding, holdingsSchema, type HoldingValues } from '../../book/input/holdings';
import { parseQuantity } from '../../input/numbers';
import type { Settings } from '../../input/options';
import { TERM_COLUMNS } from './regulatory-terms';
import type { Column, ColumnUnit, Schema } from '../../input/table/schema';

interface FinnishTerms {
  readonly rate_duration: number | null;
  readonly debt_portion: number | null;
  readonly issuer: string | null;
  readonly collateral: number | null;
}

export interface SolvencyHolding extends Holding {
  readonly terms: RegulatoryTerms & FinnishTerms;
}

export const DURATION: Quantity = { unit: 'years', min: 0, max: 50 };
export const DEBT_PORTION: Quantity = { unit: 'fraction', min: 0, max: 1 };
export const MONEY: Quantity = { unit: 'number', min: 0, max: 1e15 };

function optional(
  name: string,
  quantity: Quantity,
  unit: ColumnUnit,
  headings: readonly string[],
): Column<number | null> {
  return {
    headings,
    unit,
    parse: (typed) => (typed === null ? null : parseQuantity(name, typed, quantity)),
  };
}

export function solvencySchema(
  settings: Settings,
  pools: readonly NamedPool[],
): Schema<HoldingValues & SolvencyHolding['terms'], SolvencyHolding> {
  const holdings = holdingsSchema(settings, pools);
  return {
    columns: {
      ...holdings.columns,
      ...TERM_COLUMNS,
      rate_duration: optional('rate duration', DURATION, 'years', [
        'interest rate duration',
        'korkoduraatio',
      ]),
      debt_portion: optional('debt portion', DEBT_PORTION, 'fraction', ['velkaosuus']),
      issuer: { ...holdings.columns.deal, headings: ['issuer name', 'liikkeeseenlaskija'] },
      collateral: optional('collateral', MONEY, 'amount', ['vakuus']),
    },
    refused: holdings.refused,
    toRow: (values) => ({ ...holdings.toRow(values), terms: values }),
  };
}
