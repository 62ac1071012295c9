/** `batch FILE`: an answer for each row of a table, or none at all. */
import { isUnequal } from '../../src/credit/pool';
import { formatQuantity } from '../../src/credit/quantity';
import type { Answer } from '../../src/grid/answer';
import type { Grid } from '../../src/grid/grid';
import { lookUp } from '../../src/grid/look-up';
import { unusedSectorWarnings, warningsFor } from '../../src/grid/warnings';
import { type BatchRow, batchSchema } from '../../src/input/batch';
import type { Table } from '../../src/input/table/read-table';
import { noticesOf } from '../../src/input/table/reading';
import { RowProblems } from '../../src/input/table/row-problems';
import { describeRows } from '../../src/input/table/sheet';
import {
  APPENDED_OUTPUTS,
  DECOMPOSITION_LABELS,
  OUTPUT_NAMES,
  type VarDecomposition,
} from '../../src/risk/outputs';
import { MODEL_RULES } from '../../src/risk/models/rules';
import type { Flags } from '../cli/flags';
import { answerLiveOnThreads } from '../threads/live-answers';
import { poolFromFlags } from '../cli/choose-pool';
import { readSettings } from '../cli/settings';
import { toCsv } from '../io/csv-output';
import { tableFlags } from '../cli/table-flags';
import { readTableFile } from '../io/table-file';
import { percent, printJson, printTable, warn } from '../cli/terminal';

interface Result extends BatchRow {
  readonly row: number;
  readonly answer: Answer;
}

export async function run(file: string, flags: Flags): Promise<void> {
  const setup = await readSettings(flags);
  const { settings, grid, pools } = setup;
  const schema = batchSchema(settings, pools, await poolFromFlags(flags, setup, 'pool-'));
  const table = await readTableFile(file, schema, tableFlags(flags));
  for (const notice of noticesOf(table.reading)) warn(notice);
  const rowPools = table.rows.map(({ value }) => value.query.pool);
  unusedSectorWarnings(rowPools, settings.assumptions).forEach(warn);

  const results = await answerRows(table, grid, flags);
  const named = table.reading.usedColumns.some(({ field }) => field === 'name');
  const label = ({ name }: Result): { name?: string } => (named ? { name } : {});
  if (flags.json) {
    printJson(results.map((result) => ({ ...label(result), ...result.answer })));
  } else if (flags.csv) {
    process.stdout.write(toCsv(results.map((result) => ({ ...label(result), ...flat(result) }))));
  } else {
    printSummary(results, named);
  }
  warnByRow(results, Boolean(flags.json ?? flags.csv));
}

async function answerRows(
  { rows, reading }: Table<BatchRow>,
  grid: Grid | null,
  flags: Flags,
): Promise<Result[]> {
  const problems = new RowProblems(reading.source);
  const lookedUp = rows.map(({ row, value }) =>
    problems.attempt(row, null, () => lookUp(value.query, grid)),
  );
  problems.throwIfAny();

  const pending = rows.filter((_, at) => !lookedUp[at]).map(({ value }) => value.query);
  const live = await answerLiveOnThreads(pending, grid?.grid_id ?? null, flags);
  let nextLive = 0;
  return rows.map(({ row, value }, at) => ({
    row,
    ...value,
    answer: lookedUp[at] ?? live[nextLive++],
  }));
}

/** The same columns in the same order, whichever route gave the answer. */
function flat({ query: { assumptions }, answer }: Result): Record<string, unknown> {
  const { rating, maturity, attach, detach, model, confidence, horizon } = answer;
  const { method, error_estimate, grid_id, var_decomposition } = answer;
  const terms = Object.keys(DECOMPOSITION_LABELS) as (keyof VarDecomposition)[];
  const outputs = OUTPUT_NAMES.filter(
    (name) => name !== 'var_decomposition' && !APPENDED_OUTPUTS.includes(name),
  );
  return {
    ...{ rating, maturity, attach, detach, model },
    ...{ coupon: assumptions.coupon, price: assumptions.price, confidence, horizon },
    ...Object.fromEntries(outputs.map((name) => [name, answer[name]])),
    ...Object.fromEntries(
      terms.map((term) => [`var_decomposition_${term}`, var_decomposition?.[term]]),
    ),
    ...{ method, error_estimate, grid_id },
    ...Object.fromEntries(APPENDED_OUTPUTS.map((name) => [name, answer[name]])),
  };
}

/** What a row without a coupon earns. */
const ownCoupon = ({ model }: Answer): string =>
  MODEL_RULES[model].hasPremiumCurve ? 'usual' : 'fair';

function printSummary(results: readonly Result[], named: boolean): void {
  const share = (fraction: number): string => formatQuantity(fraction, 'fraction');
  const priced = results.some(
    ({ query: { assumptions } }) => assumptions.coupon !== null || assumptions.price !== 1,
  );
  const sampled = results.some(({ query }) => isUnequal(query.pool));
  const labels = ['Row', ...(named ? ['Name'] : []), 'Rating', 'Model'];
  const heading = [
    ...[...labels, 'Years', 'Attach', 'Detach'],
    ...(priced ? ['Coupon', 'Price'] : []),
    ...['Final VaR', ...(sampled ? ['Standard error'] : []), 'Fair spread (bp)', 'Method'],
  ];
  const lines = results.map(({ row, name, query: { assumptions }, answer }) => [
    ...[String(row), ...(named ? [name] : []), answer.rating, answer.model],
    ...[String(answer.maturity), share(answer.attach), share(answer.detach)],
    ...(priced
      ? [
          assumptions.coupon === null ? ownCoupon(answer) : share(assumptions.coupon),
          share(assumptions.price),
        ]
      : []),
    percent(answer.final_var_97_1y),
    ...(sampled ? [percent(answer.standard_error)] : []),
    ...[answer.fair_spread_bp?.toFixed(1) ?? '-', answer.method],
  ]);
  printTable([heading, ...lines], { leftAligned: labels.length });
}

/** Each warning once, with its rows. */
function warnByRow(results: readonly Result[], showsExpectedReturn: boolean): void {
  const rowsByMessage = new Map<string, number[]>();
  for (const { row, query, answer } of results) {
    for (const { code, message } of warningsFor(query, answer)) {
      if (code === 'no_coupon' && !showsExpectedReturn) continue;
      const rows = rowsByMessage.get(message) ?? [];
      rows.push(row);
      rowsByMessage.set(message, rows);
    }
  }
  for (const [message, rows] of rowsByMessage) warn(`${describeRows(rows)}: ${message}`);
}
