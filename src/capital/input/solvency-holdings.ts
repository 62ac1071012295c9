/** The table that `solvency` reads: holdings, with what the regulations ask of each. */
import {
  type Holding,
  type HoldingRow,
  holdingsSchema,
  type HoldingValues,
} from '../../book/input/holdings';
import type { NamedPool, Pool } from '../../credit/pool';
import type { Quantity } from '../../credit/quantity';
import { type Exchange, rateOf } from '../../input/currencies';
import type { Money } from '../../input/money';
import { parseQuantity } from '../../input/numbers';
import type { Settings } from '../../input/options';
import type { Column, ColumnUnit, Schema } from '../../input/table/schema';
import { currencyOf, parseMoney } from '../../input/tranches/amounts';
import { orPlainRating } from '../../input/tranches/pools';
import type { RegulatoryTerms } from '../terms';
import { TERM_COLUMNS } from './regulatory-terms';

export interface FinnishTerms<Amount> {
  readonly rate_duration: number | null;
  readonly debt_portion: number | null;
  readonly issuer: string | null;
  readonly collateral: Amount | null;
}

export interface SolvencyHolding extends Holding {
  readonly terms: RegulatoryTerms & FinnishTerms<number>;
}

interface SolvencyRow extends HoldingRow {
  readonly terms: RegulatoryTerms & FinnishTerms<Money>;
}

export const DURATION: Quantity = { unit: 'years', min: 0, max: 50 };
export const DEBT_PORTION: Quantity = { unit: 'fraction', min: 0, max: 1 };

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

export const FINNISH_COLUMNS = {
  rate_duration: optional('rate duration', DURATION, 'years', [
    'interest rate duration',
    'korkoduraatio',
  ]),
  debt_portion: optional('debt portion', DEBT_PORTION, 'fraction', ['velkaosuus']),
};

export function solvencySchema(
  settings: Settings,
  pools: readonly NamedPool[],
  commonPool?: Pool,
): Schema<HoldingValues & SolvencyRow['terms'], SolvencyRow> {
  const holdings = holdingsSchema(settings, pools, commonPool);
  return {
    ...holdings,
    columns: {
      ...holdings.columns,
      // Beside a common pool, "Rating" is no second pool but the notes' own.
      ...(commonPool && { rating: { ...holdings.columns.rating, narrow: () => [] } }),
      ...TERM_COLUMNS,
      tranche_rating: orPlainRating(TERM_COLUMNS.tranche_rating),
      ...FINNISH_COLUMNS,
      issuer: { ...holdings.columns.deal, headings: ['issuer name', 'liikkeeseenlaskija'] },
      collateral: {
        headings: ['vakuus'],
        unit: 'amount',
        asWritten: true,
        parse: (typed, origin) => (typed === null ? null : parseMoney('collateral', typed, origin)),
      },
    },
    toRow: (values) => ({ ...holdings.toRow(values), terms: values }),
  };
}

/** Collateral that shows no currency is in that of its row's amount. */
export function inOneCurrency(holding: SolvencyRow & Holding, exchange: Exchange): SolvencyHolding {
  const { amounts, terms } = holding;
  const worth = ({ amount, currency }: Money): number => {
    const written = { amount, currency: currency ?? amounts.notional.currency };
    return amount * rateOf(currencyOf(written, amounts), exchange);
  };
  return {
    ...holding,
    terms: { ...terms, collateral: terms.collateral && worth(terms.collateral) },
  };
}
