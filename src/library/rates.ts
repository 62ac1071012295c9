/** Rates by currency, as a program gives them. */
import type { Typed } from './options';

/** `{ USD: 0.9 }`, or "USD=0.9" as on the command line. */
export type RatesInput = Readonly<Record<string, Typed>> | string;

export interface ExchangeOptions {
  /** The book's currency, and that of notes that state none. */
  readonly currency?: string;
  /** The worth of one unit of each other currency, in the book's. */
  readonly fx?: RatesInput;
}

export function rateEntries(rates: RatesInput = {}): string[] {
  if (typeof rates === 'string') return [rates];
  return Object.entries(rates).map(([currency, rate]) => `${currency}=${rate}`);
}
