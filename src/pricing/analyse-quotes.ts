/** The correlations that tranche quotes imply, for the command and the formula. */
import { advice } from '../credit/advice';
import { UNIT_MEANINGS } from '../credit/figure';
import { InputError } from '../credit/input-error';
import { formatQuantity } from '../credit/quantity';
import { formatSlice } from '../risk/format';
import { baseCorrelations, compoundCorrelations } from './calibration';
import { parsePricing, type PricingInput } from './input/pricing';
import { SOLVED_FOR } from './input/pricing-options';
import type { QuoteReader } from './input/quotes/read-quotes';
import { mention } from './input/typed-options';
import { maturityOf } from './price';
import { type DiscountRate, type Provenance, provenanceOf, rateOf } from './provenance';
import type { Slice } from './tranche-losses';

export interface CalibratedTranche extends Slice {
  readonly upfront: number;
  readonly spread_bp: number;
  readonly compound_correlations: readonly number[];
  readonly base_correlation: number | null;
  /** Why it has no base correlation, or what is wrong with it. */
  readonly notes: readonly string[];
}

export interface CalibrationResult extends Omit<Provenance, 'correlation'> {
  readonly rate: DiscountRate;
  /** By rising attachment. */
  readonly tranches: readonly CalibratedTranche[];
  /** As the option base-correlation takes it. */
  readonly base_correlation_curve: string;
  /** How the tables were read. */
  readonly notices: readonly string[];
  /** Every tranche's notes, then the notices. */
  readonly warnings: readonly string[];
  readonly units: Readonly<Record<string, string>>;
}

const UNITS = {
  spread_bp: UNIT_MEANINGS.bp,
  upfront: UNIT_MEANINGS.tranche,
  compound_correlations: 'asset correlations, as fractions',
  base_correlation: 'asset correlation, as a fraction',
};

export function analyseQuotes(input: PricingInput, readQuotes: QuoteReader): CalibrationResult {
  const solved = SOLVED_FOR.find((name) => input.typed(name) !== undefined);
  if (solved) {
    throw new InputError(
      'calibration solves for the correlation.',
      advice`Leave out ${mention(solved)}.`,
    );
  }
  const setup = parsePricing(input);
  const { quotes, notices: ofQuotes } = readQuotes(maturityOf(setup));
  const base = baseCorrelations(setup, quotes);
  const tranches = quotes.map((quote, k) => ({
    attach: quote.attach,
    detach: quote.detach,
    upfront: quote.upfront,
    spread_bp: Number((10_000 * quote.spread).toPrecision(12)),
    compound_correlations: compoundCorrelations(setup, quote),
    base_correlation: base[k].correlation,
    notes: base[k].notes,
  }));
  const curve = base.flatMap(({ detach, correlation }) =>
    correlation === null ? [] : `${formatQuantity(detach, 'fraction')}=${correlation.toFixed(8)}`,
  );
  const notices = [...ofQuotes, ...setup.notices];
  const provenance: Omit<Provenance, 'correlation'> & { correlation?: unknown } =
    provenanceOf(setup);
  delete provenance.correlation;
  return {
    ...provenance,
    rate: rateOf(setup),
    tranches,
    base_correlation_curve: curve.join(', '),
    notices,
    warnings: [
      ...tranches.flatMap((each) => each.notes.map((note) => `${formatSlice(each)}: ${note}`)),
      ...notices,
    ],
    units: UNITS,
  };
}
