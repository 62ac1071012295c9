/** A CLO note with every term that the model needs, and where each came from. */
import type { Pool } from '../credit/pool';
import type { Rating } from '../credit/ratings';

export type NoteRating = Rating | 'D';

/** The terms that can be assumed, in the order of reports. */
export const TERMS = ['rating', 'attach', 'detach', 'life', 'pool', 'margin', 'price'] as const;
export type Term = (typeof TERMS)[number];

export interface Note {
  /** In the list, as a spreadsheet numbers it. */
  readonly row: number;
  readonly id: string | null;
  readonly name: string;
  /** Null for a deal of its own. */
  readonly deal: string | null;
  /** Null if nothing names one. */
  readonly currency: string | null;
  /** Each agency's, as far as they are given. */
  readonly ratings: readonly NoteRating[];
  /** The worst of them, or the one that was given for all rows. */
  readonly rating: NoteRating | null;
  /** Its row of the typical deal. */
  readonly typical_note: string;
  /** Current par, in the book's currency. */
  readonly notional: number;
  /** Current par in the note's own currency, and the worth of one unit of that in the book's. */
  readonly local_notional: number;
  readonly fx_rate: number;
  /** Current par as a share of the original. Null if the list does not show it. */
  readonly factor: number | null;
  /** A fraction of current par. */
  readonly price: number;
  /** A fraction a year over the base rate. Null leaves the coupon to the model. */
  readonly margin: number | null;
  /** As given, before excess spread moves the slice. */
  readonly attach: number;
  readonly detach: number;
  /** Years; the model's maturity. */
  readonly life: number;
  /** YYYY-MM-DD */
  readonly legal_maturity: string | null;
  readonly pool: Pool;
  /** The terms that neither the list nor the table of terms gives. */
  readonly assumed: readonly Term[];
}
