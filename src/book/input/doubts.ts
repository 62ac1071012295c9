/** What is legal in a list, and more likely a slip than the truth. */
import { type Advice, advice, option } from '../../credit/advice';
import { IMMATERIAL } from '../../input/note-headings';
import { describeColumn, readHeading } from '../../input/table/heading';
import { headingsOf, unclaimed } from '../../input/table/match-columns';
import type { Reading } from '../../input/table/reading';
import type { RowMessage } from '../../input/table/row-problems';
import type { Layout, TableOptions } from '../../input/table/schema';
import { quote } from '../../input/typed-value';
import { sum } from '../../maths/arrays';
import type { Note } from '../note';
import { notesIn, type TypicalDeal } from '../typical-deal';
import type { KnownNote } from './merge-terms';
import { SECURITISATION } from './other-rows';
import { yearsBetween } from './structure';

const INVESTMENT_GRADE = ['AAA', 'AA', 'A', 'BBB'];
/** Fractions of par, between which such notes trade in all but a crisis. */
const USUAL_PRICE = { lowest: 0.5, highest: 1.1 };
/** No AAA note has paid this much a year over its index. */
const HIGHEST_SENIOR_MARGIN = 0.035;

/** Years to legal maturity. Deals are mostly called well before it. */
const SHORTEST_USUAL_TERM = 2;

export function doubtsOn(
  note: Note,
  { asOf, typicalDeal }: { readonly asOf: string; readonly typicalDeal: TypicalDeal },
): Advice[] {
  const { rating, typical_note, price, margin, attach, life, legal_maturity } = note;
  const [typical, singleA] = [typical_note, 'A'].map((name) =>
    notesIn(typicalDeal, note.currency).find((each) => each.note === name),
  );
  const isHighGrade = INVESTMENT_GRADE.includes(typical_note);
  const doubts: [boolean, Advice][] = [
    [rating === 'D', 'the note is rated as in default, yet is valued as a B note at its price.'],
    [
      price > USUAL_PRICE.highest || (isHighGrade && price < USUAL_PRICE.lowest),
      'the price is unusual for such a note. Check its unit, its currency and any factor.',
    ],
    [
      typical_note === 'Equity' && note.assumed.includes('price'),
      'equity is valued at par, though it seldom trades there. Give its price.',
    ],
    [
      typical_note === 'AAA' && (margin ?? 0) > HIGHEST_SENIOR_MARGIN,
      'the margin is high for a AAA note. Check the rating, and that the margin is not an all-in coupon.',
    ],
    [
      rating !== null && isHighGrade && attach < (typical?.attach ?? 0) / 2,
      "the attachment is under half of what is typical for the rating. Check it, and that the rating is the note's.",
    ],
    [
      rating !== null && rating !== 'D' && !isHighGrade && attach >= (singleA?.detach ?? Infinity),
      advice`the attachment is a senior note's, yet the rating is a junior one's. If the column rates the pool's loans, add ${option('column', 'pool=HEADING')}.`,
    ],
    [
      margin === null &&
        legal_maturity !== null &&
        yearsBetween(asOf, legal_maturity) < SHORTEST_USUAL_TERM,
      advice`few CLO notes are this near their legal maturity. If it is a bond or a bill, name the row in ${option('leave-out')}.`,
    ],
    [
      legal_maturity !== null && life > yearsBetween(asOf, legal_maturity) + 1,
      'the average life runs over a year past the legal maturity, and is used. Check both.',
    ],
  ];
  return doubts.filter(([holds]) => holds).map(([, doubt]) => doubt);
}

/** Rows that may be no notes at all. `known` and `notes` are in the same order. */
export function doubtsOnList(known: readonly KnownNote[], notes: readonly Note[]): RowMessage[] {
  const total = sum(notes.map(({ notional }) => notional));
  const typesSayClo = known.some(({ type }) => SECURITISATION.test(type ?? ''));
  const doubts: RowMessage[] = [];
  for (const [index, { row, notional, name, id }] of notes.entries()) {
    const { type } = known[index];
    if (notes.length > 3 && id === null && Math.abs(notional / total - 0.5) < 1e-6) {
      const message = advice`its amount is the sum of all the others. If it is a total, name it in ${option('leave-out')}.`;
      doubts.push({ row, message });
    }
    if (typesSayClo && type !== null && !SECURITISATION.test(`${type} ${name}`)) {
      const message = advice`the type is ${quote(type)}, yet it is valued as a CLO note. If it is none, name the row in ${option('leave-out')}.`;
      doubts.push({ row, message });
    }
  }
  return doubts;
}

/** A title such as "Amounts in thousands" does not say which columns it means. */
export function scaleDoubts({ source, skippedRows, usedColumns }: Reading): string[] {
  const title = skippedRows.find(({ text }) =>
    /\bin \S{0,4} ?(thousands|millions|'?000s?)\b/i.test(text),
  );
  if (!title || usedColumns.some(({ unit }) => unit === 'scaled' || unit === 'millions')) return [];
  return [
    `${source}: row ${title.row} says ${quote(title.text)}, but amounts are read as they stand. ` +
      'To scale a column, add (thousands) or (millions) to its heading.',
  ];
}

/**
 * Unread columns, as messages describe them. A column is `harmless` if the user set it aside, if it
 * is of a kind that holds no term, or if it lost to a better one for its field.
 */
export function unreadColumns(
  { ignoredColumns, usedColumns }: Reading,
  { columns }: Layout,
  options: TableOptions = {},
): { harmless: string[]; doubtful: string[] } {
  const unread = ignoredColumns.map(({ text, index }) => readHeading(text, index));
  const outranked = usedColumns.flatMap(({ field }) => headingsOf(field, columns[field], unread));
  const doubtful = unclaimed(unread, options).filter(
    (heading) => !outranked.includes(heading) && !IMMATERIAL.test(heading.text),
  );
  return {
    harmless: unread.filter((heading) => !doubtful.includes(heading)).map(describeColumn),
    doubtful: doubtful.map(describeColumn),
  };
}
