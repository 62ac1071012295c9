/** What the regulations ask of each note of a book: from its own ratings and deal, and a few more columns. */
import { dealKeysOf } from '../../book/positions';
import type { Book } from '../../book/input/read-book';
import type { Note } from '../../book/note';
import { type Advice, advice, option } from '../../credit/advice';
import { optionName } from '../../credit/assumptions';
import { type RowMessage, sayOnce } from '../../input/table/row-problems';
import { nameKey } from '../../input/typed-value';
import type { TrancheRating } from '../terms';
import { TERM_COLUMNS } from './regulatory-terms';
import { FINNISH_COLUMNS, type SolvencyHolding } from './solvency-holdings';

type Terms = SolvencyHolding['terms'];
type Cells = Omit<Terms, 'tranche_rating' | 'issuer' | 'collateral'>;

/** Either of a book's tables may have them. A note's rating is read already. */
export const REGULATORY_COLUMNS = Object.fromEntries(
  Object.entries({ ...TERM_COLUMNS, ...FINNISH_COLUMNS }).filter(
    ([field]) => field !== 'tranche_rating',
  ),
);
const FIELDS = Object.keys(REGULATORY_COLUMNS) as (keyof Cells)[];

/** Years. A CLO note floats, and its coupon is reset each quarter. */
const FLOATING_DURATION = 0.25;

/** `book` was read with `REGULATORY_COLUMNS`. The terms are in the order of its notes. */
export function regulatoryTermsOf(book: Book): { terms: Terms[]; warnings: Advice[] } {
  const doubts: RowMessage[] = [];
  const issuers = issuersOf(book.notes);
  const terms = book.notes.map((note, at): Terms => {
    const warn = (message: Advice): void => void doubts.push({ row: note.row, message });
    const cells = cellsOf(book, at, warn);
    doubtsOn(note, cells).forEach(warn);
    return {
      ...cells,
      tranche_rating: trancheRating(note),
      rate_duration: cells.rate_duration ?? FLOATING_DURATION,
      issuer: issuers[at],
      collateral: null,
    };
  });
  return { terms, warnings: sayOnce(doubts) };
}

/** As with every term, the list's stands over that of the table of terms. */
function cellsOf({ listed, termsOf }: Book, at: number, warn: (message: Advice) => void): Cells {
  const [own, others = {}] = [listed[at], termsOf.get(listed[at])] as Partial<Cells>[];
  const cells = FIELDS.map((field) => {
    const cell = own[field] ?? others[field] ?? null;
    if (cell !== (others[field] ?? cell)) {
      warn(
        advice`the list and ${option('terms')} differ on ${optionName(field)}, and the list's is used.`,
      );
    }
    return [field, cell];
  });
  return Object.fromEntries(cells) as Cells;
}

function trancheRating({ rating }: Note): TrancheRating {
  return rating === 'D' ? 'below CCC-' : (rating ?? 'unrated');
}

/** Each deal is one issuer, by the name of its first note's. A note with no deal is its own. */
function issuersOf(notes: readonly Note[]): string[] {
  const keys = dealKeysOf(notes);
  return keys.map((key) => nameKey(notes[keys.indexOf(key)].deal ?? key));
}

function doubtsOn(note: Note, cells: Cells): Advice[] {
  const { rating, ratings, typical_note, assumed } = note;
  const better = ratings.filter((each) => each !== rating);
  const doubts: [boolean, Advice][] = [
    [
      rating === null && typical_note !== 'Equity',
      'no rating is given, so the regulations take the note as unrated.',
    ],
    [
      rating !== null && ratings.length === 0,
      'the note has no rating of its own, yet the regulations take the one given for all notes. An unrated note needs more capital.',
    ],
    [
      ratings.length === 1,
      'only one rating is given, and it is used. Solvency II takes a note that only one agency rates as unrated, and charges it in full.',
    ],
    [
      better.length >= 2,
      advice`the worst rating is used. Of three agencies' ratings, the regulations take the second best, so ${option('ignore')} the worst one's column to see the lower charge.`,
    ],
    [
      cells.senior === null && note.detach === 1 && assumed.includes('detach'),
      "the note is taken as its deal's most senior, which lowers its charges. If it is a junior AAA, give its detachment.",
    ],
    [
      cells.rate_duration === null,
      `the Finnish limit takes the note as floating, with a rate duration of ${FLOATING_DURATION} years. For a fixed rate, add a column Rate duration.`,
    ],
  ];
  return doubts.filter(([holds]) => holds).map(([, doubt]) => doubt);
}
