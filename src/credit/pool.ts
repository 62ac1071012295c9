import type { Assumptions } from './assumptions';
import { assetCorrelation } from './correlation';
import { arrangeLoans, type Loan, type LoanPool } from './loan-pool';
import { formatQuantity } from './quantity';
import { notchOfFactor } from './rating-factors';
import {
  type CreditQuality,
  qualityOfNotch,
  qualityOfPd,
  qualityOfRating,
  type Rating,
} from './ratings';

export type EqualPool =
  | { readonly kind: 'rating'; readonly rating: Rating }
  | { readonly kind: 'pd'; readonly pd: number }
  | { readonly kind: 'warf'; readonly warf: number };

export interface RatingMix {
  readonly kind: 'mix';
  /** Best rating first, each once. The shares are positive and sum to 1. */
  readonly parts: readonly { readonly rating: Rating; readonly share: number }[];
}

export type UnequalPool = RatingMix | LoanPool;

/** A pool as the user describes it. The assumptions fill in the rest. A name is only a label. */
export type Pool = (EqualPool | UnequalPool) & { readonly name?: string };
export type NamedPool = Pool & { readonly name: string };

export function isUnequal(pool: Pool): pool is UnequalPool {
  return pool.kind === 'mix' || pool.kind === 'loans';
}

export interface EqualLoans extends CreditQuality {
  readonly count: number;
  readonly correlation: number;
}

export function equalLoans(pool: EqualPool, assumptions: Assumptions): EqualLoans {
  const quality = qualityOfPool(pool, assumptions);
  return {
    ...quality,
    count: assumptions.loans,
    correlation: assetCorrelation(assumptions.correlation, quality.pd, assumptions.firm_sales),
  };
}

function qualityOfPool(pool: EqualPool, assumptions: Assumptions): CreditQuality {
  switch (pool.kind) {
    case 'rating':
      return qualityOfRating(pool.rating, assumptions);
    case 'pd':
      return qualityOfPd(pool.pd, assumptions);
    case 'warf':
      return qualityOfNotch(notchOfFactor(pool.warf), assumptions);
  }
}

/** Each rating gets its share of `count` loans, rounded but at least one, and keeps its notional. */
export function loansOfMix({ parts }: RatingMix, count: number): Loan[] {
  const plain = {
    obligor: null,
    sector: null,
    recovery: null,
    correlation: null,
    firm_sales: null,
  };
  return parts.flatMap(({ rating, share }) => {
    const length = Math.max(1, Math.round(share * count));
    return Array.from({ length }, () => ({ ...plain, credit: rating, notional: share / length }));
  });
}

export function asLoanPool(pool: UnequalPool, assumptions: Assumptions): LoanPool {
  return pool.kind === 'mix' ? arrangeLoans(loansOfMix(pool, assumptions.loans)).pool : pool;
}

export function poolLabel(pool: Pool): string {
  return pool.name ?? describePool(pool);
}

/** Equal for equal pools, whatever their names. */
export function poolKey(pool: Pool): string {
  return pool.kind === 'loans' ? pool.digest : describePool(pool);
}

function describePool(pool: Pool): string {
  switch (pool.kind) {
    case 'rating':
      return pool.rating;
    case 'pd':
      return formatQuantity(pool.pd, 'fraction');
    case 'warf':
      return `WARF ${pool.warf}`;
    case 'mix':
      return pool.parts
        .map((part) => `${part.rating} ${formatQuantity(part.share, 'fraction')}`)
        .join(', ');
    case 'loans':
      return `${pool.obligors.length} obligors`;
  }
}
