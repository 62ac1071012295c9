import { analyseBook } from '../book/analyse-book';
import type { BookResult } from '../book/book-result';
import { BOOK_DEFAULTS } from '../book/defaults';
import type { BookInput } from '../book/input/book-input';
import { bookPage } from '../book/report/book-page';
import { parseDate } from '../input/grid-notes';
import { parseStresses } from '../input/stresses';
import { inLibraryTerms } from './errors';
import { type GridOptions, settingsFrom, type StressInput, type Typed } from './options';
import { poolFrom, type PoolInput } from './pools';
import { type ExchangeOptions, rateEntries, type RatesInput } from './rates';
import { type TableInput, tableSource } from './tables';

export type { BookResult };

/** Each note has its own coupon and price, so neither is an option. */
export type BookRiskOptions = Omit<GridOptions & ExchangeOptions, 'coupon' | 'price' | 'mode'> & {
  /** The date of the list, such as "2026-12-31". By default, today. */
  readonly as_of?: string;
  /** Each currency's index, to take from all-in coupons. */
  readonly base_rate?: RatesInput;
  /** The notes' attachments, lives and pools, by identifier or name. */
  readonly terms?: TableInput;
  /** Beside the named stresses, which every book has. */
  readonly stress?: StressInput | readonly StressInput[];
  /** The loss that the reverse stress looks for: an amount, or "10%" of value. By default, the VaR. */
  readonly reverse_loss?: Typed;
  /** The rating of notes that have none. */
  readonly note_rating?: string;
  /** The loans behind the notes that name no pool. By default they are rated B. */
  readonly pool?: PoolInput;
  /** An edited copy of assets/typical-deal.csv. */
  readonly typical_deal?: TableInput;
  /** Rows of the list that are no notes, such as `[5, '9-12']`. The headings' row counts. */
  readonly leave_out?: readonly Typed[];
  /** An earlier result, or its JSON. The result's `change` then explains the move since. */
  readonly previous?: BookResult | string | Uint8Array;
  /** Proposed trades in the list's layout, for the result's `what_if`. A negative amount sells. */
  readonly with?:
    | TableInput
    | (Extract<TableInput, { data: unknown }> & { readonly leave_out: readonly Typed[] });
};

/**
 * The VaR, expected return and stress losses of a custodian's list of CLO notes: what
 * `tranchevar book --json` prints. Read its `warnings` and `assumed` before its figures.
 *
 * @example
 * ```js
 * import { bookRisk } from 'tranchevar';
 *
 * const notes = [{ Name: 'Elm CLO 3 A', Rating: 'AAA', Par: 2000000, Price: 99.5, WAL: 3 }];
 * const book = await bookRisk(notes, { as_of: '2026-12-31', currency: 'USD' });
 * book.portfolio.value; // => 1990000
 * book.holdings[0].attach; // => 0.35
 * ```
 */
export function bookRisk(list: TableInput, options: BookRiskOptions = {}): Promise<BookResult> {
  return inLibraryTerms(async () => {
    const { input, notices } = bookInputFrom(list, options);
    const result = await analyseBook(input);
    return { ...result, warnings: [...notices, ...result.warnings] };
  });
}

/** `notices` are on the reading of the pool's tape. */
export function bookInputFrom(
  list: TableInput,
  options: BookRiskOptions,
): { input: BookInput; notices: readonly string[] } {
  const { as_of, currency, fx, base_rate, note_rating, leave_out, ...others } = options;
  const { terms, typical_deal, pool, previous, with: trades, ...rest } = others;
  const { stress, reverse_loss, ...assumed } = rest;
  const settings = settingsFrom(assumed, BOOK_DEFAULTS);
  const namedPools = assumed.grid?.pools;
  const common = pool && poolFrom(pool, settings.assumptions, namedPools);
  const input = {
    list: tableSource('list', list),
    terms: terms === undefined ? undefined : tableSource('terms', terms),
    typicalDeal: typical_deal === undefined ? undefined : tableSource('typical_deal', typical_deal),
    settings,
    stresses: parseStresses(stress),
    reverseLoss: reverse_loss,
    namedPools,
    pool: common?.pool,
    asOf: as_of === undefined ? undefined : parseDate('as_of', as_of),
    currency,
    fx: rateEntries(fx),
    baseRate: rateEntries(base_rate),
    noteRating: note_rating,
    leaveOut: leave_out?.map(String),
    trades: trades === undefined ? undefined : tableSource('with', trades),
    previous: previous === undefined ? undefined : { name: 'previous', content: previous },
  };
  return { input, notices: common?.notices ?? [] };
}

/**
 * A book's report for a board, as one web page that prints to A4: the book.html that
 * `tranchevar book --out` writes, without the command and the files' hashes.
 *
 * @example
 * ```js
 * import { bookReport, bookRisk } from 'tranchevar';
 *
 * const notes = [{ Name: 'Elm CLO 3 A', Rating: 'AAA', Par: 2000000, Price: 99.5, WAL: 1.5 }];
 * const book = await bookRisk(notes, { as_of: '2026-12-31', currency: 'USD' });
 * bookReport(book, { title: 'Elm Fund' }).includes('<h1>Elm Fund</h1>'); // => true
 * ```
 */
export function bookReport(
  result: BookResult,
  { title }: { readonly title?: string } = {},
): string {
  return bookPage(result, { title });
}
