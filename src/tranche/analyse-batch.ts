/** An answer for each row of a table, or none at all. */
import { isInputError } from '../credit/input-error';
import { MODELS } from '../credit/models';
import type { Answer } from '../grid/answer';
import { answerAll, completeLive, IN_PLACE, type LiveEngine } from '../grid/answer-all';
import type { Grid } from '../grid/grid';
import { lookUp } from '../grid/look-up';
import { inModel, type Query } from '../grid/query';
import { unusedSectorWarnings, type Warning, warningsFor } from '../grid/warnings';
import { RowProblems } from '../input/table/row-problems';
import { describeRows } from '../input/table/sheet';
import { groupBy, sum } from '../maths/arrays';
import { MODEL_RULES } from '../risk/models/rules';
import { presetWarningsWithoutStresses } from '../risk/preset-warnings';
import { type BatchTable, readBatch } from './read-batch';

export interface BatchInput extends BatchTable {
  readonly grid: Grid | null;
}

export interface AnsweredRow {
  readonly row: number;
  readonly name: string;
  readonly query: Query;
  readonly answer: Answer;
  /** The current face that is held. Null if the table gives none. */
  readonly notional: number | null;
}

/** Plain sums of amounts, with no diversification. */
export interface BatchTotals {
  readonly currency: string | null;
  readonly notional: number;
  readonly sum_of_vars: number;
  readonly expected_return: number;
}

export interface Batch {
  readonly rows: readonly AnsweredRow[];
  /** Null if the table gives no amounts. */
  readonly totals: BatchTotals | null;
  readonly hasNames: boolean;
  /** How the table was read, starting with what could change the answers. */
  readonly notices: readonly string[];
  /** Each once, with its rows. */
  readonly warnings: readonly string[];
  /** For a report that shows the expected returns. */
  readonly returnWarnings: readonly string[];
}

export async function analyseBatch(input: BatchInput, live: LiveEngine = IN_PLACE): Promise<Batch> {
  const { grid, settings } = input;
  const { rows, source, hasNames, notices, amounts } = readBatch(input);
  const queries = rows.map(({ value }) => value.query);

  const problems = new RowProblems(source);
  const lookedUp = rows.map(({ row, value }) =>
    problems.attempt(row, null, () => lookUp(value.query, grid)),
  );
  problems.throwIfAny();
  const answers = await completeLive(queries, lookedUp, grid?.grid_id ?? null, live);
  const answered = rows.map(({ row, value: { name, query } }, at) => {
    return { row, name, query, answer: answers[at], notional: amounts?.notionals[at] ?? null };
  });

  const { others, refusals } = await compare(queries, grid, live);
  const found = answered.flatMap(({ row, query, answer }, at) =>
    warningsFor(query, answer, ...others[at]).map((warning) => ({ row, ...warning })),
  );
  const withCode = (code: Warning['code']): typeof found =>
    found.filter((each) => each.code === code);
  const rowPools = queries.map(({ pool }) => pool);
  return {
    rows: answered,
    totals: amounts && totalsOf(answered, amounts.exchange.currency),
    hasNames,
    notices: [...notices, ...unusedSectorWarnings(rowPools, settings.assumptions)],
    warnings: [
      ...presetWarningsWithoutStresses(settings.assumptions),
      ...disagreement(withCode('models_disagree'), answered, others),
      ...refusals,
      ...byMessage(found.filter(({ code }) => code !== 'models_disagree' && code !== 'no_coupon')),
    ],
    returnWarnings: byMessage([...answered.flatMap(forecastWarning), ...withCode('no_coupon')]),
  };
}

/** Null where the VaR falls back to the loss VaR, since the return then misleads. */
export function forecastOf({ final_var_source, expected_return_1y }: Answer): number | null {
  return final_var_source === 'return' ? expected_return_1y : null;
}

function totalsOf(rows: readonly AnsweredRow[], currency: string | null): BatchTotals {
  const total = (share: (answer: Answer) => number): number =>
    sum(rows.map(({ notional, answer }) => (notional ?? 0) * share(answer)));
  return {
    currency,
    notional: total(() => 1),
    sum_of_vars: total(({ final_var_97_1y }) => final_var_97_1y),
    expected_return: total((answer) => forecastOf(answer) ?? 0),
  };
}

/**
 * Each query's answers in the other models. A model that refuses is left out, and named: mode grid
 * holds for all of them, so there a comparison never runs the engine.
 */
async function compare(
  queries: readonly Query[],
  grid: Grid | null,
  live: LiveEngine,
): Promise<{ others: Answer[][]; refusals: string[] }> {
  const others = queries.map((): Answer[] => []);
  const refusals: string[] = [];
  for (const model of MODELS) {
    const places = [...queries.keys()].filter((at) => queries[at].assumptions.model !== model);
    if (places.length === 0) continue;
    try {
      const answers = await answerAll(
        places.map((at) => inModel(queries[at], model)),
        grid,
        live,
      );
      places.forEach((at, k) => others[at].push(answers[k]));
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusals.push(`The ${model} model is not compared: ${error.message}`);
    }
  }
  return { others, refusals };
}

interface RowWarning {
  readonly row: number;
  readonly message: string;
}

/** One line for all the rows, with the figures of the widest gap. */
function disagreement(
  found: readonly RowWarning[],
  rows: readonly AnsweredRow[],
  others: readonly Answer[][],
): string[] {
  if (found.length < 2) return byMessage(found);
  const gaps = new Map(
    rows.map(({ row, answer }, at) => {
      const vars = [answer, ...others[at]].map(({ final_var_97_1y }) => final_var_97_1y);
      return [row, Math.max(...vars) - Math.min(...vars)];
    }),
  );
  const widest = found.reduce((a, b) => ((gaps.get(b.row) ?? 0) > (gaps.get(a.row) ?? 0) ? b : a));
  const all = describeRows(found.map(({ row }) => row));
  return [
    `${all}: the models differ by over 5 points, and most in row ${widest.row}. ${widest.message}`,
  ];
}

function forecastWarning({ row, answer: { model } }: AnsweredRow): RowWarning[] {
  const { forecastFrom } = MODEL_RULES[model];
  if (forecastFrom === model) return [];
  const message =
    `The expected return is the ${model} model's own, which is no forecast. ` +
    `"tranchevar solvency" gives the ${forecastFrom} model's instead.`;
  return [{ row, message }];
}

function byMessage(warnings: readonly RowWarning[]): string[] {
  return [...groupBy(warnings, ({ message }) => message)].map(
    ([message, alike]) => `${describeRows(alike.map(({ row }) => row))}: ${message}`,
  );
}
