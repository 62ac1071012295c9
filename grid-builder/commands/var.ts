import { isUnequal } from '../../src/credit/pool';
import { type Answer } from '../../src/grid/answer';
import { lookUp } from '../../src/grid/look-up';
import { inOtherModels, type Query } from '../../src/grid/query';
import { unusedSectorWarnings, warningsFor } from '../../src/grid/warnings';
import { parseTranche, toQuery, type TypedArguments } from '../../src/input/query';
import { movedSlice } from '../../src/risk/excess-spread';
import { formatOutput, formatSlice, percent } from '../../src/risk/format';
import { formatQuantity } from '../../src/credit/quantity';
import {
  DECOMPOSITION_LABELS,
  OUTPUT_NAMES,
  type OutputName,
  OUTPUTS,
  type VarDecomposition,
} from '../../src/risk/outputs';
import { ENGINE_VERSION } from '../../src/version';
import type { Flags } from '../cli/flags';
import { answerLiveOnThreads } from '../threads/live-answers';
import { requiredPool } from '../cli/choose-pool';
import { readSettings } from '../cli/settings';
import { print, printable, printJson, printTable, warn } from '../cli/terminal';

const IN_HEADLINE: readonly OutputName[] = ['final_var_97_1y', 'standard_error'];

export async function run(flags: Flags): Promise<void> {
  const setup = await readSettings(flags);
  const { settings, grid } = setup;
  const tranche = parseTranche(flags as TypedArguments);
  const pool = await requiredPool(flags, setup);

  const query = toQuery(pool, tranche, settings);
  const queries = [query, ...inOtherModels(query)];
  const lookedUp = queries.map((each) => lookUp(each, grid));
  const pending = queries.filter((_, at) => !lookedUp[at]);
  const live = await answerLiveOnThreads(pending, grid?.grid_id ?? null, flags);
  const answers = queries.map((each, at) => lookedUp[at] ?? live[pending.indexOf(each)]);
  const [answer, ...others] = answers;
  const [other] = others;
  const warnings = [
    ...unusedSectorWarnings([pool], settings.assumptions),
    ...warningsFor(query, answer, ...others).map(({ message }) => message),
  ];

  if (flags.json) {
    printJson({
      ...answer,
      other_model: other.model,
      other_model_var_97_1y: other.final_var_97_1y,
      other_model_standard_error: other.standard_error,
      models: Object.fromEntries(
        answers.map(({ model, final_var_97_1y, standard_error }) => [
          model,
          { final_var_97_1y, standard_error },
        ]),
      ),
      warnings,
      engine_version: ENGINE_VERSION,
      assumptions: query.assumptions,
    });
  } else {
    printAnswer(query, answer, others);
  }
  warnings.forEach(warn);
}

function printAnswer(
  { pool, tranche, assumptions }: Query,
  answer: Answer,
  others: readonly Answer[],
): void {
  const { rating, maturity, confidence, horizon, method, error_estimate, grid_id } = answer;
  const subject = pool.name
    ? printable(rating)
    : `a pool of ${rating}${pool.kind === 'loans' ? '' : ' loans'}`;
  const sampled = isUnequal(pool);
  const headline = (
    label: string,
    { model, final_var_97_1y, standard_error }: Answer,
  ): string[] => [
    `${label} (${model})`,
    percent(final_var_97_1y),
    sampled ? `standard error ${percent(standard_error)}` : '',
  ];
  print(`${formatSlice(answer)} tranche, ${maturity} years, on ${subject}`);
  const moved = movedSlice(tranche, assumptions);
  if (moved !== tranche) print(`Excess spread moves it up to ${formatSlice(moved)}`);
  print(
    `VaR at ${formatQuantity(confidence, 'fraction')} over ${horizon} year${horizon === 1 ? '' : 's'}, as a share of the tranche's notional\n`,
  );
  printTable([
    headline('Final VaR', answer),
    ...others.map((other) => headline('Other model', other)),
    [
      'Method',
      method === 'interpolated'
        ? `${method}, within ${percent(error_estimate - answer.standard_error, 3)}`
        : method,
    ],
    [],
    ...outputRows(answer, sampled),
  ]);
  if (grid_id) print(`\nGrid ${grid_id}`);
  if (method !== 'live') print('A grid holds the main outputs only; --mode live gives them all.');
}

function outputRows(answer: Answer, sampled: boolean): string[][] {
  const shown = (name: OutputName): boolean =>
    !IN_HEADLINE.includes(name) && (sampled || !name.includes('standard_error'));
  return OUTPUT_NAMES.filter(shown).flatMap((name) => {
    const { label, unit } = OUTPUTS[name];
    const value = answer[name];
    if (value === null) return [];
    if (typeof value !== 'object') return [[label, formatOutput(value, unit)]];
    const terms = Object.entries(DECOMPOSITION_LABELS) as [keyof VarDecomposition, string][];
    return [[], [label], ...terms.map(([term, text]) => [`  ${text}`, percent(value[term])])];
  });
}
