import { type Answer } from '../../src/grid/answer';
import { answerLive } from '../../src/grid/live';
import { lookUp } from '../../src/grid/look-up';
import { withOtherModel } from '../../src/grid/query';
import { warningsFor } from '../../src/grid/warnings';
import { parseQuery, type TypedArguments } from '../../src/input/query';
import { formatOutput, formatSlice, percent } from '../../src/risk/format';
import { formatQuantity } from '../../src/credit/quantity';
import {
  DECOMPOSITION_LABELS,
  OUTPUT_NAMES,
  OUTPUTS,
  type VarDecomposition,
} from '../../src/risk/outputs';
import { ENGINE_VERSION } from '../../src/version';
import type { Flags } from '../flags';
import { readSettings } from '../settings';
import { print, printJson, printTable, warn } from '../terminal';

export function run(flags: Flags): void {
  const { settings, grid } = readSettings(flags);
  const query = parseQuery(flags as TypedArguments, settings);
  const [answer, other] = [query, withOtherModel(query)].map(
    (each) => lookUp(each, grid) ?? answerLive([each], grid?.grid_id ?? null)[0],
  );
  const warnings = warningsFor(query, answer, other).map(({ message }) => message);

  if (flags.json) {
    printJson({
      ...answer,
      other_model: other.model,
      other_model_var_97_1y: other.final_var_97_1y,
      warnings,
      engine_version: ENGINE_VERSION,
      assumptions: query.assumptions,
    });
  } else {
    printAnswer(answer, other);
  }
  warnings.forEach(warn);
}

function printAnswer(answer: Answer, other: Answer): void {
  const { rating, maturity, confidence, horizon, method, error_estimate, grid_id } = answer;
  print(`${formatSlice(answer)} tranche, ${maturity} years, on a pool of ${rating} loans`);
  print(
    `VaR at ${formatQuantity(confidence, 'fraction')} over ${horizon} year${horizon === 1 ? '' : 's'}, as a share of the tranche's notional\n`,
  );
  printTable([
    [`Final VaR (${answer.model})`, percent(answer.final_var_97_1y)],
    [`Other model (${other.model})`, percent(other.final_var_97_1y)],
    ['Method', error_estimate > 0 ? `${method} ±${percent(error_estimate, 3)}` : method],
    [],
    ...outputRows(answer),
  ]);
  if (grid_id) print(`\nGrid ${grid_id}`);
  if (method !== 'live') print('A grid holds the main outputs only; --mode live gives them all.');
}

function outputRows(answer: Answer): string[][] {
  return OUTPUT_NAMES.slice(1).flatMap((name) => {
    const { label, unit } = OUTPUTS[name];
    const value = answer[name];
    if (value === null) return [];
    if (typeof value !== 'object') return [[label, formatOutput(value, unit)]];
    const terms = Object.entries(DECOMPOSITION_LABELS) as [keyof VarDecomposition, string][];
    return [[], [label], ...terms.map(([term, text]) => [`  ${text}`, percent(value[term])])];
  });
}
