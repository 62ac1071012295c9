/** A book before and after proposed trades. Money is in the book's currency. */
import type { Term } from '../note';

export interface BookFigures {
  readonly value: number;
  readonly portfolio_var: number;
  readonly expected_shortfall: number;
  readonly expected_return: number;
  /** The book's return in each stress, by name: negative for a loss. */
  readonly stresses: Readonly<Record<string, number>>;
}

export interface TradeResult {
  /** In the table of trades. */
  readonly row: number;
  readonly id: string | null;
  readonly name: string;
  /** Whether the book already holds the note. */
  readonly held: boolean;
  /** Current par, and its value. Both are negative for a sale. */
  readonly notional: number;
  readonly value: number;
  readonly assumed: readonly Term[];
}

export interface WhatIf {
  readonly before: BookFigures;
  readonly after: BookFigures;
  readonly trades: readonly TradeResult[];
  /** Each could change `after`. */
  readonly warnings: readonly string[];
}
