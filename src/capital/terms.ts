/** What the regulations need to know of a tranche, and what they make of it. */
import type { Rating } from '../credit/ratings';
import type { Tranche } from '../credit/tranche';

export type TrancheRating = Rating | 'below CCC-' | 'unrated';

/** A null was not given. docs/guides/solvency.md says which of those have a default. */
export interface RegulatoryTerms {
  /** The tranche's own external rating, not its pool's. */
  readonly tranche_rating: TrancheRating | null;
  readonly senior: boolean | null;
  readonly sts: boolean | null;
  readonly resecuritisation: boolean | null;
  readonly retail: boolean | null;
  readonly k_sa: number | null;
  readonly delinquent: number | null;
  readonly k_irb: number | null;
  readonly pool_lgd: number | null;
  readonly effective_loans: number | null;
}

/** The same with the tranche, and with the defaults filled in. */
export interface Securitisation extends Tranche {
  readonly rating: TrancheRating | null;
  readonly senior: boolean;
  readonly sts: boolean;
  readonly resecuritisation: boolean;
  readonly retail: boolean;
  /** Years of spread duration. */
  readonly duration: number;
  readonly kSa: number | null;
  readonly delinquent: number;
  /** With expected loss. */
  readonly kIrb: number;
  readonly lgd: number;
  readonly effectiveLoans: number;
}

/** A fraction of the exposure, or what is lacking for one. */
export type Charge =
  | { readonly charge: number; readonly unverified: readonly string[] }
  | { readonly charge: null; readonly reason: string };

/** Why a figure deserves less trust. */
export interface Marks {
  readonly unverified: readonly string[];
  /** The as-of date is past its constants' validity. */
  readonly expired: boolean;
}

export const NEEDS_RATING: Charge = {
  charge: null,
  reason: "needs tranche-rating, the tranche's own rating or NR",
};
export const UNRATED: Charge = { charge: null, reason: 'does not apply to an unrated tranche' };

/** Basel's capital is 8% of the risk-weighted exposure. */
export const CAPITAL_RATIO = 0.08;
export const FULL_WEIGHT = 1250;

export function chargeAtWeight(percent: number): Charge {
  return { charge: (CAPITAL_RATIO * percent) / 100, unverified: [] };
}
