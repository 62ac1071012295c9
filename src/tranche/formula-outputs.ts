/** The outputs that a formula can name, with their meanings. Workbooks store these names. */
import { UNIT_MEANINGS } from '../credit/figure';
import { type Model, MODELS } from '../credit/models';
import {
  APPENDED_OUTPUTS,
  DECOMPOSITION_LABELS,
  OUTPUT_NAMES,
  type OutputName,
  OUTPUTS,
  type VarDecomposition,
} from '../risk/outputs';

const ABOUT_THE_ANSWER = {
  method: 'exact on a grid node, interpolated, or live',
  error_estimate: "The final VaR's interpolation error estimate plus its standard error",
  model: 'The model used',
  confidence: 'The confidence level used',
  horizon: 'Years held: the horizon, or the maturity if that is sooner',
  grid_id: 'The grid that gave the value or, live, the assumptions',
  other_model: 'The model that the one used is compared with first',
  other_model_var_97_1y: 'The final VaR in other_model',
  warnings: 'What a reader should be told, one warning to a line. It compares every model',
};

export type ModelVarOutput = `${Model}_var_97_1y`;

export const modelVarOutput = (model: Model): ModelVarOutput => `${model}_var_97_1y`;

export type FormulaOutput =
  | Exclude<OutputName, 'var_decomposition'>
  | keyof VarDecomposition
  | keyof typeof ABOUT_THE_ANSWER
  | ModelVarOutput;

const described = (name: OutputName): string[] => [
  name,
  `${OUTPUTS[name].help} (${UNIT_MEANINGS[OUTPUTS[name].unit]})`,
];

/** In the order of the table of all outputs. Workbooks refer to its rows, so new ones go last. */
export const FORMULA_OUTPUTS = Object.fromEntries([
  ...OUTPUT_NAMES.filter(
    (name) => name !== 'var_decomposition' && !APPENDED_OUTPUTS.includes(name),
  ).map(described),
  ...Object.entries(DECOMPOSITION_LABELS).map(([term, label]) => [
    term,
    `${label}: one of four terms that sum to the return at the VaR (${UNIT_MEANINGS.tranche})`,
  ]),
  ...Object.entries(ABOUT_THE_ANSWER),
  ...APPENDED_OUTPUTS.map(described),
  ...MODELS.map((model) => [
    modelVarOutput(model),
    `The final VaR in the ${model} model, whichever model the formula uses (${UNIT_MEANINGS.tranche})`,
  ]),
]) as Readonly<Record<FormulaOutput, string>>;

export const FORMULA_OUTPUT_NAMES = Object.keys(FORMULA_OUTPUTS) as FormulaOutput[];
