/** How much ratings overstate a securitisation's tranches, from its options. */
import { UNIT_MEANINGS, unitsOf } from '../credit/figure';
import { MISPRICING_FIGURES } from './outputs';
import type { Typed } from '../pricing/input/pricing-options';
import { parseSecuritisation } from './input/mispricing';
import { type MispricedTranche, mispricing, type Securitisation } from './mispricing';

export interface MispricingResult extends ReturnType<typeof mispricing> {
  readonly rated_by: Securitisation['ratedBy'];
  /** In years. */
  readonly maturity: number;
  /** How many are pooled; null where one firm's own assets are tranched. */
  readonly bonds: number | null;
  readonly warnings: readonly string[];
  readonly units: Readonly<Record<string, string>>;
}

export function analyseMispricing(typed: Typed): MispricingResult {
  const deal = parseSecuritisation(typed);
  const result = mispricing(deal);
  return {
    rated_by: deal.ratedBy,
    maturity: deal.maturity,
    bonds: deal.bonds?.count ?? null,
    ...result,
    warnings: result.tranches.flatMap(warningsOf),
    units: {
      ...unitsOf(MISPRICING_FIGURES),
      total_gain: UNIT_MEANINGS.money,
      equity_value: UNIT_MEANINGS.money,
    },
  };
}

function warningsOf({ rating, attainable, meets_target }: MispricedTranche): string[] {
  if (!attainable) {
    return [
      `${rating}: rating unattainable. Even the thinnest tranche below the senior ones would miss its limit.`,
    ];
  }
  return meets_target
    ? []
    : [`${rating}: at this face it misses the rating's limit, but is still priced as ${rating}.`];
}
