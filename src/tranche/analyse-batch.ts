/** An answer for each row of a table, or none at all. */
import type { NamedPool, Pool } from '../credit/pool';
import type { Answer } from '../grid/answer';
import { completeLive, IN_PLACE, type LiveEngine } from '../grid/answer-all';
import type { Grid } from '../grid/grid';
import { lookUp } from '../grid/look-up';
import { unusedSectorWarnings, type Warning, warningsFor } from '../grid/warnings';
import { type BatchRow, batchSchema } from '../input/batch';
import type { Settings } from '../input/options';
import { noticesOf } from '../input/table/reading';
import { RowProblems } from '../input/table/row-problems';
import { describeRows } from '../input/table/sheet';
import { readSource, type TableSource } from '../input/table/source';
import { groupBy } from '../maths/arrays';

export interface BatchInput {
  readonly table: TableSource;
  readonly settings: Settings;
  readonly grid: Grid | null;
  /** Those that a row may name. */
  readonly pools: readonly NamedPool[];
  /** Every row's, for a table without ratings. */
  readonly commonPool?: Pool;
}

export interface AnsweredRow extends BatchRow {
  readonly row: number;
  readonly answer: Answer;
}

export interface Batch {
  readonly rows: readonly AnsweredRow[];
  readonly hasNames: boolean;
  /** How the table was read. */
  readonly notices: readonly string[];
  /** Each once, with its rows. */
  readonly warnings: readonly Warning[];
}

export async function analyseBatch(
  { table, settings, grid, pools, commonPool }: BatchInput,
  live: LiveEngine = IN_PLACE,
): Promise<Batch> {
  const { rows, reading } = readSource(table, batchSchema(settings, pools, commonPool));
  const queries = rows.map(({ value }) => value.query);

  const problems = new RowProblems(reading.source);
  const lookedUp = rows.map(({ row, value }) =>
    problems.attempt(row, null, () => lookUp(value.query, grid)),
  );
  problems.throwIfAny();
  const answers = await completeLive(queries, lookedUp, grid?.grid_id ?? null, live);

  const answered = rows.map(({ row, value }, at) => ({ row, ...value, answer: answers[at] }));
  const rowPools = queries.map(({ pool }) => pool);
  return {
    rows: answered,
    hasNames: reading.usedColumns.some(({ field }) => field === 'name'),
    notices: [...noticesOf(reading), ...unusedSectorWarnings(rowPools, settings.assumptions)],
    warnings: warningsByRow(answered),
  };
}

function warningsByRow(rows: readonly AnsweredRow[]): Warning[] {
  const all = rows.flatMap(({ row, query, answer }) =>
    warningsFor(query, answer).map((warning) => ({ row, ...warning })),
  );
  return [...groupBy(all, ({ message }) => message)].map(([message, alike]) => ({
    code: alike[0].code,
    message: `${describeRows(alike.map(({ row }) => row))}: ${message}`,
  }));
}
