/** Currencies, and the rates that are given for each: of exchange, and of interest. */
import { option } from '../credit/advice';
import { InputError, locating } from '../credit/input-error';
import type { Quantity } from '../credit/quantity';
import { parseQuantity } from './numbers';
import { quote } from './typed-value';

/** By currency code. */
export type Rates = Readonly<Record<string, number | undefined>>;

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(€|euros?)$/i, 'EUR'],
  [/^((us ?)?\$|(u\.?s\.?|united states) dollars?)$/i, 'USD'],
  [/^(£|(pound )?sterling|british pounds?)$/i, 'GBP'],
  [/^(¥|(japanese )?yen)$/i, 'JPY'],
];
const EXCHANGE_RATE: Quantity = { unit: 'number', min: 1e-6, max: 1e6 };
const BASE_RATE: Quantity = { unit: 'fraction', min: -0.05, max: 0.25 };

/** As a code of three capitals. */
export function parseCurrency(typed: string | number): string {
  const text = String(typed).normalize('NFKC').replace(/\.$/, '').trim();
  const code = SPELLINGS.find(([spelling]) => spelling.test(text))?.[1] ?? text.toUpperCase();
  if (/^[A-Z]{3}$/.test(code)) return code;
  throw new InputError(`currency cannot be ${quote(typed)}.`, 'Give a code such as EUR or USD.');
}

export const parseExchangeRates = (entries: readonly string[]): Rates =>
  locating([option('fx')], () => parseRates(entries, EXCHANGE_RATE, 'USD=0.9'));

export const parseBaseRates = (entries: readonly string[]): Rates =>
  locating([option('base-rate')], () => parseRates(entries, BASE_RATE, 'USD=4.3%'));

/** An entry may hold several: "USD=0.9, GBP=1.15". */
function parseRates(entries: readonly string[], quantity: Quantity, example: string): Rates {
  const rates: Record<string, number> = {};
  for (const entry of entries.flatMap((each) => each.split(/[,;]\s*(?=[a-z])/i))) {
    const [name, rate, ...surplus] = entry.split('=');
    if (rate === undefined || surplus.length > 0) {
      throw new InputError(
        `${quote(entry)} is no currency and rate.`,
        `Write them as in ${example}.`,
      );
    }
    const currency = parseCurrency(name);
    if (currency in rates) throw new InputError(`${currency} is given twice.`, 'Keep one.');
    rates[currency] = parseQuantity(currency, rate, quantity);
  }
  return rates;
}
