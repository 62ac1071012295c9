/** How much of a note is held, at what price, and in which currency. */
import { type Advice, advice, option } from '../../credit/advice';
import { ASSUMPTIONS } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import { describeRange, inRange, type Quantity } from '../../credit/quantity';
import { type Exchange, rateOf } from '../../input/currencies';
import type { Money } from '../../input/money';
import type { Note } from '../note';
import { MONEY_FIELDS } from './columns';
import type { KnownNote } from './merge-terms';
import type { ListedNote } from './note-list';
import { tidy } from './whole-columns';

export interface Amounts {
  /** Current par, in the book's currency. */
  readonly notional: number;
  /** Null if neither it nor a market value is given. */
  readonly price: number | null;
}

const PRICE = ASSUMPTIONS.price.quantity as Quantity;
/** Accrued interest can part a market value from par × price by this share of par. */
const ACCRUED = 0.05;

/** Its own column's, or else the one that its amounts are written in. */
export function statedCurrency(note: ListedNote): string | null {
  const written = MONEY_FIELDS.map((field) => note[field]?.currency);
  return note.currency ?? written.find((code) => code && code !== 'base') ?? null;
}

export function amountsOf(
  note: ListedNote,
  exchange: Exchange,
  warn: (message: Advice) => void,
): Amounts {
  const own = statedCurrency(note);
  const convert = ({ amount, currency }: Money): number =>
    amount * rateOf(currency === 'base' ? null : (currency ?? own), exchange);
  const { par, value } = parAndValue(note, warn);
  const worth = value && convert(value);

  if (par === null) {
    if (worth && note.price) return { notional: worth / note.price, price: checked(note.price) };
    throw new InputError(
      'there is no par amount, nor a market value and a price to find it from.',
      advice`Add one, choose its column with ${option('column', 'par=HEADING')}, or name the row in ${option('leave-out')}.`,
    );
  }
  const notional = convert(par);
  if (notional === 0) {
    throw new InputError(
      'the amount is 0, yet it has a value.',
      advice`Correct it, or name the row in ${option('leave-out')}.`,
    );
  }
  const implied = worth === null ? null : worth / notional;
  if (!note.price) {
    if (implied !== null && value?.currency === null && own !== null && own !== exchange.currency) {
      warn(
        `the price is market value ÷ amount, with both taken to be in ${own}. If the market value is in ` +
          `${exchange.currency}, add (${exchange.currency}) to its heading.`,
      );
    }
    const price = implied ?? note.price;
    return { notional, price: price === null ? null : checked(price) };
  }

  // A market value that names no currency may be in the book's.
  const readings = value?.currency === null ? [implied, value.amount / notional] : [implied];
  if (
    readings.every((reading) => reading !== null && Math.abs(reading - (note.price ?? 0)) > ACCRUED)
  ) {
    warn(
      'amount × price is far from the market value, and the first is used. Check for a missing ' +
        'factor, or for amounts in another unit or currency.',
    );
  }
  return { notional, price: checked(note.price) };
}

/** What tells a trade from a paydown, and from a move in the rate of exchange. */
export function localAmounts(
  { factor, current_face, original_face, par }: KnownNote,
  notional: number,
  fx_rate = 1,
): Pick<Note, 'local_notional' | 'fx_rate' | 'factor'> {
  const current = current_face ?? par;
  const areAlike = current && original_face && current.currency === original_face.currency;
  const shown = areAlike && original_face.amount && tidy(current.amount / original_face.amount);
  return { local_notional: tidy(notional / fx_rate), fx_rate, factor: factor || shown || null };
}

function parAndValue(
  note: ListedNote,
  warn: (message: Advice) => void,
): Record<'par' | 'value', Money | null> {
  const { current_face, original_face, quantity, notional_value, factor, value } = note;
  // Beside a quantity, a "Notional" that repeats the market value is no par.
  const par = quantity && note.par?.amount === value?.amount ? null : note.par;
  const factored = (face: Money | null): Money | null =>
    face && { ...face, amount: face.amount * (factor ?? 1) };
  const face =
    factor === null ? (par ?? quantity ?? original_face) : (original_face ?? par ?? quantity);
  const held = current_face ?? factored(face);
  if (notional_value === null) return { par: held, value };

  // Some funds' "Notional Value" is par, and others' is market value.
  if (held === null && note.price && notional_value.amount === value?.amount)
    return { par: null, value };
  if (held === null) {
    if (value === null || notional_value.amount === value.amount) {
      warn(
        advice`"Notional Value" is read as par. If it is market value, give prices and add ${option('column', 'value="Notional Value"')}.`,
      );
    }
    return { par: factored(notional_value), value };
  }
  if (value !== null || note.price || notional_value.amount === held.amount)
    return { par: held, value };
  warn('"Notional Value" differs from par, so it is read as market value.');
  return { par: held, value: notional_value };
}

function checked(price: number): number {
  if (inRange(price, PRICE)) return price;
  throw new InputError(
    `the price, or market value ÷ amount, is not ${describeRange(PRICE)} of par.`,
    advice`Check the units of those columns, or name the row in ${option('leave-out')} if the note is written off.`,
  );
}
