/** PORTFOLIOVAR(holdings, [output], [options]) */
import { holdingsRisk } from '../../book/holdings-risk';
import { holdingsSchema } from '../../book/input/holdings';
import { readHoldings } from '../../book/input/read-holdings';
import { listOf } from '../../input/typed-value';
import { parseName, readName, readSettings } from '../functions/arguments';
import { rangeSource, TABLE_OPTIONS } from '../functions/table-range';
import { checkSameEngine } from '../runtime/same-engine';
import type { Analytic } from './analytic';

const TOTALS = ['portfolio_var', 'expected_shortfall', 'sum_of_vars', 'standard_error'] as const;
const OUTPUTS = [...TOTALS, 'contributions', 'warnings'] as const;

export const portfolioVarOfRange: Analytic = ([range, typedOutput, options], background) => {
  const typed = readName('output', typedOutput) ?? 'portfolio_var';
  const output = parseName('output', typed, OUTPUTS, `Use ${listOf(OUTPUTS)}.`);
  const settings = readSettings(options, background.assumptions, ['grid', ...TABLE_OPTIONS]);
  const schema = holdingsSchema(settings, background.pools);
  const { holdings, notices, doubts } = readHoldings(
    rangeSource('holdings', range, options),
    schema,
  );
  if (output === 'warnings') return [[[...notices, ...doubts].join('\n')]];

  checkSameEngine(background, settings.assumptions.model);
  const risk = holdingsRisk(holdings);
  if (output !== 'contributions') return [[risk[output]]];
  return [
    ['holding', 'own_var', 'contribution'],
    ...risk.holdings.map(({ name, own_var, contribution }) => [name, own_var, contribution]),
    ['Total', risk.sum_of_vars, risk.portfolio_var],
  ];
};
