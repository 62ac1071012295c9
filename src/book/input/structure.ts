/** Where a note stands in its deal, and for how long: from what is known, or else the typical deal. */
import { type Advice, advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { formatQuantity } from '../../credit/quantity';
import { RATINGS } from '../../credit/ratings';
import { MATURITY, MIN_THICKNESS } from '../../credit/tranche';
import type { Note, NoteRating, Term } from '../note';
import {
  classOf,
  nearestClass,
  type NoteClass,
  type TypicalDeal,
  typicalLife,
  type TypicalNote,
} from '../typical-deal';
import type { KnownNote } from './merge-terms';
import { tidy } from './whole-columns';

export type Structure = Pick<
  Note,
  'rating' | 'typical_note' | 'attach' | 'detach' | 'life' | 'assumed'
>;

export interface StructureDefaults {
  /** The typical notes in the note's currency. */
  readonly typical: TypicalDeal;
  readonly noteRating?: NoteRating;
  /** YYYY-MM-DD */
  readonly asOf: string;
}

/** A note lacks a term that cannot be assumed. */
export class MissingTerm extends InputError {
  constructor(problem: string, otherRemedies: Advice) {
    super(
      problem,
      advice`${otherRemedies}; or give a table of terms with ${option('terms')}. If a row is no CLO note, name it in ${option('leave-out')}.`,
    );
  }
}

const EQUITY =
  /(?<!\p{L})(subs?|subord(inated?)?|equity|(?<!fixed.)income|residual|pref(erence|erred)?)(?!\p{L})/iu;
const SCALE: readonly NoteRating[] = [...RATINGS, 'D'];
const MILLISECONDS_A_YEAR = 365.25 * 24 * 3600 * 1000;

export function worstRating(ratings: readonly NoteRating[]): NoteRating | null {
  return SCALE.findLast((rating) => ratings.includes(rating)) ?? null;
}

export function structureOf(note: KnownNote, defaults: StructureDefaults): Structure {
  const { detach, thickness } = note;
  const known = note.attach ?? (detach && thickness ? Math.max(0, tidy(detach - thickness)) : null);
  const { rating, noteClass, isAssumed } = classify(note, known, defaults);
  const typical = defaults.typical.find((each) => each.note === noteClass) as TypicalNote;

  const attach = known ?? note.guesses.attach ?? typical.attach;
  const guess = note.guesses.detach ?? 0;
  const typicalTop =
    noteClass === 'AAA' ? typical.detach : attach + typical.detach - typical.attach;
  const top = detach ?? (thickness ? attach + thickness : guess > attach ? guess : typicalTop);
  const slice = { attach, detach: Math.min(1, tidy(top)) };
  checkSlice(slice, known === null, top > 1 && detach !== null);

  const gaps: [Term, boolean][] = [
    ['attach', known === null],
    ['detach', detach === null && thickness === null],
    ['life', note.life === null],
  ];
  const assumed = gaps.filter(([, isGap]) => isGap).map(([term]) => term);
  return {
    rating,
    typical_note: noteClass,
    ...slice,
    life: lifeOf(note, typical, defaults.asOf),
    // The rating does nothing but pick the typical note.
    assumed: isAssumed && assumed.length > 0 ? ['rating', ...assumed] : assumed,
  };
}

function classify(
  note: KnownNote,
  attach: number | null,
  { typical, noteRating }: StructureDefaults,
): { rating: NoteRating | null; noteClass: NoteClass; isAssumed: boolean } {
  const own = worstRating(note.rating);
  if (own) return { rating: own, noteClass: classOf(own), isAssumed: false };
  if (
    attach === 0 ||
    [note.class, note.name, note.description].some((text) => EQUITY.test(text ?? ''))
  ) {
    return { rating: null, noteClass: 'Equity', isAssumed: false };
  }
  const rating = noteRating ?? note.guesses.rating;
  if (rating) return { rating, noteClass: classOf(rating), isAssumed: true };
  if (attach !== null)
    return { rating: null, noteClass: nearestClass(typical, attach), isAssumed: true };
  throw new MissingTerm(
    'there is no rating or attachment to place the note in its deal.',
    advice`Give one rating for all, as in ${option('note-rating', 'AAA')}; or add a column of either`,
  );
}

function checkSlice(
  { attach, detach }: Pick<Note, 'attach' | 'detach'>,
  isTypical: boolean,
  isOverTop: boolean,
): void {
  if (isOverTop) throw new InputError('detach is over 100%.', 'Correct it.');
  if (detach - attach >= MIN_THICKNESS * (1 - 1e-9)) return;
  const [from, to] = [attach, detach].map((share) => formatQuantity(share, 'fraction'));
  throw new InputError(
    isTypical
      ? `detach ${to} is not above the typical note's attachment, ${from}.`
      : `attach ${from} is not below detach ${to}.`,
    isTypical ? "Give the note's own." : 'Correct one of them.',
  );
}

export function yearsBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / MILLISECONDS_A_YEAR;
}

function lifeOf(
  { life, maturity, datesInName }: KnownNote,
  typical: TypicalNote,
  asOf: string,
): number {
  if (maturity !== null && maturity <= asOf) {
    throw new InputError(
      `the maturity is past, as of ${asOf}.`,
      advice`Correct it or ${option('as-of')}, or name the row in ${option('leave-out')} if the note is repaid.`,
    );
  }
  if (life !== null) return Math.max(life, MATURITY.min);
  if (maturity === null && datesInName.length > 1) {
    throw new MissingTerm(
      'only the name has a date, and its order of day and month is unclear.',
      advice`If it is the maturity, add ${option('date-order', 'dmy')} or ${option('date-order', 'mdy')}`,
    );
  }
  if (maturity === null) {
    throw new MissingTerm(
      'there is no maturity date or average life.',
      advice`Add a column Maturity or WAL; or choose one with ${option('column', 'maturity=HEADING')} or ${option('column', 'life=HEADING')}`,
    );
  }
  const years = typicalLife(typical, yearsBetween(asOf, maturity));
  if (years <= MATURITY.max) return years;
  throw new InputError(
    `the maturity is over ${MATURITY.max} years away.`,
    advice`Correct it, or give the note's WAL with ${option('terms')}.`,
  );
}
