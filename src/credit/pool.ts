import type { Assumptions } from './assumptions';
import { assetCorrelation } from './correlation';
import { formatQuantity } from './quantity';
import { type CreditQuality, qualityOfPd, qualityOfRating, type Rating } from './ratings';

/** A pool as the user describes it. The assumptions fill in the rest. */
export type Pool =
  | { readonly kind: 'rating'; readonly rating: Rating }
  | { readonly kind: 'pd'; readonly pd: number };

export interface EqualLoans extends CreditQuality {
  readonly count: number;
  readonly correlation: number;
}

export function equalLoans(pool: Pool, assumptions: Assumptions): EqualLoans {
  const quality =
    pool.kind === 'rating'
      ? qualityOfRating(pool.rating, assumptions)
      : qualityOfPd(pool.pd, assumptions);
  return {
    ...quality,
    count: assumptions.loans,
    correlation: assetCorrelation(assumptions.correlation, quality.pd, assumptions.firm_sales),
  };
}

export function poolLabel(pool: Pool): string {
  return pool.kind === 'rating' ? pool.rating : formatQuantity(pool.pd, 'fraction');
}
