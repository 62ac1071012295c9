/** A book's figures. Money is in the book's currency; a note's rates are fractions of its current par. */
import type { Assumptions } from '../credit/assumptions';
import type { Model } from '../credit/models';
import type { StressReturn } from '../risk/models/market/stress-returns';
import type { Rates } from './input/currencies';
import type { Book, LeftOut } from './input/read-book';
import type { Note, Term } from './note';

export interface HoldingResult extends Omit<Note, 'life' | 'pool'> {
  readonly value: number;
  /** The note's life in years, which is the model's maturity. */
  readonly maturity: number;
  readonly pool: string;
  /** The margin that was used: the note's own, or else the model's. */
  readonly coupon_bp: number | null;
  readonly final_var_97_1y: number;
  readonly expected_return_1y: number | null;
  /** In money, as are the next two. */
  readonly var: number;
  readonly expected_return: number;
  /** The note's mean loss given that the book is at its VaR. These sum to that VaR. */
  readonly contribution: number;
}

export interface PortfolioResult {
  readonly notional: number;
  readonly value: number;
  readonly portfolio_var: number;
  readonly expected_shortfall: number;
  readonly expected_return: number;
  readonly sum_of_vars: number;
  readonly standard_error: number;
  readonly other_models: Partial<Record<Model, number>>;
  /** The name of the stress with the lowest return. */
  readonly worst_stress: string;
}

/** The return and its four terms, in money. */
export interface StressResult extends StressReturn {
  readonly default_rate: number;
  readonly premium_multiple: number;
  /** In row order. */
  readonly holdings: readonly (Pick<Note, 'row' | 'id' | 'name'> & StressReturn)[];
}

/** The notes that rest on something assumed, and their share of the book's VaR. */
export interface Reliance {
  readonly notes: number;
  readonly share_of_var: number;
}

export interface BookResult {
  readonly as_of: string;
  readonly currency: string | null;
  readonly model: Model;
  readonly confidence: number;
  readonly horizon: number;
  readonly portfolio: PortfolioResult;
  /** For any term at all, and for each term that some note lacks. */
  readonly assumed: Reliance & { readonly terms: Partial<Record<Term, Reliance>> };
  readonly holdings: readonly HoldingResult[];
  readonly stresses: Readonly<Record<string, StressResult>>;
  readonly left_out: readonly LeftOut[];
  /** Each could change the answer. */
  readonly warnings: readonly string[];
  /** How the tables were read. */
  readonly remarks: readonly string[];
  readonly columns: Book['columns'];
  readonly fx: Rates;
  readonly base_rates: Rates;
  readonly engine_version: string;
  readonly assumptions: Assumptions;
}
