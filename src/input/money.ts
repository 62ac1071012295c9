/** An amount in a table, with the multiple and the currency that its cell or its heading shows. */
import { InputError } from '../credit/input-error';
import { parseCurrency } from './currencies';
import { type Heading, multipleOf } from './table/heading';
import { CURRENCY_CODES } from './table/report-words';
import type { Origin } from './table/schema';

export interface Money {
  readonly amount: number;
  /** A code; `base` for the book's own; or null if neither the cell nor its heading says. */
  readonly currency: string | null;
}

const CODE_IN_HEADING = new RegExp(
  `[€$£¥]|(?<=(?<![a-z])[kmt]?)(?:${CURRENCY_CODES})(?![a-z])`,
  'i',
);

export function moneyAt(written: number, { heading, currency }: Origin): Money {
  const multiple = multipleOf(heading);
  if (multiple === null) {
    throw new InputError('its unit is unclear.', 'Give the amounts in whole currency units.');
  }
  return { amount: written * multiple, currency: currency?.toUpperCase() ?? currencyIn(heading) };
}

function currencyIn({ text }: Heading): string | null {
  const code = CODE_IN_HEADING.exec(text)?.[0];
  if (code) return parseCurrency(code);
  return /base|reporting|portfolio|fund/i.test(text) ? 'base' : null;
}
