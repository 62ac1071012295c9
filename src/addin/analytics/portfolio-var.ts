/** PORTFOLIOVAR(holdings, [output], [options]) */
import { portfolioVar } from '../../book/portfolio-var';
import { holdingsSchema } from '../../book/input/holdings';
import { checkDeals, ratingDoubts } from '../../capital/input/solvency-holdings';
import { noticesOf } from '../../input/table/reading';
import { readSource } from '../../input/table/source';
import { listOf } from '../../input/typed-value';
import { parseName, readName, readSettings } from '../functions/arguments';
import { rangeSource, TABLE_OPTIONS } from '../functions/table-range';
import { checkSameEngine } from '../runtime/same-engine';
import type { Analytic } from './analytic';

const TOTALS = ['portfolio_var', 'expected_shortfall', 'sum_of_vars', 'standard_error'] as const;
const OUTPUTS = [...TOTALS, 'contributions', 'warnings'] as const;

export const portfolioVarOfRange: Analytic = ([holdings, typedOutput, options], background) => {
  const typed = readName('output', typedOutput) ?? 'portfolio_var';
  const output = parseName('output', typed, OUTPUTS, `Use ${listOf(OUTPUTS)}.`);
  const settings = readSettings(options, background.assumptions, ['grid', ...TABLE_OPTIONS]);
  const schema = holdingsSchema(settings, background.pools);
  const table = readSource(rangeSource('holdings', holdings, options), schema);
  const { rows, reading } = table;
  checkDeals(table);
  if (output === 'warnings') {
    return [[[...noticesOf(reading), ...ratingDoubts(reading)].join('\n')]];
  }

  checkSameEngine(background, settings.assumptions.model);
  const risk = portfolioVar(rows.map(({ value }) => ({ ...value, request: value.query })));
  if (output !== 'contributions') return [[risk[output]]];
  return [
    ['holding', 'own_var', 'contribution'],
    ...rows.map(({ row, value }, k) => [
      value.name || `Row ${row}`,
      value.notional * risk.standalone[k].final_var_97_1y,
      risk.contributions[k],
    ]),
    ['Total', risk.sum_of_vars, risk.portfolio_var],
  ];
};
