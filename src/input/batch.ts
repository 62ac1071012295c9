/** The table that `batch` reads: a tranche on each row. */
import { advice, option } from '../credit/advice';
import { ASSUMPTION_NAMES, type AssumptionName, optionName } from '../credit/assumptions';
import { InputError } from '../credit/input-error';
import type { Model } from '../credit/models';
import type { NamedPool, Pool } from '../credit/pool';
import { MATURITY, POOL_SHARE } from '../credit/tranche';
import type { Query } from '../grid/query';
import { parseAssumption } from './assumption-values';
import { HEADINGS as NOTE_HEADINGS } from './note-headings';
import { parseQuantity } from './numbers';
import type { Settings } from './options';
import { parseTranche, toQuery } from './query';
import type { Column, Schema } from './table/schema';
import { readWrittenDate } from './table/written-date';
import { AMOUNT_COLUMNS, type AmountCells } from './tranches/amounts';
import { type QuoteCells, quoteColumns } from './tranches/coupons-and-prices';
import {
  NO_POOL_COLUMNS,
  OWN_RATINGS,
  type PoolCells,
  poolColumns,
  poolOf,
} from './tranches/pools';
import { quote } from './typed-value';

export interface BatchRow {
  readonly name: string;
  readonly query: Query;
  readonly quotes: QuoteCells;
}

export interface HeldRow extends BatchRow {
  readonly amounts: AmountCells;
}

export interface BatchValues extends PoolCells, QuoteCells {
  readonly name: string;
  readonly maturity: number;
  readonly attach: number;
  readonly detach: number;
  readonly model: Model;
}

const HEADINGS = {
  name: ['tranche', 'tranche name', 'security name', 'nimi'],
  maturity: ['years to maturity', 'tenor', 'WAL', 'maturiteetti', 'juoksuaika'],
  attach: ['attachment', 'attachment point', 'attach point', 'alaraja'],
  detach: ['detachment', 'detachment point', 'detach point', 'yläraja'],
  model: ['malli'],
};

const BY_ROW: readonly AssumptionName[] = ['model', 'coupon', 'price'];
const ASSUMPTION_SYNONYMS: Partial<Record<AssumptionName, string[]>> = {
  pd: ['default probability', 'probability of default'],
  loans: ['number of loans', 'lainojen määrä'],
  correlation: ['asset correlation', 'rho', 'korrelaatio'],
  recovery: ['recovery rate', 'LGD', 'palautusaste'],
  confidence: ['confidence level', 'luottamustaso'],
  rate: ['risk-free rate', 'korko'],
};

/** Not read as assumptions: in a list of holdings, "Rate" or "PD" may well mean something else. */
const REFUSED = ASSUMPTION_NAMES.filter((name) => !BY_ROW.includes(name)).map((name) => ({
  headings: [name, ...(ASSUMPTION_SYNONYMS[name] ?? [])],
  reason: advice`names an assumption that cannot vary by row. Set it for all with ${option(optionName(name))}.`,
}));

const point = (name: 'attach' | 'detach'): Column<number> => ({
  headings: HEADINGS[name],
  required: true,
  unit: 'fraction',
  parse: (typed) => parseQuantity(name, typed, POOL_SHARE),
});
export const TRANCHE_POINTS = { attach: point('attach'), detach: point('detach') };

function custodiansPoint(name: 'attach' | 'detach'): Column<number> {
  const { patterns, unless } = NOTE_HEADINGS[name];
  return { ...point(name), fallbacks: patterns, unless };
}

function parseYears(typed: string | number | null): number {
  if (typeof typed !== 'string' || !readWrittenDate(typed))
    return parseQuantity('maturity', typed, MATURITY);
  throw new InputError(
    `maturity cannot be ${quote(typed)}, which is a date.`,
    advice`Give years, or choose a column of average lives with ${option('column', 'maturity=HEADING')}. The command "tranchevar book" reads dates.`,
  );
}

/**
 * A row's model, coupon and price replace those of `settings`; a blank cell keeps them. Its rating
 * may name one of `namedPools`. With `commonPool`, the table has no ratings.
 */
export function batchSchema(
  { mode, assumptions, given }: Settings,
  namedPools: readonly NamedPool[] = [],
  commonPool?: Pool,
): Schema<BatchValues, BatchRow> {
  return {
    columns: {
      name: { headings: HEADINGS.name, freeText: true, parse: (typed) => String(typed ?? '') },
      ...(commonPool ? NO_POOL_COLUMNS : poolColumns(namedPools)),
      maturity: {
        headings: HEADINGS.maturity,
        fallbacks: NOTE_HEADINGS.life.patterns,
        required: true,
        unit: 'years',
        parse: parseYears,
      },
      attach: { ...custodiansPoint('attach'), zeroInRange: 'zero' },
      detach: custodiansPoint('detach'),
      model: {
        headings: HEADINGS.model,
        parse: (typed) =>
          typed === null
            ? assumptions.model
            : (parseAssumption('model', typed, assumptions) as Model),
      },
      ...quoteColumns(assumptions),
    },
    refused: REFUSED,
    ifNoAlternative: OWN_RATINGS,
    toRow(values) {
      const { name, model, coupon, price, rating, maturity, attach, detach } = values;
      const own = { ...assumptions, model, coupon: coupon.value, price: price.value };
      const query = toQuery(
        poolOf(values, commonPool),
        parseTranche({ maturity, attach, detach }),
        { mode, given, assumptions: own },
        rating?.typed,
      );
      return { name, query, quotes: { coupon, price } };
    },
  };
}

/** The same table, with the amount held of each tranche. */
export function withAmounts(
  batch: Schema<BatchValues, BatchRow>,
): Schema<BatchValues & AmountCells, HeldRow> {
  return {
    ...batch,
    columns: { ...batch.columns, ...AMOUNT_COLUMNS },
    toRow: (values) => ({ ...batch.toRow(values), amounts: values }),
  };
}
