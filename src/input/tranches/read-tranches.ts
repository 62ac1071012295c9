/** Reads a table of tranches, and makes the checks that need all its rows and columns. */
import { type Advice, word } from '../../credit/advice';
import { locating, wording } from '../../credit/input-error';
import type { BatchRow } from '../batch';
import type { Table } from '../table/read-table';
import { noticesOf } from '../table/reading';
import type { Schema } from '../table/schema';
import { optionsOf, readSource, type TableSource } from '../table/source';
import { quoteDoubts } from './coupons-and-prices';
import { poolDoubts } from './pools';
import { columnsOf, type TableColumns } from './table-columns';
import { unreadDoubts } from './unread-columns';

export interface TrancheTable<Row> extends Table<Row> {
  readonly columns: TableColumns;
  /** What the table holds that was not read. */
  readonly notices: readonly string[];
  /** Guesses that could change the answer. */
  readonly doubts: readonly string[];
  /** A line for each unread column that could change the answer. */
  readonly omissions: readonly string[];
}

export function readTranches<Values, Row extends BatchRow>(
  source: TableSource,
  schema: Schema<Values, Row>,
): TrancheTable<Row> {
  const table = readSource(source, schema);
  const { rows, reading } = table;
  const columns = columnsOf(reading, optionsOf(source, schema));
  const queries = rows.map(({ value }) => value.query);
  const doubts = wording(source.spelling, () =>
    locating(reading.source, () => [
      ...poolDoubts(queries, columns),
      ...quoteDoubts(rows, columns),
    ]),
  );
  return {
    ...table,
    columns,
    notices: noticesOf(reading),
    doubts: sayOf(table, doubts),
    omissions: sayOf(table, unreadDoubts(columns)),
  };
}

/** Each with the table's name, and with options as its user types them. */
export function sayOf({ reading, spelling }: Table<unknown>, lines: readonly Advice[]): string[] {
  return lines.map((line) => `${reading.source}: ${word(line, spelling)}`);
}
