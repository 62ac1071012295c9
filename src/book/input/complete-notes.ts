/** From a list as it came to notes with every term: its own, the table's, an option's, or typical. */
import { type Advice, advice, option } from '../../credit/advice';
import { ASSUMPTIONS } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import type { Pool } from '../../credit/pool';
import { inRange, type Quantity } from '../../credit/quantity';
import { type Rates, reportingCurrency } from '../../input/currencies';
import { type RowMessage, RowProblems, sayOnce } from '../../input/table/row-problems';
import type { Note, NoteRating, Term } from '../note';
import { notesIn, type TypicalDeal } from '../typical-deal';
import { amountsOf, localAmounts, statedCurrency } from './amounts';
import { dealOf, poolsOfDeals } from './deals';
import { doubtsOn, doubtsOnList } from './doubts';
import { type KnownNote, mergeTerms } from './merge-terms';
import { type ListedNote, nameOf } from './note-list';
import { MissingTerm, structureOf } from './structure';
import { joinTerms, TermsNeeded, type TermsRow } from './terms-table';
import { tidy } from './whole-columns';

/** What holds for all rows. */
export interface BookOptions {
  /** YYYY-MM-DD */
  readonly asOf: string;
  readonly typicalDeal: TypicalDeal;
  /** The book's, and that of any note that states none. */
  readonly currency?: string;
  /** The worth of one unit of each currency, in the book's. */
  readonly fx: Rates;
  /** Fractions a year, to take from all-in coupons. */
  readonly baseRates: Rates;
  readonly noteRating?: NoteRating;
  readonly pool?: Pool;
}

interface Rows<Row> {
  readonly source: string;
  readonly rows: readonly Row[];
}

export interface CompletedNotes {
  readonly notes: readonly Note[];
  readonly currency: string | null;
  /** The row of the table of terms, for each row of the list that has one. */
  readonly termsOf: ReadonlyMap<ListedNote, TermsRow>;
  /** Each could change the answer. */
  readonly warnings: readonly Advice[];
}

const TYPICAL_POOL: Pool = { kind: 'rating', rating: 'B' };

export function completeNotes(
  list: Rows<ListedNote>,
  terms: Rows<TermsRow> | undefined,
  options: BookOptions,
): CompletedNotes {
  const problems = new RowProblems(list.source, sayOnce);
  const warnings: RowMessage[] = [];
  const termsOf = terms ? joinTerms(list.rows, terms) : new Map<ListedNote, TermsRow>();
  const known = list.rows.map((listed) =>
    mergeTerms(listed, termsOf.get(listed), (message) =>
      warnings.push({ row: listed.row, message }),
    ),
  );
  const { fx, baseRates } = options;
  const currency = reportingCurrency(
    known.flatMap((note) => statedCurrency(note) ?? []),
    options.currency,
    fx,
  );
  const pools = poolsOfDeals(known, problems);
  const stated = new Set(known.flatMap((note) => statedCurrency(note) ?? []));
  // A template guesses one pool for all its notes, so it serves for any note added since.
  const commonPool = options.pool ?? known.find(({ guesses }) => guesses.pool)?.guesses.pool;

  const lacking: number[] = [];
  const notes = known.flatMap((note): Note[] => {
    const { row } = note;
    const warn = (message: Advice): void => void warnings.push({ row, message });
    const own = statedCurrency(note) ?? currency;
    if (statedCurrency(note) === null && stated.size > 1 && options.currency === undefined) {
      problems.add(
        row,
        advice`the currency is blank. Fill it in, or give it with ${option('currency')}.`,
      );
    } else if (statedCurrency(note) === null && stated.size > 0) {
      warn(`the currency is blank, and is taken as ${own}.`);
    }
    const typical = notesIn(options.typicalDeal, own);
    const structure = problems.attempt(row, null, () => structureOf(note, { ...options, typical }));
    if (!structure && problems.caught.at(-1) instanceof MissingTerm) lacking.push(row);
    const amounts = problems.attempt(row, null, () => amountsOf(note, { currency, fx }, warn));
    if (!structure || !amounts) return [];

    const completed = problems.attempt(row, null, () => {
      const isEquity = structure.typical_note === 'Equity';
      const margin = marginOf(note, isEquity, own, baseRates, warn);
      const gaps: Term[] = [];
      if (!pools.has(note)) gaps.push('pool');
      if (margin === null) gaps.push('margin');
      if (amounts.price === null) gaps.push('price');
      const complete: Note = {
        row,
        id: note.id[0] ?? null,
        name: nameOf(note) ?? note.id[0] ?? `Row ${row}`,
        deal: dealOf(note),
        currency: own,
        ratings: note.rating,
        notional: amounts.notional,
        ...localAmounts(note, amounts.notional, fx[own ?? '']),
        price: amounts.price ?? 1,
        margin,
        legal_maturity: note.maturity,
        pool: pools.get(note) ?? commonPool ?? TYPICAL_POOL,
        ...structure,
        assumed: [...structure.assumed, ...gaps],
      };
      doubtsOn(complete, options).forEach(warn);
      return complete;
    });
    return completed ? [completed] : [];
  });
  if (lacking.length > 0) throw new TermsNeeded(problems.describe(), list.rows, lacking);
  problems.throwIfAny();
  const doubts = sayOnce([...warnings, ...doubtsOnList(known, notes)]);
  return { notes, currency, termsOf, warnings: doubts };
}

function marginOf(
  { margin, coupon }: KnownNote,
  isEquity: boolean,
  currency: string | null,
  baseRates: Rates,
  warn: (message: Advice) => void,
): number | null {
  const inCoupons = (value: number): number => {
    if (inRange(value, ASSUMPTIONS.coupon.quantity as Quantity)) return value;
    throw new InputError('the margin is over 100% a year.', 'Check its unit.');
  };
  if (margin) return inCoupons(margin);
  // Equity is paid what is left over, so any coupon that a list shows for it is an estimate or a filler.
  if (!coupon || isEquity) return null;
  const given = Object.values(baseRates);
  const base = currency === null && given.length === 1 ? given[0] : baseRates[currency ?? ''];
  if (base === undefined) {
    warn(
      advice`the coupon is all-in, so the margin is the model's own. To use the coupon, add ${option('base-rate', `${currency ?? 'CCY'}=RATE`)}, with the index's rate in percent.`,
    );
    return null;
  }
  if (coupon > base) return inCoupons(tidy(coupon - base));
  warn(
    advice`the coupon is not above the base rate, so the margin is the model's own. If the column holds margins, choose it with ${option('column', 'margin=HEADING')}.`,
  );
  return null;
}
