/** DEALRISK(terms, loans, tranches, [rules], [output], [options]) */
import { InputError } from '../../credit/input-error';
import { analyseDeal } from '../../deals/analyse-deal';
import { attachDetachRequests } from '../../deals/attach-detach';
import { DEAL_TRANCHE_FIGURES } from '../../deals/outputs';
import { checkDealFile, toDeal } from '../../deals/input/deal';
import { optionKey } from '../../input/options';
import { optionEntries, parseName, readName, readSettings } from '../functions/arguments';
import { checkSameEngine } from '../runtime/same-engine';
import type { Analytic } from './analytic';
import { dealContent } from './deal-ranges';

const FIGURES = Object.keys(DEAL_TRANCHE_FIGURES) as (keyof typeof DEAL_TRANCHE_FIGURES)[];
const OUTPUTS = ['all', 'standard_errors', 'warnings', 'implied_rating', ...FIGURES] as const;
const FROM_ONE_YEAR_MODEL: readonly string[] = [
  'all',
  'standard_errors',
  'attach_detach_var_97_1y',
];
const NEED_NESTING = [...FROM_ONE_YEAR_MODEL, 'var_97_1y', 'var_bias'];
const OPTIONS = ['grid', 'config', 'pd', 'spread_volatility', 'confidence'];

export const dealRisk: Analytic = (
  [terms, loans, tranches, rules, typedOutput, options],
  background,
) => {
  const output = parseName(
    'output',
    readName('output', typedOutput) ?? 'all',
    OUTPUTS,
    'Leave it out to see every name.',
  );
  const stray = optionEntries(options).find(([name]) => !OPTIONS.includes(optionKey(name)));
  if (stray)
    throw new InputError(
      `DEALRISK has no option ${stray[0].trim()}.`,
      "A deal's own settings go in its terms.",
    );
  const { assumptions } = readSettings(options, background.assumptions, ['grid']);
  const file = checkDealFile(dealContent(terms, loans, tranches, rules));
  if (file.collateral.tape !== undefined)
    throw new InputError('A formula cannot read collateral.tape.', 'Put the loans in their range.');

  const deal = toDeal(file, assumptions);
  if (FROM_ONE_YEAR_MODEL.includes(output)) {
    for (const request of attachDetachRequests(deal, assumptions))
      checkSameEngine(background, request.assumptions.model);
  }
  const result = analyseDeal({ deal, assumptions, var: NEED_NESTING.includes(output) }).report;
  const row = (
    of: (tranche: (typeof result.tranches)[number]) => number | string | null | undefined,
  ): (number | string)[] => result.tranches.map((each) => of(each) ?? 'n/a');
  const heading = ['tranche', ...row(({ name }) => name)];
  switch (output) {
    case 'warnings':
      return [[result.warnings.join('\n')]];
    case 'all':
      return [
        heading,
        ...(['implied_rating', ...FIGURES] as const).map((name) => [
          name,
          ...row((each) => each[name]),
        ]),
        ['warnings', result.warnings.join('\n'), ...result.tranches.slice(1).map(() => '')],
      ];
    case 'standard_errors':
      return [
        heading,
        ...FIGURES.map((name) => [name, ...row((each) => each.standard_errors[name])]),
      ];
    default:
      return row((each) => each[output]).map((cell) => [cell]);
  }
};
