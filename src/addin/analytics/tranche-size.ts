/** TRANCHESIZE(pool, maturity, target, [output], [options]) */
import { InputError } from '../../credit/input-error';
import { SIZE_FIGURES, SIZED_TRANCHE_FIGURES } from '../../structuring/outputs';
import { analyseSizing } from '../../structuring/analyse-sizing';
import { VAR_SIZING_OPTIONS } from '../../structuring/input/structuring-options';
import { parseChoice } from '../../input/typed-value';
import { mayBeBlank, optionValue } from '../functions/arguments';
import { broadcast, checkCell } from '../functions/ranges';
import type { Analytic } from './analytic';
import { chooseOutput, outputCells, type OutputMenu } from './named-outputs';
import { readPricingArguments } from './pricing-arguments';

const TARGETS = { 'expected-loss': 'target_el', 'hit-probability': 'target_pd', var: 'target_var' };
const OPTIONS = ['max_attach', ...Object.keys(VAR_SIZING_OPTIONS)];

const { attach, leverage, pool_pd } = SIZE_FIGURES;
const { el, pd } = SIZED_TRANCHE_FIGURES;
const MENU: OutputMenu = {
  figures: { attach, leverage, senior_el: el, senior_pd: pd, junior_el: el, pool_pd },
  texts: ['warnings'],
  usual: 'attach',
};

export const trancheSize: Analytic = (
  [pool, maturity, target, typedOutput, options],
  background,
) => {
  const output = chooseOutput(typedOutput, MENU);
  const { inputFor, typed } = readPricingArguments(pool, options, background, [
    'criterion',
    ...OPTIONS,
  ]);
  const criteria = Object.keys(TARGETS) as (keyof typeof TARGETS)[];
  const targetName =
    TARGETS[parseChoice('criterion', optionValue(options, 'criterion') ?? criteria[0], criteria)];
  return outputCells(broadcast({ maturity, target }), output, MENU, (cells) => {
    if (mayBeBlank(checkCell('target', cells.target)))
      throw new InputError('target is blank or 0.', 'Give one such as 0.072%.');
    const sized = analyseSizing({
      ...inputFor(cells.maturity),
      // Here the criterion only says which target the argument is.
      typed: (name) =>
        name === targetName ? cells.target : name === 'criterion' ? undefined : typed(name),
    });
    const [senior, junior] = [sized.tranches.at(-1), sized.tranches.at(-2)];
    return { ...sized, senior_el: senior?.el, senior_pd: senior?.pd, junior_el: junior?.el };
  });
};
