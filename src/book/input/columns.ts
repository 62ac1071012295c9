/** The columns of a list of notes and of a table of terms, and what each cell may hold. */
import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import type { NamedPool, Pool } from '../../credit/pool';
import type { Quantity } from '../../credit/quantity';
import { MATURITY } from '../../credit/tranche';
import { parseCurrency } from '../../input/currencies';
import { unguarded } from '../../input/formula-guard';
import { type Money, moneyAt } from '../../input/money';
import { HEADINGS, INDEX_PLUS } from '../../input/note-headings';
import { parseQuantity, readNumber } from '../../input/numbers';
import { parsePool, parseWarfCell } from '../../input/pool';
import { readRatingSymbols } from '../../input/rating-symbols';
import type { Column, Origin, Schema } from '../../input/table/schema';
import { readWrittenDate, type WrittenDate } from '../../input/table/written-date';
import { quote } from '../../input/typed-value';
import type { NoteRating } from '../note';

/** A share of par or of the pool, before its column's unit is known. */
export interface WrittenShare {
  /** A fraction if the cell has its own unit; otherwise the number as it stands. */
  readonly value: number;
  readonly hasUnit: boolean;
}

export type ShareField =
  'price' | 'factor' | 'margin' | 'coupon' | 'attach' | 'detach' | 'thickness';
type TextField = 'name' | 'description' | 'class' | 'deal' | 'type';
export const MONEY_FIELDS = [
  'current_face',
  'original_face',
  'par',
  'quantity',
  'notional_value',
  'value',
] as const;

export interface TermCells
  extends Record<ShareField, WrittenShare | null>, Record<TextField, string | null> {
  readonly id: readonly string[];
  readonly currency: string | null;
  readonly rating: readonly NoteRating[];
  readonly life: number | null;
  readonly maturity: WrittenDate | null;
  readonly pool: Pool | null;
  readonly warf: Pool | null;
}

export type MoneyCells = Record<(typeof MONEY_FIELDS)[number], Money | null>;

type Field = keyof typeof HEADINGS;
type Typed = string | number;

const LARGEST_AMOUNT = 1e15;
const LIFE: Quantity = { ...MATURITY, min: 0 };

function column<Value>(
  field: Field,
  read: (typed: Typed, origin: Origin) => Value,
  traits: Partial<Column> = {},
): Column<Value | null> {
  return {
    ...traits,
    ...HEADINGS[field],
    headings: [],
    ranked: true,
    ifAbsent: null,
    parse: (typed, origin) => (typed === null || !origin ? null : read(typed, origin)),
  };
}

function severalColumns<Value>(field: Field, read: (text: string) => Value[]): Column<Value[]> {
  return {
    ...HEADINGS[field],
    headings: [],
    several: true,
    parse: (typed) => (typed === null ? [] : read(String(typed))),
  };
}

const text = (field: TextField): Column<string | null> =>
  column(field, (typed) => unguarded(String(typed)), { freeText: true });

function share(field: ShareField): Column<WrittenShare | null> {
  const read = (typed: Typed): WrittenShare | null => {
    const figure =
      field === 'margin' && typeof typed === 'string' ? typed.replace(INDEX_PLUS, '') : typed;
    const number = readNumber(field, field === 'price' ? fromThirtySeconds(figure) : figure);
    if (number && number.value >= 0)
      return { value: number.value, hasUnit: number.suffix !== null };
    // Equity's coupon is often a word, such as "Residual".
    if ((field === 'coupon' || field === 'margin') && !/\d/.test(String(typed))) return null;
    throw new InputError(
      `${field} cannot be ${quote(typed)}.`,
      'Give a number that is not negative, or leave it blank.',
    );
  };
  return column(field, read, { unit: 'fraction', asWritten: true });
}

/** US dealers quote 99-16 for 99 16/32 points, and add + for another 64th. */
function fromThirtySeconds(typed: Typed): Typed {
  const [, points, ticks, half] = /^(\d{1,3})-([0-2]\d|3[01])(\+)?$/.exec(String(typed)) ?? [];
  return points ? `${Number(points) + Number(ticks) / 32 + (half ? 1 / 64 : 0)}%` : typed;
}

function money(field: keyof MoneyCells): Column<Money | null> {
  const read = (typed: Typed, origin: Origin): Money => {
    const held = moneyAt(typeof typed === 'number' ? typed : NaN, origin);
    if (held.amount >= 0 && held.amount <= LARGEST_AMOUNT) return held;
    throw new InputError(
      `${quote(typed)} is not an amount held.`,
      advice`Correct it, or name the row in ${option('leave-out')}. If the column holds something else, ${option('ignore')} it.`,
    );
  };
  return column(field, read, { unit: 'amount', asWritten: true, alternative: true });
}

/** Each agency's, or null if the text holds something else. */
export function readNoteRatings(typed: string): NoteRating[] | null {
  return readRatingSymbols(typed)?.map((rating) => (rating === 'defaulted' ? 'D' : rating)) ?? null;
}

function parseNoteRatings(typed: string): NoteRating[] {
  const ratings = readNoteRatings(typed);
  if (ratings) return ratings;
  throw new InputError(
    `rating ${quote(typed)} is unknown.`,
    advice`Give the note's own, such as AA, Baa3 (sf) or Aa2/AA, or NR. If the column holds something else, ${option('ignore')} it.`,
  );
}

function parseMaturity(typed: Typed, { heading }: Origin): WrittenDate {
  const date = readWrittenDate(String(typed));
  if (date) return date;
  const remedy = /^\d\d?([.,]\d+)?$/.test(String(typed))
    ? advice`If the column holds average lives in years, add ${option('column', `life=${quote(heading.text)}`)}.`
    : 'Give a date such as 2037-04-20.';
  throw new InputError(`maturity ${quote(typed)} is no date.`, remedy);
}

export function termColumns(pools: readonly NamedPool[]): Schema<TermCells, unknown>['columns'] {
  return {
    id: { ...severalColumns('id', (id) => [id]), freeText: true },
    name: text('name'),
    description: text('description'),
    class: text('class'),
    deal: text('deal'),
    type: text('type'),
    currency: column('currency', parseCurrency),
    rating: severalColumns('rating', parseNoteRatings),
    price: share('price'),
    factor: share('factor'),
    margin: share('margin'),
    coupon: share('coupon'),
    attach: share('attach'),
    detach: share('detach'),
    thickness: share('thickness'),
    // Lists write 0 for a life that they do not know.
    life: column('life', (typed) => parseQuantity('life', typed, LIFE) || null, { unit: 'years' }),
    maturity: column('maturity', parseMaturity),
    pool: column('pool', (typed) => parsePool(typed, pools), { unit: 'fraction' }),
    warf: column('warf', parseWarfCell, { unit: 'amount' }),
  };
}

export const MONEY_COLUMNS = Object.fromEntries(
  MONEY_FIELDS.map((field) => [field, money(field)]),
) as Schema<MoneyCells, unknown>['columns'];
