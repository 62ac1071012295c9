/** An LH++ deal from its options. */
import { ASSUMPTIONS } from '../../credit/assumptions';
import type { Quantity } from '../../credit/quantity';
import { MATURITY, POOL_SHARE } from '../../credit/tranche';
import { CRITERIA, type LhPlusPlusDeal } from '../lh-plus-plus/analysis';
import type { Slice } from '../tranche-losses';
import { CORRELATION } from './pricing';
import type { LH_PLUS_PLUS_OPTIONS, Typed } from './pricing-options';
import { fraction, readOption, refuseWithout } from './typed-options';
import { parseSlice } from '../../input/query';
import { parseChoice } from '../../input/typed-value';

const [PD, RECOVERY, DEBT] = [fraction(1e-8, 0.9999), fraction(0, 0.99), fraction(0.01, 0.999)];

export function parseLhPlusPlus(typed: Typed): {
  deal: LhPlusPlusDeal;
  slice: Slice | null;
  maxAttach: number | null;
} {
  type Name = keyof typeof LH_PLUS_PLUS_OPTIONS;
  const read = (name: Name, quantity: Quantity, usual?: number): number =>
    readOption(typed, name, quantity, usual);
  const count = read('large_loans', { unit: 'count', min: 0, max: 100 }, 0);
  const [hasBanks, hasSlice] = ['bank_exposure', 'attach'].map((name) => typed(name) !== undefined);
  refuseWithout(typed, 'large_loans', ['large_weight', 'max_attach'], count > 0);
  refuseWithout(
    typed,
    'large_loans',
    ['large_pd', 'large_correlation', 'large_recovery'],
    count > 0 || hasBanks,
  );
  refuseWithout(typed, 'bank_exposure', ['bank_debt', 'borrower_debt']);
  refuseWithout(typed, 'attach', ['detach']);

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
