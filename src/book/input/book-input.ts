/** All that a front end gives for a book, and the reading of its options. */
import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import type { NamedPool, Pool } from '../../credit/pool';
import { type ExchangeInput, parseBaseRates, parseExchange } from '../../input/currencies';
import { today } from '../../input/grid-notes';
import type { Settings } from '../../input/options';
import type { TableSource } from '../../input/table/source';
import { quote } from '../../input/typed-value';
import type { Stresses } from '../../risk/models/market/stresses';
import type { NoteRating } from '../note';
import type { TypicalDeal } from '../typical-deal';
import { readNoteRatings } from './columns';
import type { BookOptions } from './complete-notes';
import { worstRating } from './structure';

/** An earlier result as a front end hands it over: JSON text, its bytes, or the object. */
export interface StoredSource {
  /** For messages. */
  readonly name: string;
  readonly content: string | Uint8Array | object;
}

export interface BookInput extends ExchangeInput {
  /** Its `spelling` also words the book's own options. */
  readonly list: TableSource;
  readonly terms?: TableSource;
  /** In place of the shipped one. */
  readonly typicalDeal?: TableSource;
  /** Each note's margin and price replace the coupon and price of their assumptions. */
  readonly settings: Pick<Settings, 'assumptions' | 'given'>;
  /** Beside the named ones, which every book has. */
  readonly stresses?: Stresses;
  /** An amount, or a percentage of the book's value. By default, its VaR. */
  readonly reverseLoss?: string | number;
  /** Those that the tables may name. */
  readonly namedPools?: readonly NamedPool[];
  /** For the notes that name none. */
  readonly pool?: Pool;
  /** YYYY-MM-DD. By default, today. */
  readonly asOf?: string | null;
  /** Each is CURRENCY=RATE. */
  readonly baseRate?: readonly string[];
  readonly noteRating?: string;
  /** Rows of the list, as in "5,9-12". */
  readonly leaveOut?: readonly string[];
  /** An earlier result, to explain the change from. */
  readonly previous?: StoredSource;
  /** Proposed trades, in the list's layout. */
  readonly trades?: TableSource;
}

export function parseBookOptions(input: BookInput, typicalDeal: TypicalDeal): BookOptions {
  const { asOf, pool, baseRate = [], noteRating } = input;
  return {
    asOf: asOf ?? today(),
    typicalDeal,
    pool,
    ...parseExchange(input),
    baseRates: parseBaseRates(baseRate),
    noteRating: noteRating === undefined ? undefined : parseNoteRating(noteRating),
  };
}

function parseNoteRating(typed: string): NoteRating {
  const rating = worstRating(readNoteRatings(typed) ?? []);
  if (rating) return rating;
  throw new InputError(
    advice`${option('note-rating')} cannot be ${quote(typed)}.`,
    'Give a rating such as AAA or Baa3.',
  );
}
