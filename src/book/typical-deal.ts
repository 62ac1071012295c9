/** The deal that stands in for a note's own, where its structure is not known. */
import { InputError } from '../credit/input-error';
import type { Quantity } from '../credit/quantity';
import { MATURITY } from '../credit/tranche';
import { TRANCHE_POINTS } from '../input/batch';
import { parseCurrency } from '../input/currencies';
import { parseQuantity } from '../input/numbers';
import { parseTranche } from '../input/query';
import type { Table } from '../input/table/read-table';
import { RowProblems, sayOnce } from '../input/table/row-problems';
import type { Schema } from '../input/table/schema';
import { listOf, nameKey, quote } from '../input/typed-value';
import { groupBy } from '../maths/arrays';
import type { NoteRating } from './note';

const CLASSES = ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'Equity'] as const;
export type NoteClass = (typeof CLASSES)[number];

export interface TypicalNote {
  readonly note: NoteClass;
  /** Null for every currency that has no rows of its own. */
  readonly currency: string | null;
  readonly attach: number;
  readonly detach: number;
  /** Years by which the note is repaid ahead of its legal maturity. */
  readonly gap: number;
}

export type TypicalDeal = readonly TypicalNote[];

/** docs/guides/book.md gives the sources. A test holds assets/typical-deal.csv, the user's copy, to it. */
export const TYPICAL_DEAL: TypicalDeal = [
  { note: 'AAA', currency: 'USD', attach: 0.35, detach: 1, gap: 7 },
  { note: 'AA', currency: 'USD', attach: 0.245, detach: 0.35, gap: 5.5 },
  { note: 'A', currency: 'USD', attach: 0.18, detach: 0.245, gap: 5 },
  { note: 'BBB', currency: 'USD', attach: 0.125, detach: 0.18, gap: 4.5 },
  { note: 'BB', currency: 'USD', attach: 0.08, detach: 0.125, gap: 4 },
  { note: 'B', currency: 'USD', attach: 0.065, detach: 0.08, gap: 4 },
  { note: 'Equity', currency: 'USD', attach: 0, detach: 0.08, gap: 4 },
  { note: 'AAA', currency: null, attach: 0.38, detach: 1, gap: 7 },
  { note: 'AA', currency: null, attach: 0.28, detach: 0.38, gap: 5.5 },
  { note: 'A', currency: null, attach: 0.225, detach: 0.28, gap: 5 },
  { note: 'BBB', currency: null, attach: 0.155, detach: 0.225, gap: 4.5 },
  { note: 'BB', currency: null, attach: 0.115, detach: 0.155, gap: 4 },
  { note: 'B', currency: null, attach: 0.08, detach: 0.115, gap: 4 },
  { note: 'Equity', currency: null, attach: 0, detach: 0.08, gap: 4 },
];

const GAP: Quantity = { ...MATURITY, min: 0 };

export const TYPICAL_DEAL_TABLE: Schema<TypicalNote, TypicalNote> = {
  columns: {
    note: {
      headings: ['class', 'rating', 'note rating'],
      required: true,
      parse(typed) {
        const key = nameKey(String(typed)).replace(/^borlower$/, 'b');
        const note = CLASSES.find((name) => nameKey(name) === key);
        if (note) return note;
        throw new InputError(`note cannot be ${quote(typed ?? '')}.`, `Use ${listOf(CLASSES)}.`);
      },
    },
    currency: {
      headings: ['ccy'],
      parse: (typed) =>
        typed === null || /^other/i.test(`${typed}`) ? null : parseCurrency(typed),
    },
    ...TRANCHE_POINTS,
    gap: {
      headings: [],
      required: true,
      unit: 'years',
      parse: (typed) => parseQuantity('gap', typed, GAP),
    },
  },
  toRow: (row) => {
    parseTranche({ ...row, maturity: 1 });
    return row;
  },
};

/** Each currency that it names, and the other currencies, need every class once. */
export function toTypicalDeal({ rows, reading }: Table<TypicalNote>): TypicalDeal {
  const problems = new RowProblems(reading.source, sayOnce);
  const byCurrency = groupBy(rows, ({ value }) => value.currency);
  if (!byCurrency.has(null)) {
    throw new InputError(
      `${reading.source}: it has no rows for the currency "other".`,
      'Add them.',
    );
  }
  for (const [currency, notes] of byCurrency) {
    const byClass = groupBy(notes, ({ value }) => value.note);
    const absent = CLASSES.filter((name) => !byClass.has(name));
    for (const { row, value } of notes) {
      if (absent.length > 0) {
        problems.add(
          row,
          `the deal in ${currency ?? 'other currencies'} has no ${listOf(absent)} note. Add it.`,
        );
      }
      if (byClass.get(value.note)?.length !== 1) {
        problems.add(row, `${value.note} is given twice. Keep one row.`);
      }
    }
  }
  problems.throwIfAny();
  return rows.map(({ value }) => value);
}

/** A note of unknown currency takes the dollar deal, as most CLOs are in dollars. */
export function notesIn(deal: TypicalDeal, currency: string | null): TypicalDeal {
  const own = deal.filter((note) => note.currency === (currency ?? 'USD'));
  return own.length > 0 ? own : deal.filter((note) => note.currency === null);
}

/** Notches share their class's row, and all below B share B's. */
export function classOf(rating: NoteRating): NoteClass {
  return CLASSES.find((name) => name === rating.replace(/[+-]/, '')) ?? 'B';
}

/** The rated note that attaches nearest to `attach`. */
export function nearestClass(notes: TypicalDeal, attach: number): NoteClass {
  const distance = (note: TypicalNote): number => Math.abs(note.attach - attach);
  return notes
    .filter(({ note }) => note !== 'Equity')
    .reduce((best, note) => (distance(note) < distance(best) ? note : best)).note;
}

/** Near its legal maturity a deal is paying down, the AAA note first. */
export function typicalLife(
  { note, gap }: Pick<TypicalNote, 'note' | 'gap'>,
  yearsToMaturity: number,
): number {
  return Math.max(yearsToMaturity - gap, yearsToMaturity / (note === 'AAA' ? 4 : 2), MATURITY.min);
}
