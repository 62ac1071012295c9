/** The table of a batch. Its amounts serve only the totals, so a fault in them costs only those. */
import { isInputError } from '../credit/input-error';
import type { NamedPool, Pool } from '../credit/pool';
import { type BatchRow, batchSchema, withAmounts } from '../input/batch';
import type { ExchangeInput } from '../input/currencies';
import type { Settings } from '../input/options';
import type { TableSource } from '../input/table/source';
import { AMOUNT_COLUMNS, type Amounts, amountsOf, isFace } from '../input/tranches/amounts';
import { readTranches, sayOf, type TrancheTable } from '../input/tranches/read-tranches';

export interface BatchTable extends ExchangeInput {
  readonly table: TableSource;
  readonly settings: Settings;
  /** Those that a row may name. */
  readonly pools: readonly NamedPool[];
  /** Every row's, for a table without ratings. */
  readonly commonPool?: Pool;
}

export interface ReadBatch {
  readonly rows: TrancheTable<BatchRow>['rows'];
  /** The table's name, for messages. */
  readonly source: string;
  readonly hasNames: boolean;
  readonly notices: readonly string[];
  readonly amounts: Amounts | null;
}

export function readBatch(input: BatchTable): ReadBatch {
  const { table: source, settings, pools, commonPool } = input;
  const schema = batchSchema(settings, pools, commonPool);
  const readHeld = (): ReadBatch => {
    const table = readTranches(source, withAmounts(schema));
    const amounts = amountsOf(table, table.columns, input);
    return resultOf(table, amounts, sayOf(table, amounts.doubts));
  };
  if (asksForAmounts(input)) return readHeld();

  const table = readTranches(source, schema);
  if (!table.columns.unread.some(isFace)) return resultOf(table, null, []);
  try {
    return readHeld();
  } catch (error) {
    if (!isInputError(error)) throw error;
    return resultOf(table, null, [`No totals are given. ${error.message}`]);
  }
}

function asksForAmounts({ table, currency, fx }: BatchTable): boolean {
  const chosen = table.typed('column').map((entry) => entry.split('=')[0].trim().toLowerCase());
  return (
    currency !== undefined || fx !== undefined || chosen.some((field) => field in AMOUNT_COLUMNS)
  );
}

function resultOf(
  { rows, reading, columns, doubts, omissions, notices }: TrancheTable<BatchRow>,
  amounts: Amounts | null,
  onAmounts: readonly string[],
): ReadBatch {
  return {
    rows,
    source: reading.source,
    hasNames: columns.used.name !== undefined,
    notices: [...doubts, ...onAmounts, ...omissions, ...notices],
    amounts,
  };
}
