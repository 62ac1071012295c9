/** A tranche's price and sensitivities, for the command, the formulas and the library. */
import { advice, option } from '../credit/advice';
import { unitsOf } from '../credit/figure';
import { InputError } from '../credit/input-error';
import { parseSlice, type TypedArguments } from '../input/query';
import { type Greeks, trancheGreeks } from './greeks';
import { parseDefaults, parsePricing, type PricingInput } from './input/pricing';
import { refuseWithout } from './input/typed-options';
import { GREEK_FIGURES, NAME_FIGURES, PRICE_FIGURES, type PriceFigures } from './outputs';
import { priceTranche } from './price';
import { type DiscountRate, type Provenance, provenanceOf, rateOf } from './provenance';
import type { Slice } from './tranche-losses';

export interface PriceRequest extends Pick<TypedArguments, 'attach' | 'detach'> {
  readonly greeks?: boolean;
  /** For a caller that has no room for the warning beside its numbers. */
  readonly refusesArbitrage?: boolean;
}

export interface PriceResult extends Slice, Provenance, PriceFigures {
  readonly notional: number;
  readonly rate: DiscountRate;
  readonly warnings: readonly string[];
  /** Only on request. */
  readonly greeks?: Greeks;
  readonly units: Readonly<Record<string, string>>;
}

export function analysePrice(input: PricingInput, request: PriceRequest): PriceResult {
  const { greeks = false, refusesArbitrage } = request;
  const slice = parseSlice(request);
  refuseWithout(input.typed, 'greeks', ['defaults'], greeks);
  const setup = parsePricing(input);
  const { arbitrage, warnings, ...price } = priceTranche(setup, slice);
  if (arbitrage !== null && refusesArbitrage) {
    throw new InputError(
      arbitrage,
      advice`Add the option ${option('arbitrage', 'accept')} to price it anyway.`,
    );
  }
  return {
    ...slice,
    notional: setup.notional,
    ...provenanceOf(setup),
    rate: rateOf(setup),
    ...price,
    warnings: [...warnings, ...setup.notices],
    ...(greeks && { greeks: trancheGreeks(setup, slice, parseDefaults(input.typed, setup)) }),
    units: unitsOf(PRICE_FIGURES, ...(greeks ? [NAME_FIGURES, GREEK_FIGURES] : [])),
  };
}
