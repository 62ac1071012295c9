/** An LH++ deal's price and optimal structure, from its options. */
import { unitsOf } from '../credit/figure';
import { parseLhPlusPlus } from './input/lh-plus-plus';
import type { Typed } from './input/pricing-options';
import { lhPlusPlusFigures, optimalWeight } from './lh-plus-plus/analysis';
import { LH_PLUS_PLUS_FIGURES, type LhPlusPlusFigures } from './outputs';

export interface LhPlusPlusResult extends LhPlusPlusFigures {
  /** In years. */
  readonly maturity: number;
  readonly large_loans: number;
  readonly bank_adjustment: boolean;
  readonly warnings: readonly string[];
  readonly units: Readonly<Record<string, string>>;
}

export function analyseLhPlusPlus(typed: Typed): LhPlusPlusResult {
  const { deal, slice, maxAttach } = parseLhPlusPlus(typed);
  const figures = lhPlusPlusFigures(deal, slice);
  const optimal_weight = maxAttach === null ? null : optimalWeight(deal, maxAttach);
  return {
    ...figures,
    optimal_weight,
    maturity: deal.maturity,
    large_loans: deal.count,
    bank_adjustment: deal.banks !== null,
    warnings: [
      ...(figures.optimal_attach === null ? ['No senior tranche meets the target.'] : []),
      ...(maxAttach !== null && optimal_weight === null
        ? ['Infeasible: at no weight does the senior tranche attach within max-attach.']
        : []),
    ],
    units: unitsOf(LH_PLUS_PLUS_FIGURES),
  };
}
