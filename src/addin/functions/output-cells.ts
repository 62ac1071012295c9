/** What a cell shows for each named output. */
import { InputError } from '../../credit/input-error';
import { type Model, MODELS } from '../../credit/models';
import type { Answer } from '../../grid/answer';
import { otherModels, type Query } from '../../grid/query';
import { unusedSectorWarnings } from '../../grid/warnings';
import {
  FORMULA_OUTPUT_NAMES,
  type FormulaOutput,
  type ModelVarOutput,
  modelVarOutput,
} from '../../tranche/formula-outputs';
import { MODEL_RULES } from '../../risk/models/rules';
import { DECOMPOSITION_LABELS, type VarDecomposition } from '../../risk/outputs';
import { comparedWarnings } from '../runtime/model-comparison';
import { attempt, type Outcome } from '../runtime/outcome';
import { parseName } from './arguments';
import type { Result, ResultCell } from './result';

export type OutputChoice = FormulaOutput | 'all';

export interface Findings {
  readonly query: Query;
  /** In each of `modelsBehind` the output. */
  readonly answers: ReadonlyMap<Model, Outcome<Answer>>;
  readonly notices: readonly string[];
}

type Comparison = 'other_model' | 'other_model_var_97_1y' | 'warnings' | ModelVarOutput;
const COMPARISONS: readonly Comparison[] = [
  'other_model',
  'other_model_var_97_1y',
  'warnings',
  ...MODELS.map(modelVarOutput),
];

/** Excel's limit for a cell's text. */
const LONGEST_TEXT = 32_767;

export function parseOutputChoice(typed: string): OutputChoice {
  const remedy = 'Give "all" to see every name. Options go in the argument named options.';
  return parseName('output', typed, ['all', ...FORMULA_OUTPUT_NAMES], remedy);
}

/** The models whose answers an output needs, in a formula whose own model is `chosen`. */
export function modelsBehind(output: OutputChoice, chosen: Model): Model[] {
  if (output === 'all' || output === 'warnings') return [chosen, ...otherModels(chosen)];
  if (output === 'other_model') return [];
  if (output === 'other_model_var_97_1y') return [MODEL_RULES[chosen].comparedWith];
  return [MODELS.find((model) => modelVarOutput(model) === output) ?? chosen];
}

/** Whether this answer from a grid is enough, or the engine could say more. */
export function settles(output: OutputChoice, answer: Answer): boolean {
  if (output === 'all') return FORMULA_OUTPUT_NAMES.every((name) => settles(name, answer));
  return isComparison(output) || misleadsAlone(output, answer) || valueOf(output, answer) !== null;
}

/** Throws where the output has no value. */
export function outputCell(output: FormulaOutput, findings: Findings): ResultCell {
  if (isComparison(output) || !misleadsAlone(output, answerIn(findings))) {
    return cellOf(output, findings);
  }
  throw new InputError(
    'The tranche is likely to be wiped out early, so its expected return would mislead.',
    'TRANCHERISK without an output shows it with its warnings.',
  );
}

/** Throws if the formula's own model has no answer. Another model's failure stays in its rows. */
export function allOutputs(findings: Findings): Result {
  answerIn(findings);
  return FORMULA_OUTPUT_NAMES.map((output) => [output, attempt(() => cellOf(output, findings))]);
}

function answerIn({ query, answers }: Findings, model = query.assumptions.model): Answer {
  const answer = answers.get(model) ?? new Error(`The ${model} model was not asked.`);
  if (answer instanceof Error) throw answer;
  return answer;
}

function cellOf(output: FormulaOutput, findings: Findings): number | string {
  if (isComparison(output)) return comparisonOf(output, findings);
  const answer = answerIn(findings);
  const value = valueOf(output, answer);
  if (value !== null) return value;
  throw answer.method === 'live'
    ? new InputError(
        `${output} needs a fair spread, and a tranche that is wiped out almost at once has none.`,
        'Use the final VaR.',
      )
    : new InputError(
        `mode is grid, but the grid has no accurate ${output} for this tranche.`,
        'Use mode auto or live.',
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

function comparisonOf(output: Comparison, findings: Findings): number | string {
  const { model } = findings.query.assumptions;
  if (output === 'other_model') return MODEL_RULES[model].comparedWith;
  if (output === 'warnings') return warningsText(findings);
  const [named] = modelsBehind(output, model);
  return answerIn(findings, named).final_var_97_1y;
}

function warningsText(findings: Findings): string {
  const { query, answers, notices } = findings;
  const others = new Map([...answers].filter(([model]) => model !== query.assumptions.model));
  const text = [
    ...unusedSectorWarnings([query.pool], query.assumptions),
    ...comparedWarnings(query, answerIn(findings), others).map(({ message }) => message),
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
