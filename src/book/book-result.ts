/** A book's figures. Money is in the book's currency; a note's rates are fractions of its current par. */
import type { Assumptions } from '../credit/assumptions';
import type { Model } from '../credit/models';
import type { Pool } from '../credit/pool';
import type { Rates } from '../input/currencies';
import type { BookChange } from './change/change-result';
import type { Book, LeftOut } from './input/read-book';
import type { Note, Term } from './note';
import type { BookDistribution } from './portfolio-detail';
import type { ReverseStress, StressMap, StressResult } from './stresses/results';
import type { WhatIf } from './what-if/what-if-result';

export const BOOK_FORMAT = 'tranchevar-book';
/** It rises only if a field goes or changes its meaning. Fields may be added without it. */
export const BOOK_FORMAT_VERSION = 1;

export interface HoldingResult extends Omit<Note, 'life' | 'pool'> {
  readonly value: number;
  /** The note's life in years, which is the model's maturity. */
  readonly maturity: number;
  readonly pool: string;
  /** Its entry in the book's `pools`. */
  readonly pool_key: string;
  /** The margin that was used: the note's own, or else the model's. */
  readonly coupon_bp: number | null;
  readonly final_var_97_1y: number;
  readonly expected_return_1y: number | null;
  /** In money, as are the next two. */
  readonly var: number;
  readonly expected_return: number;
  /** The note's mean loss given that the book is at its VaR. These sum to that VaR. */
  readonly contribution: number;
  /** The fall in the book's VaR if the note were sold whole. */
  readonly marginal_var: number;
  /** Expected return ÷ contribution. Null where the contribution is not positive. */
  readonly return_per_contribution: number | null;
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

/** The notes that rest on something assumed, and their share of the book's VaR. */
export interface Reliance {
  readonly notes: number;
  readonly share_of_var: number;
}

export interface BookResult {
  readonly format: typeof BOOK_FORMAT;
  readonly format_version: number;
  readonly as_of: string;
  readonly currency: string | null;
  readonly model: Model;
  readonly confidence: number;
  readonly horizon: number;
  readonly portfolio: PortfolioResult;
  /** Of the book's return in money, over the scenarios that give its VaR. */
  readonly return_distribution: BookDistribution;
  /** Null without an earlier result. */
  readonly change: BookChange | null;
  /** Null without proposed trades. All other figures are of the book before them. */
  readonly what_if: WhatIf | null;
  /** For any term at all, and for each term that some note lacks. */
  readonly assumed: Reliance & { readonly terms: Partial<Record<Term, Reliance>> };
  readonly holdings: readonly HoldingResult[];
  /** The model that values the next three, whichever one gives the VaR. */
  readonly stress_model: Model;
  /** The named ones and the user's own, by name. */
  readonly stresses: Readonly<Record<string, StressResult>>;
  readonly stress_map: StressMap;
  readonly reverse_stress: ReverseStress;
  readonly left_out: readonly LeftOut[];
  /** Each could change the answer. */
  readonly warnings: readonly string[];
  /** How the tables were read. */
  readonly remarks: readonly string[];
  readonly columns: Book['columns'];
  readonly fx: Rates;
  readonly base_rates: Rates;
  readonly engine_version: string;
  /** Of each model's engine: it rises when the model's figures change. */
  readonly revisions: Readonly<Partial<Record<Model, number>>>;
  readonly assumptions: Assumptions;
  readonly pools: Readonly<Record<string, Pool>>;
}
