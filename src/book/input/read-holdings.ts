/** Reads a table of holdings, whatever further columns its schema has. */
import { poolKey } from '../../credit/pool';
import type { Exchange, ExchangeInput } from '../../input/currencies';
import type { Table } from '../../input/table/read-table';
import { RowProblems } from '../../input/table/row-problems';
import type { Schema } from '../../input/table/schema';
import type { TableSource } from '../../input/table/source';
import { amountsOf } from '../../input/tranches/amounts';
import { readTranches, sayOf, type TrancheTable } from '../../input/tranches/read-tranches';
import { groupBy } from '../../maths/arrays';
import type { Holding, HoldingRow } from './holdings';

export interface ReadHoldings<Row> extends Pick<
  TrancheTable<Row>,
  'notices' | 'doubts' | 'omissions'
> {
  /** Each has a name: if not its own, then its row's number. */
  readonly holdings: readonly (Row & Holding)[];
  readonly exchange: Exchange;
}

export interface HoldingsOptions extends ExchangeInput {
  /** For a result that takes each holding alone, so that a deal's rows need not share a pool. */
  readonly apart?: boolean;
}

export function readHoldings<Values, Row extends HoldingRow>(
  source: TableSource,
  schema: Schema<Values, Row>,
  options: HoldingsOptions = {},
): ReadHoldings<Row> {
  const table = readTranches(source, schema);
  if (!options.apart) checkDeals(table);
  const { notionals, exchange, doubts } = amountsOf(table, table.columns, options);
  return {
    holdings: table.rows.map(({ row, value }, at) => ({
      ...value,
      name: value.name || `Row ${row}`,
      notional: notionals[at],
    })),
    exchange,
    notices: table.notices,
    doubts: [...table.doubts, ...sayOf(table, doubts)],
    omissions: table.omissions,
  };
}

/** Names every row whose pool is not that of its deal's first row. */
function checkDeals({ rows, reading }: Table<HoldingRow>): void {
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
