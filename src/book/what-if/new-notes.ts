/** The notes that proposed trades would add to a book, completed as the list's own are. */
import type { Advice } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { poolKey } from '../../credit/pool';
import { type RowMessage, RowProblems, sayOnce } from '../../input/table/row-problems';
import { quote } from '../../input/typed-value';
import { statedCurrency } from '../input/amounts';
import { completeNotes } from '../input/complete-notes';
import { dealKey } from '../input/deals';
import type { ListedNote } from '../input/note-list';
import type { Book } from '../input/read-book';
import { TermsNeeded } from '../input/terms-table';
import type { Note } from '../note';

interface Purchases {
  readonly source: string;
  readonly rows: readonly ListedNote[];
}

export function newNotes(purchases: Purchases, book: Book): { notes: Note[]; warnings: Advice[] } {
  if (purchases.rows.length === 0) return { notes: [], warnings: [] };
  const { notes, warnings } = completed(purchases, book);
  const problems = new RowProblems(purchases.source, sayOnce);
  const doubts: RowMessage[] = [];
  const isMixed = book.notes.some(({ currency }) => currency !== book.currency);
  const statesNoCurrency = purchases.rows.every((row) => statedCurrency(row) === null);

  const inDeals = notes.map((note) => {
    const { row } = note;
    if (note.currency !== null && book.currency === null) {
      problems.add(row, 'it has a currency, and the book has none. Name both, or neither.');
    }
    if (isMixed && statesNoCurrency) {
      doubts.push({ row, message: `the currency is blank, and is taken as ${book.currency}.` });
    }
    const joined = problems.attempt(row, null, () => inHeldDeal(note, book.notes)) ?? note;
    if (joined.assumed.length > 0) {
      doubts.push({ row, message: `a new note, with assumed ${joined.assumed.join(', ')}.` });
    }
    return joined;
  });
  problems.throwIfAny();
  return { notes: inDeals, warnings: [...warnings, ...sayOnce(doubts)] };
}

function completed(purchases: Purchases, book: Book): ReturnType<typeof completeNotes> {
  const pool = book.notes.find(({ assumed }) => assumed.includes('pool'))?.pool;
  const options = { ...book.options, currency: book.currency ?? undefined };
  try {
    return completeNotes(purchases, undefined, { ...options, pool: options.pool ?? pool });
  } catch (error) {
    if (!(error instanceof TermsNeeded)) throw error;
    // The table of terms is the list's, so its remedies do not serve here.
    const problems = new RowProblems(purchases.source, sayOnce);
    for (const row of error.rows) {
      problems.add(
        row,
        'no note in the list has this identifier or name. Correct it; or, for a new note, give a rating or an attachment, and a maturity date or a WAL.',
      );
    }
    throw new InputError(problems.describe());
  }
}

/** A deal has one pool, and the list's stands. */
function inHeldDeal(note: Note, held: readonly Note[]): Note {
  const key = dealKey(note.deal, note.id);
  const sibling = held.find(({ deal, id }) => key !== null && dealKey(deal, id) === key);
  if (!sibling) return note;
  if (!note.assumed.includes('pool') && poolKey(note.pool) !== poolKey(sibling.pool)) {
    throw new InputError(
      `the list gives ${quote(note.deal)} another pool.`,
      'Leave the pool blank here, or correct it in the list.',
    );
  }
  const assumed = note.assumed.filter((term) => term !== 'pool' || sibling.assumed.includes(term));
  return { ...note, pool: sibling.pool, assumed };
}
