import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bookRisk } from '../../src';
import { riskTask } from '../../src/book/engine-runs';
import { runModel } from '../../src/book/model-run';
import { positionsOf, totalsOf } from '../../src/book/positions';
import { readStoredBook } from '../../src/book/stored-book';
import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { ROOT } from '../support/cli';

const TEXT = readFileSync(join(ROOT, 'test/fixtures/formats/book-v1.json'), 'utf8');
const read = (content) => readStoredBook({ name: 'last.json', content });
function edited(edit) {
  const file = JSON.parse(TEXT);
  edit(file);
  return file;
}

test('version 1 opens, with all that is needed to value its notes again', () => {
  const stored = read(TEXT);
  expect(stored).toMatchObject({ asOf: '2026-12-31', currency: 'EUR', fx: { USD: 0.9 } });
  expect(stored.notes).toMatchObject([
    { id: 'XS0000000011', local_notional: 4e6, factor: 0.8, pool: { rating: 'B+' } },
    { life: 3.5, margin: 0.035, price: 0.985 },
    { local_notional: 1e6, fx_rate: 0.9, notional: 9e5, pool: { obligors: { length: 12 } } },
  ]);
  const { risk } = runModel(riskTask(positionsOf(stored, stored.assumptions)));
  for (const [figure, amount] of Object.entries(totalsOf(stored.notes, risk))) {
    expect(amount / stored.totals[figure]).toBeCloseTo(1, 6);
  }
});

test('it opens as UTF-16, with fields of a later release, and without a later assumption', () => {
  const expected = read(TEXT);
  expect(read(Buffer.from(`\uFEFF${TEXT}`, 'utf16le'))).toEqual(expected);
  const later = edited((file) => {
    for (const part of [file, file.portfolio, file.holdings[0], file.assumptions]) part.later = 1;
    delete file.assumptions.premium_floor;
  });
  expect(read(later)).toEqual(expected);
  expect(expected.assumptions.premium_floor).toBe(DEFAULT_ASSUMPTIONS.premium_floor);
});

test.each([
  ['a list', 'ISIN,Par\nXS1,5', /^last.json: this is not a book's result/],
  ['a grid', '{"format": "tranchevar-grid"}', /not a book's result/],
  ['null', 'null', /not a book's result/],
  ['half a file', TEXT.slice(0, 900), /damaged: it is cut short/],
  ['a newer version', edited((file) => (file.format_version = 2)), /version 2, newer.*Upgrade/],
  ['a newer model', edited((file) => (file.model = 'later')), /Upgrade/],
  ['a bad term', edited((file) => (file.holdings[1].price = '98')), /holdings.1.price is missing/],
  ['a lost pool', edited((file) => (file.pools = {})), /holdings.0.pool_key/],
  ['a lost note', edited((file) => file.holdings.pop()), /portfolio.value is not the sum/],
  ['an edited VaR', edited((file) => (file.portfolio.portfolio_var += 1)), /portfolio_var is not/],
])('%s is refused', (_, content, message) => {
  expect(() => read(content)).toThrow(message);
});

test('the same inputs give the same bytes, which the library takes back as text', async () => {
  const list = 'Name,Rating,Par,WAL\nElm A,AAA,200,2\nOak D,BBB,100,2';
  const options = { as_of: '2026-12-31', currency: 'EUR', loans: 10 };
  const first = JSON.stringify(await bookRisk(list, options));
  const again = await bookRisk(list, { ...options, previous: first });
  expect(JSON.stringify({ ...again, change: null })).toBe(first);
  expect(Object.values(again.change.portfolio_var.effects)).toEqual([0, 0, 0, 0, 0, 0]);
});
