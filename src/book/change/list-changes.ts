/** The notes behind a book's change, and what its reader should know before trusting the causes. */
import { asFlag, word } from '../../credit/advice';
import type { Assumptions } from '../../credit/assumptions';
import { poolKey } from '../../credit/pool';
import { type RowMessage, sayOnce } from '../../input/table/row-problems';
import { dealKey } from '../input/deals';
import type { Book } from '../input/read-book';
import type { Note } from '../note';
import type { StoredBook } from '../stored-book';
import { agedLife, amountBeforePaydown, type Period } from './ageing';
import type { AmountChange, BookChange, ChangedTerm } from './change-result';
import type { Pair } from './match-notes';
import type { Movements } from './steps';

/** With another of these, the VaR is another measure. */
const OF_THE_MEASURE = ['model', 'confidence', 'horizon'] as const;

export function listChanges(
  { pairs, bought, repaid }: Movements,
  sold: readonly Note[],
  period: Period,
): Pick<BookChange, 'bought' | 'sold' | 'resized' | 'paid_down' | 'changed_terms'> {
  const move = ({ id, name, currency }: Note, from: number, to: number): AmountChange[] =>
    from === to ? [] : [{ id, name, currency, from, to }];
  const leaving = (note: Note): AmountChange[] => move(note, note.local_notional, 0);
  return {
    bought: bought.flatMap((note) => move(note, 0, note.local_notional)),
    sold: sold.flatMap(leaving),
    resized: pairs.flatMap((pair) =>
      move(pair.now, pair.then.local_notional, amountBeforePaydown(pair)),
    ),
    paid_down: [
      ...pairs.flatMap((pair) =>
        move(pair.now, amountBeforePaydown(pair), pair.now.local_notional),
      ),
      ...repaid.flatMap(leaving),
    ],
    changed_terms: pairs
      .map((pair) => ({ id: pair.now.id, name: pair.now.name, terms: changedTerms(pair, period) }))
      .filter(({ terms }) => terms.length > 0),
  };
}

function changedTerms(pair: Pair, period: Period): ChangedTerm[] {
  const { then, now } = pair;
  const differs: Record<ChangedTerm, boolean> = {
    rating: then.rating !== now.rating,
    attach: then.attach !== now.attach,
    detach: then.detach !== now.detach,
    life: agedLife(pair, period) !== now.life,
    pool: poolKey(then.pool) !== poolKey(now.pool),
    deal: dealKey(then.deal, null) !== dealKey(now.deal, null),
  };
  return (Object.keys(differs) as ChangedTerm[]).filter((term) => differs[term]);
}

export function warningsOnChange(
  { pairs }: Movements,
  doubts: readonly RowMessage[],
  previous: StoredBook,
  book: Book,
  assumptions: Assumptions,
): string[] {
  const byRow = pairs.flatMap((pair) =>
    doubtsOn(pair, previous, book).map((message) => ({ row: pair.now.row, message })),
  );
  const remeasured = OF_THE_MEASURE.filter(
    (name) => previous.assumptions[name] !== assumptions[name],
  ).map(
    (name) =>
      `The ${name} was ${previous.assumptions[name]}, and is now ${assumptions[name]}. That counts under assumptions, and the other effects are measured the earlier way.`,
  );
  return [
    ...(pairs.length === 0
      ? [`No note of ${previous.source} is in this list. Check that it is the same book.`]
      : []),
    ...remeasured,
    ...sayOnce([...doubts, ...byRow]).map((doubt) => word(doubt, asFlag)),
  ];
}

function doubtsOn(pair: Pair, previous: StoredBook, book: Book): string[] {
  const { then, now } = pair;
  const isResized = amountBeforePaydown(pair) !== then.local_notional;
  const lacksRate = [previous, book].some(({ fx }) => fx[now.currency ?? ''] === undefined);
  const doubts: [boolean, string][] = [
    [
      isResized && (then.factor === null) !== (now.factor === null),
      'only one of the two books gives its factor, so its change of amount counts as a trade, though some may be a paydown.',
    ],
    [
      now.factor === null &&
        then.factor === null &&
        now.typical_note === 'AAA' &&
        now.local_notional < then.local_notional,
      'the list gives no factor or original face, so the fall in its amount counts as a sale, though it may be a paydown.',
    ],
    [
      isResized && now.currency !== book.currency && lacksRate,
      'its amount is not known in its own currency, so a move in the rate of exchange counts as a trade.',
    ],
    [
      previous.asOf !== book.asOf && then.life === now.life && !now.assumed.includes('life'),
      `its average life is the same as on ${previous.asOf}, so it has not aged. Check that it is up to date.`,
    ],
    [
      dealKey(then.deal, null) !== dealKey(now.deal, null),
      'its deal has another name, and so other random draws. Their sampling noise counts under terms.',
    ],
  ];
  return doubts.filter(([holds]) => holds).map(([, doubt]) => doubt);
}
