/** An LH++ deal from its options. */
import { ASSUMPTIONS, optionName } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import { describeRange, type Quantity } from '../../credit/quantity';
import { MATURITY, POOL_SHARE } from '../../credit/tranche';
import { CRITERIA, type LhPlusPlusDeal } from '../lh-plus-plus/analysis';
import type { Slice } from '../tranche-losses';
import { parseQuantity } from '../../input/numbers';
import { CORRELATION } from './pricing';
import type { LH_PLUS_PLUS_OPTIONS, Typed } from './pricing-options';
import { parseSlice } from '../../input/query';
import { parseChoice } from '../../input/typed-value';

const fraction = (min: number, max: number): Quantity => ({ unit: 'fraction', min, max });
const [PD, RECOVERY, DEBT] = [fraction(1e-8, 0.9999), fraction(0, 0.99), fraction(0.01, 0.999)];

export function parseLhPlusPlus(typed: Typed): {
  deal: LhPlusPlusDeal;
  slice: Slice | null;
  maxAttach: number | null;
} {
  type Name = keyof typeof LH_PLUS_PLUS_OPTIONS;
  const read = (name: Name, quantity: Quantity, usual?: number): number => {
    const value = typed(name) ?? usual;
    if (value !== undefined) return parseQuantity(optionName(name), value, quantity);
    throw new InputError(`${optionName(name)} is missing.`, `Give ${describeRange(quantity)}.`);
  };
  const needs = (needed: Name, isMet: boolean, names: readonly Name[]): void => {
    const stray = isMet ? undefined : names.find((name) => typed(name) !== undefined);
    if (stray)
      throw new InputError(
        `${optionName(stray)} means nothing without ${optionName(needed)}.`,
        'Give that too, or leave it out.',
      );
  };
  const count = read('large_loans', { unit: 'count', min: 0, max: 100 }, 0);
  const [hasBanks, hasSlice] = ['bank_exposure', 'attach'].map((name) => typed(name) !== undefined);
  needs('large_loans', count > 0, ['large_weight', 'max_attach']);
  needs('large_loans', count > 0 || hasBanks, ['large_pd', 'large_correlation', 'large_recovery']);
  needs('bank_exposure', hasBanks, ['bank_debt', 'borrower_debt']);
  needs('attach', hasSlice, ['detach']);

  const granular = {
    pd: read('cumulative_pd', PD),
    correlation: read('correlation', CORRELATION),
    recovery: read('recovery', RECOVERY),
  };
  return {
    deal: {
      granular,
      large: {
        pd: read('large_pd', PD, granular.pd),
        correlation: read('large_correlation', CORRELATION, granular.correlation),
        recovery: read('large_recovery', RECOVERY, granular.recovery),
      },
      count,
      weight: count && read('large_weight', POOL_SHARE),
      maturity: read('maturity', MATURITY),
      rate: read('rate', ASSUMPTIONS.rate.quantity as Quantity, 0),
      banks: hasBanks
        ? {
            exposure: read('bank_exposure', fraction(0, 0.2)),
            bankDebt: read('bank_debt', DEBT, 0.9),
            borrowerDebt: read('borrower_debt', DEBT, 0.9),
          }
        : null,
      targetPd: read('target_pd', PD, 0.007),
      criterion: parseChoice('criterion', typed('criterion') ?? CRITERIA[0], CRITERIA),
    },
    slice: hasSlice ? parseSlice({ attach: typed('attach'), detach: typed('detach') ?? 1 }) : null,
    maxAttach: typed('max_attach') === undefined ? null : read('max_attach', POOL_SHARE),
  };
}
