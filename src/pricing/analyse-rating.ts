/** A tranche's indicative rating, for the command and the formula. */
import { unitsOf } from '../credit/figure';
import type { TableSource } from '../input/table/source';
import { readDefaultCurves } from './input/default-curves';
import { parseAttachment, parsePricing, type PricingInput } from './input/pricing';
import { PRICE_FIGURES, RATING_FIGURES } from './outputs';
import { maturityOf } from './price';
import { type Provenance, provenanceOf } from './provenance';
import { type RatingMeasures, ratingMeasures, SHIPPED_CURVES } from './rating-measures';

export interface RatingResult extends Provenance, RatingMeasures {
  readonly attach: number;
  /** What the rating is worth, and where its limits are from. */
  readonly basis: string;
  readonly units: Readonly<Record<string, string>>;
}

const SHIPPED_SOURCE = "S&P's default curves for corporate assets, not for tranches";

/** `ownCurves` replace the shipped default curves. */
export function analyseRating(
  input: PricingInput,
  typedAttach: unknown,
  ownCurves?: TableSource,
): RatingResult {
  const attach = parseAttachment(typedAttach);
  const { curves, notices } = ownCurves
    ? readDefaultCurves(ownCurves)
    : { curves: SHIPPED_CURVES, notices: [] };
  const setup = parsePricing(input);
  const measures = ratingMeasures(setup.pool, attach, maturityOf(setup), curves);
  return {
    attach,
    ...provenanceOf(setup),
    ...measures,
    warnings: [...measures.warnings, ...notices, ...setup.notices],
    basis: `Indicative, and no agency's rating. The limits are from ${ownCurves?.name ?? SHIPPED_SOURCE}.`,
    units: unitsOf({ tranche_pd: PRICE_FIGURES.tranche_pd }, RATING_FIGURES),
  };
}
