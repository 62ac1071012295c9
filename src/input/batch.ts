/** The table that `batch` reads: a tranche on each row. */
import { advice, option } from '../credit/advice';
import { ASSUMPTION_NAMES, type AssumptionName, optionName } from '../credit/assumptions';
import { InputError } from '../credit/input-error';
import { MATURITY, POOL_SHARE } from '../credit/tranche';
import type { NamedPool, Pool } from '../credit/pool';
import type { Query } from '../grid/query';
import { parseAssumption } from './assumption-values';
import { parseQuantity } from './numbers';
import type { Settings } from './options';
import { parsePool } from './pool';
import { parseTranche, toQuery } from './query';
import type { Column, Schema } from './table/schema';

export interface BatchRow {
  readonly name: string;
  readonly query: Query;
}

type RowAssumption = 'model' | 'coupon' | 'price';

export interface BatchValues extends Pick<Query['assumptions'], RowAssumption> {
  readonly name: string;
  readonly rating: Pool;
  readonly maturity: number;
  readonly attach: number;
  readonly detach: number;
}

// prettier-ignore
const HEADINGS = {
  name: ['tranche', 'tranche name', 'security name', 'nimi'],
  rating: [
    'pool rating', 'average rating', 'credit rating', 'luottoluokitus', 'luokitus',
    ...["Moody's", 'Moody', 'S&P', 'Fitch'].flatMap((agency) => [`${agency} rating`, `rating ${agency}`]),
  ],
  maturity: ['years to maturity', 'tenor', 'WAL', 'maturiteetti', 'juoksuaika'],
  attach: ['attachment', 'attachment point', 'attach point', 'alaraja'],
  detach: ['detachment', 'detachment point', 'detach point', 'yläraja'],
  model: ['malli'],
  coupon: ['coupon spread', 'margin', 'kuponki', 'marginaali'],
  price: ['hinta', 'kurssi'],
};

const ASSUMPTION_SYNONYMS: Partial<Record<AssumptionName, string[]>> = {
  pd: ['default probability', 'probability of default'],
  loans: ['number of loans', 'lainojen määrä'],
  correlation: ['asset correlation', 'rho', 'korrelaatio'],
  recovery: ['recovery rate', 'LGD', 'palautusaste'],
  confidence: ['confidence level', 'luottamustaso'],
  rate: ['risk-free rate', 'korko'],
};

/** Not read as assumptions: in a list of holdings, "Rate" or "PD" may well mean something else. */
const REFUSED = ASSUMPTION_NAMES.filter((name) => !(name in HEADINGS)).map((name) => ({
  headings: [name, ...(ASSUMPTION_SYNONYMS[name] ?? [])],
  reason: `names an assumption that cannot vary by row. Set it for all with --${optionName(name)}.`,
}));

const point = (name: 'attach' | 'detach'): Column<number> => ({
  headings: HEADINGS[name],
  required: true,
  unit: 'fraction',
  parse: (typed) => parseQuantity(name, typed, POOL_SHARE),
});
export const TRANCHE_POINTS = { attach: point('attach'), detach: point('detach') };

function refuseRating(): never {
  throw new InputError(
    'the pool is already given for all rows.',
    advice`Add ${option('ignore', 'rating')}, or leave out ${option('pool')} and ${option('warf')}.`,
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
  const override = <Name extends RowAssumption>(name: Name): Column<BatchValues[Name]> => ({
    headings: HEADINGS[name],
    parse: (typed) =>
      (typed === null
        ? assumptions[name]
        : parseAssumption(name, typed, assumptions)) as BatchValues[Name],
  });
  return {
    columns: {
      name: { headings: HEADINGS.name, freeText: true, parse: (typed) => String(typed ?? '') },
      rating: commonPool
        ? { headings: [], ifAbsent: commonPool, parse: refuseRating }
        : {
            headings: HEADINGS.rating,
            required: true,
            unit: 'fraction',
            parse: (typed) => parsePool(typed, namedPools),
          },
      maturity: {
        headings: HEADINGS.maturity,
        required: true,
        unit: 'years',
        parse: (typed) => parseQuantity('maturity', typed, MATURITY),
      },
      ...TRANCHE_POINTS,
      model: override('model'),
      coupon: { ...override('coupon'), unit: 'fraction' },
      price: { ...override('price'), unit: 'fraction' },
    },
    refused: REFUSED,
    toRow: ({ name, rating, model, coupon, price, ...tranche }) => ({
      name,
      query: toQuery(rating, parseTranche(tranche), {
        mode,
        given,
        assumptions: { ...assumptions, model, coupon, price },
      }),
    }),
  };
}
