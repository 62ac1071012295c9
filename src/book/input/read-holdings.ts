/** Reads a table of holdings, whatever further columns its schema has. */
import { poolKey } from '../../credit/pool';
import type { Table } from '../../input/table/read-table';
import { noticesOf, type Reading } from '../../input/table/reading';
import { RowProblems } from '../../input/table/row-problems';
import type { Schema } from '../../input/table/schema';
import { readSource, type TableSource } from '../../input/table/source';
import { quote } from '../../input/typed-value';
import { groupBy } from '../../maths/arrays';
import type { Holding } from './holdings';

export interface ReadHoldings<Row> {
  /** Each has a name: if not its own, then its row's number. */
  readonly holdings: readonly Row[];
  /** What the table holds that was not read. */
  readonly notices: readonly string[];
  /** Each could change the answer. */
  readonly doubts: readonly string[];
}

export function readHoldings<Values, Row extends Holding>(
  source: TableSource,
  schema: Schema<Values, Row>,
): ReadHoldings<Row> {
  const table = readSource(source, schema);
  checkDeals(table);
  return {
    holdings: table.rows.map(({ row, value }) => ({ ...value, name: value.name || `Row ${row}` })),
    notices: noticesOf(table.reading),
    doubts: ratingDoubts(table.reading),
  };
}

/** Names every row whose pool is not that of its deal's first row. */
function checkDeals({ rows, reading }: Table<Holding>): void {
  const problems = new RowProblems(reading.source);
  const deals = groupBy(rows, ({ value }) => value.deal);
  deals.delete(null);
  for (const [first, ...others] of deals.values()) {
    for (const { row, value } of others) {
      if (poolKey(value.query.pool) === poolKey(first.value.query.pool)) continue;
      problems.add(
        row,
        `its deal has another pool in row ${first.row}. ` +
          "Give the rating of the pool's loans, not the tranche's own, or name another deal.",
      );
    }
  }
  problems.throwIfAny();
}

/** In a custodian's list, a lone "Rating" is the tranche's own, and would understate the risk. */
function ratingDoubts({ usedColumns }: Reading): string[] {
  const [pool, own] = ['rating', 'tranche_rating'].map((name) =>
    usedColumns.find(({ field }) => field === name),
  );
  if (!pool || own || /pool|average/i.test(pool.text)) return [];
  return [
    `Column ${quote(pool.text)} is read as the rating of the pool's loans. If it is the ` +
      'tranches\' own, head it "tranche rating" and add a column "pool rating".',
  ];
}
