/** A trade in a note that the book holds. The list's terms stand, so it needs only an amount. */
import type { Advice } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { poolKey } from '../../credit/pool';
import { quote } from '../../input/typed-value';
import { amountsOf } from '../input/amounts';
import type { ListedNote } from '../input/note-list';
import type { Book } from '../input/read-book';
import { worstRating } from '../input/structure';
import type { Note } from '../note';
import { classOf } from '../typical-deal';

/** Current par, in the book's currency. */
export function amountTraded(
  trade: ListedNote,
  held: Note,
  book: Book,
  warn: (message: Advice) => void,
): number {
  refuseOtherNote(trade, held);
  const overruled = differences(trade, held);
  if (overruled.length > 0) {
    warn(
      `the note is held, so it is valued on the list's ${overruled.join(', ')}, not this row's.`,
    );
  }

  // A column means what it does in the list, where a bare "Par" may be original face.
  const listed = book.listed.find(({ row }) => row === held.row);
  const isParOriginal = !listed?.current_face && !listed?.original_face;
  const takesFactor = trade.original_face !== null || (isParOriginal && !trade.current_face);
  const factor = trade.factor ?? (takesFactor ? held.factor : null);
  const completed = { ...trade, currency: held.currency, price: trade.price || held.price };
  const sizeAt = (share: number | null, tell = warn): number =>
    amountsOf({ ...completed, factor: share }, book, tell).notional;
  const size = sizeAt(factor);
  if (factor !== trade.factor && !trade.original_face && size !== sizeAt(null, () => undefined)) {
    warn(
      "the amount is taken as original face, as in the list, and multiplied by the note's factor. If it is current par, head its column Current face.",
    );
  }
  return size;
}

function refuseOtherNote(trade: ListedNote, held: Note): void {
  const rating = worstRating(trade.rating);
  const isOtherClass =
    trade.id.length === 0 &&
    rating !== null &&
    !held.ratings.includes(rating) &&
    classOf(rating) !== held.typical_note;
  const isOtherCurrency = trade.currency !== null && trade.currency !== held.currency;
  if (!isOtherClass && !isOtherCurrency) return;
  throw new InputError(
    `the list's ${quote(held.name)} has another ${isOtherCurrency ? 'currency' : 'rating'}.`,
    'Leave that cell blank, or give a new note its own name or identifier.',
  );
}

function differences(trade: ListedNote, held: Note): string[] {
  const pool = trade.pool ?? trade.warf;
  const terms = {
    price: [trade.price, held.price],
    margin: [trade.margin, held.margin],
    attachment: [trade.attach, held.attach],
    detachment: [trade.detach, held.detach],
    life: [trade.life, held.life],
    maturity: [trade.maturity, held.legal_maturity],
    rating: [trade.rating.find((rating) => !held.ratings.includes(rating)), held.rating],
    pool: [pool && poolKey(pool), poolKey(held.pool)],
  };
  return Object.entries(terms).flatMap(([term, [own, list]]) => (own && own !== list ? term : []));
}
