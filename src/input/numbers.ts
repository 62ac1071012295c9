/** Numbers as people type them: 0.14, 14%, "14 %", 0,14, 1 400 bp. */
import { InputError } from '../credit/input-error';
import { describeRange, formatQuantity, inRange, type Quantity } from '../credit/quantity';
import { isBlank, quote } from './typed-value';

export interface TypedNumber {
  /** With the suffix applied: 14% is 0.14. */
  readonly value: number;
  readonly suffix: '%' | 'bp' | null;
}

const NUMBER = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+))(?:e([+-]?\d{1,3}))?\s*(%|bps?)?$/;
const THOUSANDS_OR_DECIMAL = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** Null if `typed` is no number. */
export function readNumber(name: string, typed: unknown): TypedNumber | null {
  if (typeof typed === 'number') return { value: typed, suffix: null };
  if (typeof typed !== 'string') return null;
  const text = typed
    .trim()
    .toLowerCase()
    .replace('\u2212', '-')
    .replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, '');
  if (THOUSANDS_OR_DECIMAL.test(text)) {
    throw new InputError(
      `${name} ${quote(typed)} is ambiguous.`,
      `Type ${text.replace(',', '.')} or ${text.replace(',', '')}.`,
    );
  }
  const match = NUMBER.exec(text);
  if (!match) return null;
  const [, digits, exponent = '0', unit] = match;
  const suffix = unit === '%' ? '%' : unit ? 'bp' : null;
  // Shifting the exponent makes 14% the very same double as 0.14; dividing by 100 may not.
  const shift = suffix === '%' ? 2 : suffix === 'bp' ? 4 : 0;
  return { value: Number(`${digits.replace(',', '.')}e${Number(exponent) - shift}`), suffix };
}

/** `alternatives` completes the remedy where words are legal too: ", or fixed". */
export function parseQuantity(
  name: string,
  typed: unknown,
  quantity: Quantity,
  alternatives = '',
): number {
  const remedy = `Give ${describeRange(quantity)}${alternatives}.`;
  if (isBlank(typed)) throw new InputError(`${name} is blank.`, remedy);
  const number = readNumber(name, withoutYears(typed, quantity));
  const takesSuffix = quantity.unit === 'fraction' || quantity.unit === 'bp';
  if (!number || (number.suffix && !takesSuffix)) {
    throw new InputError(`${name} cannot be ${quote(typed)}.`, remedy);
  }
  const value =
    quantity.unit === 'bp' && number.suffix ? tidy(number.value * 10_000) : tidy(number.value);
  if (inRange(value, quantity)) return value;

  const meantPercent =
    quantity.unit === 'fraction' && !number.suffix && value > 1 && inRange(value / 100, quantity);
  const hint = meantPercent ? ` For ${String(value)} percent, type ${String(value)}%.` : '';
  const shown = number.suffix ? formatQuantity(value, quantity.unit) : value;
  throw new InputError(`${name} ${shown} is out of range.`, `${remedy}${hint}`);
}

/** Drops the binary noise of a sheet's arithmetic, so that 0.1 + 0.04 finds the node at 0.14. */
function tidy(value: number): number {
  return Number(value.toPrecision(14)) + 0;
}

function withoutYears(typed: unknown, { unit }: Quantity): unknown {
  return unit === 'years' && typeof typed === 'string'
    ? typed.replace(/(?<=\d)\s?(y|yrs?|years?)\s*$/i, '')
    : typed;
}
