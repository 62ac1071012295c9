/** What moved a book's figures since an earlier run. */
import type { AssumptionName } from '../../credit/assumptions';

/** In the order in which they are applied, which is that of the bridge. */
export const CAUSES = ['trades', 'ageing', 'prices', 'terms', 'fx', 'assumptions'] as const;
export type Cause = (typeof CAUSES)[number];

export const CAUSE_LABELS: Readonly<Record<Cause, string>> = {
  trades: 'Trades',
  ageing: 'Ageing and paydowns',
  prices: 'Prices and margins',
  terms: 'Terms',
  fx: 'Exchange rates',
  assumptions: 'Assumptions',
};

/** In the book's currency. The effects sum to `current` less `previous`. */
export interface Bridge {
  readonly previous: number;
  readonly effects: Readonly<Record<Cause, number>>;
  readonly current: number;
}

/** A note whose amount has changed. Amounts are current par, in the note's own currency. */
export interface AmountChange {
  readonly id: string | null;
  readonly name: string;
  readonly currency: string | null;
  readonly from: number;
  readonly to: number;
}

export type ChangedTerm = 'rating' | 'attach' | 'detach' | 'life' | 'pool' | 'deal';

export interface BookChange {
  readonly previous_as_of: string;
  readonly value: Bridge;
  readonly portfolio_var: Bridge;
  readonly expected_return: Bridge;
  readonly bought: readonly AmountChange[];
  readonly sold: readonly AmountChange[];
  /** Bought or sold in part. Any paydown then starts from `to`. */
  readonly resized: readonly AmountChange[];
  /** Repaid, in part or whole, which is ageing and no trade. */
  readonly paid_down: readonly AmountChange[];
  readonly changed_terms: readonly {
    readonly id: string | null;
    readonly name: string;
    readonly terms: readonly ChangedTerm[];
  }[];
  /** `revision` is that of the model's engine. */
  readonly changed_assumptions: readonly (AssumptionName | 'revision')[];
  /** Doubtful matches, and all else that could put an effect under the wrong cause. */
  readonly warnings: readonly string[];
}
