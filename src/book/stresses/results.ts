/** What a book reports of stresses. Money is in the book's currency, and a loss is a negative return. */
import type { StressReturn } from '../../risk/models/market/stress-returns';
import type { Stress } from '../../risk/models/market/stresses';
import type { Note } from '../note';

/** A year, and the book's return in it with its four terms, in money. */
export type BookStress = Stress & StressReturn;

export interface StressResult extends BookStress {
  /** True of the user's own, and false of the named stresses, which every book has. */
  readonly own: boolean;
  /** In row order. */
  readonly holdings: readonly (Pick<Note, 'row' | 'id' | 'name'> & StressReturn)[];
}

export interface StressMap {
  /** Rising, as are the multiples. They include the usual year: 2.87% and 1. */
  readonly default_rates: readonly number[];
  readonly premium_multiples: readonly number[];
  /** By default rate, then by multiple. */
  readonly cells: readonly (readonly BookStress[])[];
}

/** The stress that loses the amount or, if there is none, a sentence that says why. */
export type ReverseLevel =
  | { readonly stress: BookStress; readonly reason: null }
  | { readonly stress: null; readonly reason: string };

export interface ReverseStress {
  /** Positive, in money. */
  readonly loss: number;
  /** Whether that is the book's VaR, or an amount that the user gave. */
  readonly basis: 'var' | 'given';
  /** Spreads move, while loans default at their expected rate. */
  readonly spreads: ReverseLevel;
  /** Defaults move, while spreads stay as they are. */
  readonly defaults: ReverseLevel;
}
