/** A note's row of the list, with its gaps filled from its row of the table of terms. */
import { type Advice, advice, option } from '../../credit/advice';
import { type Pool, poolKey } from '../../credit/pool';
import type { NoteRating, Term } from '../note';
import type { ListedNote } from './note-list';
import { type TermsRow, uncorrectedGuesses } from './terms-table';

export interface KnownNote extends ListedNote {
  /** A template's guesses that were left as they stood. They are no knowledge. */
  readonly guesses: {
    readonly rating?: NoteRating;
    readonly pool?: Pool;
    readonly attach?: number;
    readonly detach?: number;
  };
}

const FIGURES = [
  'attach',
  'detach',
  'thickness',
  'life',
  'maturity',
  'margin',
  'coupon',
  'price',
  'factor',
  'currency',
] as const;

export function mergeTerms(
  listed: ListedNote,
  terms: TermsRow | undefined,
  warn: (message: Advice) => void,
): KnownNote {
  const known = withTerms(withoutFalseZeros(listed, warn), terms, warn);
  if (known.life !== null || known.maturity !== null || known.datesInName.length !== 1)
    return known;
  warn('no column gives the maturity, so the date in the name is taken for it.');
  return { ...known, maturity: known.datesInName[0] };
}

function withTerms(
  own: ListedNote,
  terms: TermsRow | undefined,
  warn: (message: Advice) => void,
): KnownNote {
  if (!terms) return { ...own, pool: own.pool ?? own.warf, guesses: {} };

  const guessed = uncorrectedGuesses(terms);
  const isGuess = (field: string): boolean => guessed.has(field as Term);
  const overruled: string[] = [];
  const figures = FIGURES.map((field) => {
    const given = isGuess(field) ? null : terms[field];
    if (own[field] !== null && given !== null && own[field] !== given) overruled.push(field);
    return [field, own[field] ?? given] as const;
  });
  const ratings = isGuess('rating') ? [] : terms.rating;
  if (own.rating.length > 0 && ratings.some((rating) => !own.rating.includes(rating))) {
    overruled.push('rating');
  }
  const [ownPool, pool] = [
    own.pool ?? own.warf,
    (isGuess('pool') ? null : terms.pool) ?? terms.warf,
  ];
  if (ownPool && pool && poolKey(ownPool) !== poolKey(pool)) overruled.push('pool');
  for (const field of overruled) {
    warn(
      advice`the list and ${option('terms')} differ on ${field}, and the list's is used. To use the other, ${option('ignore')} the list's column.`,
    );
  }

  // One end of the slice that was corrected vouches for the other as it stands. Two guesses are
  // made afresh, as the rating may have been corrected.
  const keeps = (end: 'attach' | 'detach', other: 'attach' | 'detach'): number | undefined =>
    isGuess(end) && !isGuess(other) && own[other] === null ? (terms[end] ?? undefined) : undefined;
  return {
    ...own,
    ...Object.fromEntries(figures),
    class: own.class ?? terms.class,
    deal: own.deal ?? terms.deal,
    rating: own.rating.length > 0 ? own.rating : ratings,
    pool: ownPool ?? pool,
    guesses: {
      rating: isGuess('rating') ? terms.rating[0] : undefined,
      pool: isGuess('pool') ? (terms.pool ?? undefined) : undefined,
      attach: keeps('attach', 'detach'),
      detach: keeps('detach', 'attach'),
    },
  };
}

/** Systems write 0 where they have no figure. */
function withoutFalseZeros(note: ListedNote, warn: (message: Advice) => void): ListedNote {
  const isRated = note.rating.length > 0;
  const isFalseAttach = isRated && note.attach === 0 && !note.detach && !note.thickness;
  if (isFalseAttach) warn('a rated note does not attach at 0, so that is read as a blank.');
  return {
    ...note,
    attach: isFalseAttach ? null : note.attach,
    detach: note.detach || null,
    thickness: note.thickness || null,
    margin: note.margin || null,
    coupon: note.coupon || null,
  };
}
