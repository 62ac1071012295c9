/** What a cell shows for each named output. */
import { InputError } from '../../credit/input-error';
import type { Answer } from '../../grid/answer';
import type { Query } from '../../grid/query';
import { unusedSectorWarnings, warningsFor } from '../../grid/warnings';
import { FORMULA_OUTPUT_NAMES, type FormulaOutput } from '../../input/formula-outputs';
import { MODEL_RULES } from '../../risk/models/rules';
import { DECOMPOSITION_LABELS, type VarDecomposition } from '../../risk/outputs';
import { parseName } from './arguments';
import type { Result, ResultCell } from './result';

export type OutputChoice = FormulaOutput | 'all';

export interface Findings {
  readonly query: Query;
  readonly answer: Answer;
  /** The other model's answer, where `needsOtherModel`. */
  readonly other?: Answer;
  readonly notices: readonly string[];
}

const COMPARISONS = ['other_model', 'other_model_var_97_1y', 'warnings'] as const;
type Comparison = (typeof COMPARISONS)[number];

/** Excel's limit for a cell's text. */
const LONGEST_TEXT = 32_767;

export function parseOutputChoice(typed: string): OutputChoice {
  const remedy = 'Give "all" to see every name. Options go in the argument named options.';
  return parseName('output', typed, ['all', ...FORMULA_OUTPUT_NAMES], remedy);
}

export function needsOtherModel(output: OutputChoice): boolean {
  return output === 'all' || isComparison(output);
}

/** Whether this answer from a grid is enough, or the engine could say more. */
export function settles(output: OutputChoice, answer: Answer): boolean {
  if (output === 'all') return FORMULA_OUTPUT_NAMES.every((name) => settles(name, answer));
  return isComparison(output) || misleadsAlone(output, answer) || valueOf(output, answer) !== null;
}

export function outputCell(output: FormulaOutput, findings: Findings): ResultCell {
  if (!misleadsAlone(output, findings.answer)) return cellOf(output, findings);
  return new InputError(
    'The tranche is likely to be wiped out early, so its expected return would mislead. ' +
      'TRANCHERISK without an output shows it with its warnings.',
  );
}

export function allOutputs(findings: Findings): Result {
  return FORMULA_OUTPUT_NAMES.map((output) => [output, cellOf(output, findings)]);
}

function cellOf(output: FormulaOutput, findings: Findings): ResultCell {
  const { answer } = findings;
  if (isComparison(output)) return comparisonOf(output, findings);
  return (
    valueOf(output, answer) ??
    new InputError(
      answer.method === 'live'
        ? `${output} needs a fair spread, and a tranche that is wiped out almost at once has none. Use the final VaR.`
        : `mode is grid, but the grid has no accurate ${output} for this tranche. Use mode auto or live.`,
    )
  );
}

/** Null where the answer lacks it; empty text where it does not apply. */
function valueOf(
  output: Exclude<FormulaOutput, Comparison>,
  answer: Answer,
): number | string | null {
  if (isTerm(output)) return answer.var_decomposition?.[output] ?? null;
  if (output === 'paths' || output === 'final_var_fallback_reason') return answer[output] ?? '';
  if (output === 'curve_premium_bp' && !MODEL_RULES[answer.model].hasPremiumCurve) return '';
  return answer[output];
}

function comparisonOf(output: Comparison, { query, answer, other, notices }: Findings): ResultCell {
  if (!other) throw new Error(`${output} was asked for without the other model.`);
  if (output === 'other_model') return other.model;
  if (output === 'other_model_var_97_1y') return other.final_var_97_1y;
  const text = [
    ...unusedSectorWarnings([query.pool], query.assumptions),
    ...warningsFor(query, answer, other).map(({ message }) => message),
    ...notices,
  ].join('\n');
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text;
}

function misleadsAlone(output: FormulaOutput, answer: Answer): boolean {
  return output === 'expected_return_1y' && answer.final_var_source === 'tranche_loss';
}

function isComparison(output: string): output is Comparison {
  return COMPARISONS.some((name) => name === output);
}

function isTerm(output: string): output is keyof VarDecomposition {
  return output in DECOMPOSITION_LABELS;
}
