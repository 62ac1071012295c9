/** One tranche's risk, for the terminal. */
import { isUnequal } from '../../src/credit/pool';
import { formatQuantity } from '../../src/credit/quantity';
import type { Answer } from '../../src/grid/answer';
import type { Query } from '../../src/grid/query';
import { movedSlice } from '../../src/risk/excess-spread';
import { formatOutput, formatSlice, percent } from '../../src/risk/format';
import {
  DECOMPOSITION_LABELS,
  OUTPUT_NAMES,
  type OutputName,
  OUTPUTS,
  type VarDecomposition,
} from '../../src/risk/outputs';
import type { TrancheResult } from '../../src/tranche/analyse-tranche';
import { print, printable, printTable } from '../cli/terminal';
import { stressHeadings, termCells, yearCells } from './stress-tables';

const IN_HEADLINE: readonly OutputName[] = ['final_var_97_1y', 'standard_error'];

export function printTranche({ pool, tranche, assumptions }: Query, answer: TrancheResult): void {
  const { rating, maturity, confidence, horizon, method, error_estimate, grid_id } = answer;
  const subject = pool.name
    ? printable(rating)
    : `a pool of ${rating}${pool.kind === 'loans' ? '' : ' loans'}`;
  const sampled = isUnequal(pool);
  const headlines = Object.entries(answer.models).map(([model, found]) => [
    `${model === answer.model ? 'Final VaR' : 'Other model'} (${model})`,
    percent(found.final_var_97_1y),
    sampled ? `standard error ${percent(found.standard_error)}` : '',
  ]);
  print(`${formatSlice(answer)} tranche, ${maturity} years, on ${subject}`);
  const moved = movedSlice(tranche, assumptions);
  if (moved !== tranche) print(`Excess spread moves it up to ${formatSlice(moved)}`);
  print(
    `VaR at ${formatQuantity(confidence, 'fraction')} over ${horizon} year${horizon === 1 ? '' : 's'}, as a share of the tranche's notional\n`,
  );
  printTable([
    ...headlines,
    [
      'Method',
      method === 'interpolated'
        ? `${method}, within ${percent(error_estimate - answer.standard_error, 3)}`
        : method,
    ],
    [],
    ...outputRows(answer, sampled),
  ]);
  if (Object.keys(answer.stresses).length > 0) printStresses(answer);
  if (grid_id) print(`\nGrid ${grid_id}`);
  if (method !== 'live') print('A grid holds the main outputs only; --mode live gives them all.');
}

function printStresses({ stresses, stress_model, model, assumptions }: TrancheResult): void {
  print(`\nStresses, valued in the ${stress_model} model, as a share of the tranche's notional\n`);
  const rows = Object.entries(stresses).map(([name, stress]) => [
    name,
    ...yearCells(stress),
    ...(stress.return === null
      ? ['none']
      : [percent(stress.return), ...termCells(stress, percent)]),
  ]);
  printTable([...stressHeadings('Return'), ...rows]);
  if (model !== stress_model && assumptions.coupon === null) {
    print("With no coupon given, these take that model's usual one, not the coupon above.");
  }
  if (Object.values(stresses).some((stress) => stress.return === null)) {
    print('The tranche is all but sure to be wiped out, so it has no price for a stress to move.');
  }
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
