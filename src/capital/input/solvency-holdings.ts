/** The table that `solvency` reads: holdings, with what the regulations ask of each. */
import type { RegulatoryTerms } from '../terms';
import { InputError } from '../../credit/input-error';
import { type NamedPool, poolKey } from '../../credit/pool';
import type { Quantity } from '../../credit/quantity';
import { groupBy } from '../../maths/arrays';
import { type Holding, holdingsSchema, type HoldingValues } from '../../book/input/holdings';
import { parseQuantity } from '../../input/numbers';
import type { Settings } from '../../input/options';
import { TERM_COLUMNS } from './regulatory-terms';
import type { Table } from '../../input/table/read-table';
import type { Reading } from '../../input/table/reading';
import { RowProblems } from '../../input/table/row-problems';
import type { Column, ColumnUnit, Schema } from '../../input/table/schema';
import { quote } from '../../input/typed-value';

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

/** Names every row whose pool is not that of its deal's first row. */
export function checkDeals({ rows, reading }: Table<Holding>): void {
  const problems = new RowProblems(reading.source);
  const deals = groupBy(rows, ({ value }) => value.deal);
  deals.delete(null);
  for (const [first, ...others] of deals.values()) {
    for (const { row, value } of others) {
      problems.attempt(row, null, () => {
        if (poolKey(value.query.pool) === poolKey(first.value.query.pool)) return;
        throw new InputError(
          `its deal has another pool in row ${first.row}.`,
          "Give the rating of the pool's loans, " + "not the tranche's own, or name another deal.",
        );
      });
    }
  }
  problems.throwIfAny();
}

/** In a custodian's list, a lone "Rating" is the tranche's own, and would understate the risk. */
export function ratingDoubts({ usedColumns }: Reading): string[] {
  const [pool, own] = ['rating', 'tranche_rating'].map((name) =>
    usedColumns.find(({ field }) => field === name),
  );
  if (!pool || own || /pool|average/i.test(pool.text)) return [];
  return [
    `Column ${quote(pool.text)} is read as the rating of the pool's loans. If it is the ` +
      'tranches\' own, head it "tranche rating" and add a column "pool rating".',
  ];
}
