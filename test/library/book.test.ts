import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bookRisk } from '../../src';
import { cliJson, scratchFolder } from '../support/cli';

const folder = scratchFolder();
const LIST =
  'Name,Rating,Par,Currency,Price,WAL\nElm A,AAA,200,EUR,99.5,2\nOak D,BBB,100,USD,97,2\nOther,,5,EUR,,';
const TERMS = 'Name,Attach,Detach\nOak D,11%,16%';

test('bookRisk gives what the command prints', async () => {
  const [list, terms] = [join(folder, 'list.csv'), join(folder, 'terms.csv')];
  writeFileSync(list, LIST);
  writeFileSync(terms, TERMS);
  const flags = '--as-of 2026-12-31 --currency EUR --fx USD=0.9 --leave-out 4 --pool B+ --loans 30';
  const printed = cliJson('book', list, '--terms', terms, ...flags.split(' '));
  const result = await bookRisk(LIST, {
    terms: TERMS,
    as_of: '2026-12-31',
    currency: 'EUR',
    fx: { USD: 0.9 },
    leave_out: [4],
    pool: { rating: 'B+' },
    loans: 30,
  });
  expect(result.holdings[1]).toMatchObject({ notional: 90, attach: 0.11, pool: 'B+' });
  // Remarks start with their table's name, which in the command is a path.
  const remarks = printed.remarks.map((remark) => remark.replace(list, 'list'));
  expect(JSON.parse(JSON.stringify(result))).toEqual({ ...printed, remarks });
});

test.each([
  [{}, /fx: USD=RATE[^]*note_rating: AAA.*leave_out/],
  [{ note_rating: 'good' }, /^note_rating cannot be "good"/],
  [{ base_rate: 'USD' }, /^base_rate: /],
  [{ terms: 'Name,Attach %\nOak D,0.3' }, /^terms: row 2: .* unit: attach=fraction/],
])('with %j, its error names options as the library does', async (options, message) => {
  const { message: found } = await bookRisk(LIST, { currency: 'EUR', ...options }).catch((e) => e);
  expect(found).toMatch(message);
  expect(found).not.toContain('--');
});

test('its warnings name options as the library does', async () => {
  const { warnings } = await bookRisk([{ Rating: 'AAA', Par: 1, WAL: 1, Kurssi2: 3 }], {
    loans: 10,
  });
  expect(warnings).toContainEqual(expect.stringContaining('Add currency to name it'));
  expect(warnings.join()).not.toContain('--');
});
