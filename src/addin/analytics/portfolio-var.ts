/** PORTFOLIOVAR(holdings, [output], [options]) */
import { holdingsRisk } from '../../book/holdings-risk';
import { holdingsSchema } from '../../book/input/holdings';
import { readHoldings } from '../../book/input/read-holdings';
import { InputError } from '../../credit/input-error';
import { listOf } from '../../input/typed-value';
import {
  optionValue,
  optionValues,
  parseName,
  readName,
  readSettings,
} from '../functions/arguments';
import { rangeSource, TABLE_OPTIONS } from '../functions/table-range';
import { checkSameEngine } from '../runtime/same-engine';
import type { Analytic } from './analytic';

const TOTALS = ['portfolio_var', 'expected_shortfall', 'sum_of_vars', 'standard_error'] as const;
const OUTPUTS = [...TOTALS, 'contributions', 'warnings'] as const;
const OWN_OPTIONS = ['grid', 'currency', 'fx', ...TABLE_OPTIONS];

export const portfolioVarOfRange: Analytic = ([range, typedOutput, options], background) => {
  const typed = readName('output', typedOutput) ?? 'portfolio_var';
  const output = parseName('output', typed, OUTPUTS, `Use ${listOf(OUTPUTS)}.`);
  const settings = readSettings(options, background.assumptions, OWN_OPTIONS);
  const schema = holdingsSchema(settings, background.pools);
  const { holdings, notices, doubts, omissions } = readHoldings(
    rangeSource('holdings', range, options),
    schema,
    { currency: optionValue(options, 'currency'), fx: optionValues(options, 'fx') },
  );
  if (output === 'warnings') return [[[...doubts, ...omissions, ...notices].join('\n')]];
  // The command line only warns of these, but a cell's warnings may never be looked at.
  if (omissions.length > 0) throw new InputError(omissions.join('\n'));

  checkSameEngine(background, settings.assumptions.model);
  const risk = holdingsRisk(holdings);
  if (output !== 'contributions') return [[risk[output]]];
  return [
    ['holding', 'own_var', 'contribution'],
    ...risk.holdings.map(({ name, own_var, contribution }) => [name, own_var, contribution]),
    ['Total', risk.sum_of_vars, risk.portfolio_var],
  ];
};
