import { analysePrice, type PriceResult } from '../pricing/analyse-price';
import { CONTRACT_OPTIONS, CONVENTION_OPTIONS } from '../pricing/input/pricing-options';
import { inLibraryTerms } from './errors';
import type { Typed } from './options';
import { type PricedPool, type PricedPoolOptions, pricingInputFrom } from './priced-pool';

export type { PriceResult };

export interface PricedTranche extends PricedPool {
  readonly attach: Typed;
  readonly detach: Typed;
}

const ASSUMPTIONS = ['rate', 'coupon'] as const;
const OPTIONS = { ...CONVENTION_OPTIONS, ...CONTRACT_OPTIONS };

/** The flags of `tranchevar price`, with underscores. */
export type PriceOptions = PricedPoolOptions & {
  readonly [Name in (typeof ASSUMPTIONS)[number] | keyof typeof OPTIONS]?: Typed;
} & {
  /** Adds the sensitivities, which take several times as long as the price. */
  readonly greeks?: boolean;
};

/**
 * A tranche's fair spread, upfront, legs and expected loss, as `tranchevar price --json` prints
 * them. The pool is a rating, a CDS spread, a hazard rate, a PD or a loan tape.
 *
 * @example
 * ```js
 * import { tranchePrice } from 'tranchevar';
 *
 * const price = await tranchePrice(
 *   { hazard: '1%', maturity: 5, attach: '3%', detach: '6%' },
 *   { loans: 100, recovery: '40%', correlation: '30%', rate: '5%' },
 * );
 * price.fair_spread_bp; // => 474.12
 * ```
 */
export function tranchePrice(
  tranche: PricedTranche,
  options: PriceOptions = {},
): Promise<PriceResult> {
  return inLibraryTerms(() => {
    const input = pricingInputFrom(tranche, options, {
      fields: ['attach', 'detach'],
      assumptions: ASSUMPTIONS,
      options: ['greeks', ...Object.keys(OPTIONS)],
    });
    const { attach, detach } = tranche;
    return analysePrice(input, { attach, detach, greeks: options.greeks === true });
  });
}
