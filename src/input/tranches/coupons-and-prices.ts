/** A tranche's coupon, which is its margin over the index, and its price. */
import { type Advice, advice, option } from '../../credit/advice';
import { ASSUMPTIONS, type Assumptions } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import type { Quantity } from '../../credit/quantity';
import type { Query } from '../../grid/query';
import { percent } from '../../risk/format';
import { usualSpread } from '../../risk/models/market/usual-spread';
import { parseAssumption } from '../assumption-values';
import { HEADINGS, INDEX_PLUS, LIKELY_MARGIN } from '../note-headings';
import { describeColumn } from '../table/heading';
import type { Table } from '../table/read-table';
import type { Column } from '../table/schema';
import { columnLetter, describeRows } from '../table/sheet';
import { bestBy, type HeadingTest, isOf, ranksOf } from './families';
import type { TableColumns } from './table-columns';

const SUFFIXES = { fractions: '', percent: '%', points: '%', bp: 'bp' };
type BareUnit = keyof typeof SUFFIXES;

export interface Quoted<Value> {
  readonly value: Value;
  /** What a number without a unit was taken to be in. */
  readonly bareUnit: BareUnit | null;
}

export interface QuoteCells {
  readonly coupon: Quoted<Assumptions['coupon']>;
  readonly price: Quoted<Assumptions['price']>;
}

type QuoteField = keyof QuoteCells;
type Rows = Table<{ readonly query: Query; readonly quotes: QuoteCells }>['rows'];

const HIGHEST_PRICE = (ASSUMPTIONS.price.quantity as Quantity).max;
const isMargin = isOf('margin');
const isBareCoupon: HeadingTest = ({ keys, text }) =>
  keys.some((key) => /^(coupon|kuponki)$/.test(key)) && !/all.?in/i.test(text);
/** In a table of tranches, these may as well head spreads. */
const BARE_QUOTE = /^(?!.*(price|px)).*(bid|mid|mark(?!et))/i;

/** A blank cell keeps the value in `assumptions`. */
export function quoteColumns(assumptions: Assumptions): {
  readonly [Field in QuoteField]: Column<QuoteCells[Field]>;
} {
  const read = <Field extends QuoteField>(
    field: Field,
    typed: string | number | null,
    unitOf: (bare: number) => BareUnit,
  ): Quoted<Assumptions[Field]> => {
    if (typed === null) return { value: assumptions[field], bareUnit: null };
    const bareUnit = typeof typed === 'number' && typed !== 0 ? unitOf(typed) : null;
    const whole = bareUnit && SUFFIXES[bareUnit] ? `${typed}${SUFFIXES[bareUnit]}` : typed;
    return { value: parseAssumption(field, whole, assumptions) as Assumptions[Field], bareUnit };
  };
  return {
    coupon: {
      headings: ['kuponki'],
      patterns: HEADINGS.margin.patterns,
      unit: 'fraction',
      zeroInRange: 'blank',
      narrow: (found) => bestBy([...ranksOf('margin'), isBareCoupon], found),
      parse(typed, origin) {
        const figure = withoutIndex(typed);
        const isSpread = figure !== typed || (origin && isMargin(origin.heading));
        return read('coupon', figure, isSpread ? unitOfMargin : () => 'fractions');
      },
    },
    price: {
      headings: ['hinta', 'kurssi'],
      fallbacks: HEADINGS.price.patterns,
      unless: new RegExp(`${HEADINGS.price.unless.source}|${BARE_QUOTE.source}`, 'i'),
      unit: 'fraction',
      zeroInRange: 'blank',
      parse: (typed) =>
        read('price', typed, (bare) => (bare > HIGHEST_PRICE ? 'points' : 'fractions')),
    },
  };
}

function withoutIndex(typed: string | number | null): string | number | null {
  if (typeof typed !== 'string') return typed;
  const margin = typed.replace(INDEX_PLUS, '');
  return margin !== typed && /^\d+(\.\d+)?$/.test(margin) ? Number(margin) : margin;
}

function unitOfMargin(bare: number): BareUnit {
  const [, highest] = LIKELY_MARGIN;
  return bare <= highest ? 'fractions' : bare < 100 * highest ? 'percent' : 'bp';
}

/** Throws where a column's bare numbers are not all in one unit. */
export function quoteDoubts(rows: Rows, columns: TableColumns): Advice[] {
  return [
    ...couponDoubts(rows, columns),
    ...unitDoubts('coupon', rows, columns),
    ...unitDoubts('price', rows, columns),
  ];
}

function unitDoubts(field: QuoteField, rows: Rows, { used }: TableColumns): Advice[] {
  const heading = used[field];
  const [unit, other] = new Set(rows.flatMap(({ value }) => value.quotes[field].bareUnit ?? []));
  if (!heading || !unit) return [];
  const units = field === 'price' ? '(%)' : '(%) or (bp)';
  if (other) {
    const first = (wanted: BareUnit): number | undefined =>
      rows.find(({ value }) => value.quotes[field].bareUnit === wanted)?.row;
    throw new InputError(
      `column ${describeColumn(heading)} seems to be in ${unit} in row ${first(unit)}, but in ${other} in row ${first(other)}.`,
      `Type % after each value, or add ${units} to the heading if all are in that unit.`,
    );
  }
  if (unit === 'fractions') return [];
  return [
    `column ${describeColumn(heading)} is read in ${unit}. To state its unit, add ${units} to the heading.`,
  ];
}

/** An index adds about two points or more. A coupon must pass both, as junior spreads vary widely. */
const FAR_OVER = { points: 0.015, ratio: 1.25 };

function couponDoubts(rows: Rows, { used: { coupon }, unread, isChosen }: TableColumns): Advice[] {
  if (!coupon || isChosen('coupon')) return [];
  if (/margin|spread/i.test(coupon.text) || isMargin(coupon)) {
    const loser = unread.find(isBareCoupon);
    if (!loser) return [];
    return [
      advice`the margin is read from column ${describeColumn(coupon)}, and column ${describeColumn(loser)} is taken to be all-in. If that is the margin, add ${option('column', `coupon=${columnLetter(loser.index)}`)}.`,
    ];
  }
  const high = rows.flatMap(({ row, value: { query } }) => {
    const paid = query.assumptions.coupon ?? 0;
    // Equity is paid what is left over, and has no market spread.
    if (paid <= FAR_OVER.points || query.tranche.attach === 0) return [];
    const usual = usualSpread(query);
    return paid > Math.max(usual + FAR_OVER.points, usual * FAR_OVER.ratio)
      ? { row, paid, usual }
      : [];
  });
  if (high.length === 0) return [];
  const [{ row, paid, usual }] = high;
  return [
    advice`column ${describeColumn(coupon)} is read as the margin over the index, but looks all-in in ${describeRows(high.map((each) => each.row))}: row ${row} pays ${percent(paid)} where the market's spread is about ${percent(usual, 1)}. An all-in coupon understates the VaR. Add a column "Margin", or if these are margins, add ${option('column', `coupon=${columnLetter(coupon.index)}`)}.`,
  ];
}
