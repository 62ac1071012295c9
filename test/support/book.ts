import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'papaparse';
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

/** A book from its tables' content. `reading` is how to read the list. */
export function bookOf(
  list,
  {
    terms = undefined,
    typicalDeal = undefined,
    reading = {},
    fx = {},
    baseRates = {},
    ...others
  } = {},
) {
  return readBook({
    list: sourceOf('list.csv', list, reading),
    terms: terms && sourceOf('terms.csv', terms),
    typicalDeal: typicalDeal && sourceOf('deal.csv', typicalDeal),
    settings: { assumptions: DEFAULT_ASSUMPTIONS, given: [] },
    asOf: '2026-12-31',
    fx: entriesOf(fx),
    baseRate: entriesOf(baseRates),
    ...others,
  });
}

/** One field of every note. */
export const column = (book, field) => book.notes.map((note) => note[field]);
