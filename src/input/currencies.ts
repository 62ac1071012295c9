/** Currencies, and the rates that are given for each: of exchange, and of interest. */
import { type Advice, advice, option } from '../credit/advice';
import { InputError, locating } from '../credit/input-error';
import type { Quantity } from '../credit/quantity';
import { parseQuantity } from './numbers';
import { quote } from './typed-value';

/** By currency code. */
export type Rates = Readonly<Record<string, number | undefined>>;

/** The book's currency, and how much of it one unit of each other currency buys. */
export interface Exchange {
  readonly currency: string | null;
  readonly fx: Rates;
}

/** As the user typed it. */
export interface ExchangeInput {
  readonly currency?: string;
  /** Each is CURRENCY=RATE. */
  readonly fx?: readonly string[];
}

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

export function parseExchange({ currency, fx = [] }: ExchangeInput): {
  currency?: string;
  fx: Rates;
} {
  return {
    currency: currency === undefined ? undefined : parseCurrency(currency),
    fx: locating([option('fx')], () => parseRates(fx, EXCHANGE_RATE, 'USD=0.9')),
  };
}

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

/** Without `chosen`, the book is in the one currency that needs no rate. */
export function reportingCurrency(
  stated: readonly string[],
  chosen: string | undefined,
  fx: Rates,
): string | null {
  const held = [...new Set(stated)].sort();
  const unconverted = held.filter((code) => (fx[code] ?? 1) === 1);
  const currency = chosen ?? (unconverted.length === 1 ? unconverted[0] : null);
  if (currency !== null && (fx[currency] ?? 1) !== 1) {
    throw new InputError(
      advice`${option('fx')} gives a rate for ${currency}, which is the book's currency.`,
      `Give the worth in ${currency} of one unit of each other currency.`,
    );
  }
  if (currency === null && unconverted.length === 0 && Object.keys(fx).length > 0) {
    throw new InputError(
      advice`${option('fx')} does not say which currency it converts to.`,
      advice`Add ${option('currency')}.`,
    );
  }
  // Among several, the first serves to word the error that the others then get.
  return currency ?? unconverted[0] ?? null;
}

/** A null `code` is the book's own currency. */
export function rateOf(code: string | null, { currency, fx }: Exchange): number {
  if (code === null || code === currency) return 1;
  const rate = fx[code];
  if (rate !== undefined) return rate;
  const into = currency ?? 'CCY';
  throw new InputError(
    `there is no rate of exchange from ${code} to ${into}.`,
    advice`Add ${option('currency', into)} ${option('fx', `${code}=RATE`)}, where RATE is the worth of 1 ${code} in ${into}.`,
  );
}

/** `stated` are the currencies that the notes are in. */
export function exchangeWarnings(stated: readonly string[], { currency, fx }: Exchange): Advice[] {
  const foreign = Object.keys(fx).filter((code) => code !== currency);
  const held = foreign.filter((code) => stated.includes(code));
  const rates = held.map((code) => `1 ${code} = ${fx[code]} ${currency}`).join(', ');
  const idle = foreign.filter((code) => !held.includes(code));
  return [
    ...(rates ? [`Currency risk is taken as hedged, so it is in no figure here. ${rates}.`] : []),
    ...(idle.length > 0
      ? [advice`${option('fx')} gives ${idle.join(' and ')}, but no note is read as being in it.`]
      : []),
  ];
}
