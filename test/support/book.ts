import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'papaparse';
import { noteListSchema } from '../../src/book/input/note-list';
import { settleList, settleTerms, toBook } from '../../src/book/input/read-book';
import { termsSchema } from '../../src/book/input/terms-table';
import { toTypicalDeal, TYPICAL_DEAL_TABLE } from '../../src/book/typical-deal';
import { readDelimitedText } from '../../src/input/table/delimited-text';
import { readTable } from '../../src/input/table/read-table';
import { ROOT } from './cli';

export const bookFixture = (name) => join(ROOT, 'test/fixtures/book', name);

export function tableOf(name, content, schema, options = {}) {
  return readTable(
    name,
    [readDelimitedText(Buffer.from(content), schema, options)],
    schema,
    options,
  );
}

export function referenceRows(name) {
  const text = readFileSync(bookFixture(name), 'utf8');
  return parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

export const TYPICAL_CSV = readFileSync(join(ROOT, 'assets/typical-deal.csv'), 'utf8');
export const typicalDealOf = (csv) => toTypicalDeal(tableOf('deal.csv', csv, TYPICAL_DEAL_TABLE));

/** A book from the content of a list. `reading` is how to read it; `terms` is that table's content. */
export function bookOf(list, { terms = undefined, reading = {}, ...options } = {}) {
  return toBook(
    settleList({ table: tableOf('list.csv', list, noteListSchema(), reading), options: reading }),
    terms && settleTerms({ table: tableOf('terms.csv', terms, termsSchema()) }),
    { asOf: '2026-12-31', typicalDeal: typicalDealOf(TYPICAL_CSV), ...options },
  );
}

/** One field of every note. */
export const column = (book, field) => book.notes.map((note) => note[field]);
