import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'papaparse';
import { BOOK_DEFAULTS } from '../../src/book/defaults';
import { readBook } from '../../src/book/input/read-book';
import { asFlag } from '../../src/credit/advice';
import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { tableSource } from '../../src/library/tables';
import { ROOT } from './cli';

export const bookFixture = (name) => join(ROOT, 'test/fixtures/book', name);

export function referenceRows(name) {
  const text = readFileSync(bookFixture(name), 'utf8');
  return parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

export const TYPICAL_CSV = readFileSync(join(ROOT, 'assets/typical-deal.csv'), 'utf8');

const sourceOf = (name, data, reading = {}) => ({
  ...tableSource(name, { data, ...reading }),
  spelling: asFlag,
});
const entriesOf = (rates) => Object.entries(rates).map((entry) => entry.join('='));

/** A book's input from its tables' content. `reading` is how to read the list. */
export function inputOf(
  list,
  {
    terms = undefined,
    typicalDeal = undefined,
    trades = undefined,
    reading = {},
    fx = {},
    baseRates = {},
    ...others
  } = {},
) {
  return {
    list: sourceOf('list.csv', list, reading),
    terms: terms && sourceOf('terms.csv', terms),
    typicalDeal: typicalDeal && sourceOf('deal.csv', typicalDeal),
    trades: trades && sourceOf('trades.csv', trades.data ?? trades, trades.data && trades),
    settings: { assumptions: DEFAULT_ASSUMPTIONS, given: [] },
    asOf: '2026-12-31',
    fx: entriesOf(fx),
    baseRate: entriesOf(baseRates),
    ...others,
  };
}

export const bookOf = (list, options = {}) => readBook(inputOf(list, options));

/** A book's settings, with pools so small that it is quick to value. */
export const quickSettings = (changes = {}) => ({
  assumptions: { ...DEFAULT_ASSUMPTIONS, ...BOOK_DEFAULTS, loans: 20, ...changes },
  given: [],
});

/** One field of every note. */
export const column = (book, field) => book.notes.map((note) => note[field]);
