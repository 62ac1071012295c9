/** A batch's answers, as rows for a CSV file and as a table for the terminal. */
import { isUnequal } from '../../src/credit/pool';
import { formatQuantity } from '../../src/credit/quantity';
import type { Answer } from '../../src/grid/answer';
import { moneyFormatter } from '../../src/report/result-table';
import { MODEL_RULES } from '../../src/risk/models/rules';
import {
  APPENDED_OUTPUTS,
  DECOMPOSITION_LABELS,
  OUTPUT_NAMES,
  type VarDecomposition,
} from '../../src/risk/outputs';
import {
  type AnsweredRow,
  type Batch,
  type BatchTotals,
  forecastOf,
} from '../../src/tranche/analyse-batch';
import { percent, print, printTable } from '../cli/terminal';

/** The same columns in the same order, whichever route gave the answer. */
export function flatRow(row: AnsweredRow): Record<string, unknown> {
  const {
    query: { assumptions },
    answer,
  } = row;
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
    ...appendedFields(row),
  };
}

/** What a row has besides its answer. The amounts are there only if the table gives some. */
export function appendedFields({ answer, notional }: AnsweredRow): Record<string, unknown> {
  return {
    expected_return_model: answer.model,
    ...(notional !== null && { notional, var: notional * answer.final_var_97_1y }),
  };
}

/** What a row without a coupon earns. */
const ownCoupon = ({ model }: Answer): string =>
  MODEL_RULES[model].hasPremiumCurve ? 'usual' : 'fair';

export function printBatch({ rows: results, hasNames: named, totals }: Batch): void {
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
  const layout = { leftAligned: labels.length };
  if (!totals) return printTable([heading, ...lines], layout);

  const amounts = amountColumns(results, totals);
  const total = heading.map((_, at) => (at === 0 ? 'Total' : ''));
  printTable(
    [heading, ...lines, total].map((line, at) => [...line, ...amounts[at]]),
    layout,
  );
  print(
    "\nEach expected return is from its row's model. The total VaR is a plain sum: " +
      '"tranchevar solvency" gives that of the portfolio.',
  );
}

/** The heading, a line for each row, and the total. */
function amountColumns(rows: readonly AnsweredRow[], totals: BatchTotals): string[][] {
  const money = moneyFormatter([totals.notional]);
  const lines = rows.map(({ notional, answer }) =>
    [1, answer.final_var_97_1y, forecastOf(answer)].map((share) =>
      share === null ? '-' : money((notional ?? 0) * share),
    ),
  );
  return [
    [
      totals.currency ? `Notional (${totals.currency})` : 'Notional',
      'VaR amount',
      'Expected return',
    ],
    ...lines,
    [totals.notional, totals.sum_of_vars, totals.expected_return].map(money),
  ];
}
