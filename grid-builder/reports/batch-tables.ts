/** A batch's answers, as rows for a CSV file and as a table for the terminal. */
import { isUnequal } from '../../src/credit/pool';
import { formatQuantity } from '../../src/credit/quantity';
import type { Answer } from '../../src/grid/answer';
import { MODEL_RULES } from '../../src/risk/models/rules';
import {
  APPENDED_OUTPUTS,
  DECOMPOSITION_LABELS,
  OUTPUT_NAMES,
  type VarDecomposition,
} from '../../src/risk/outputs';
import type { AnsweredRow, Batch } from '../../src/tranche/analyse-batch';
import { percent, printTable } from '../cli/terminal';

/** The same columns in the same order, whichever route gave the answer. */
export function flatRow({ query: { assumptions }, answer }: AnsweredRow): Record<string, unknown> {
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

export function printBatch({ rows: results, hasNames: named }: Batch): void {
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
