import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { InputError } from '../../src/credit/input-error';
import { parseGrid } from '../../src/grid/file';
import { answerLive } from '../../src/grid/live';
import { analyseBatch } from '../../src/tranche/analyse-batch';
import { readBatch } from '../../src/tranche/read-batch';
import { RECORDS } from '../released/records';
import { expectWithin, risk } from '../support/engine';
import { csvSource, holdingsCase } from '../support/holdings';

const input = (text, more = {}) => ({
  table: csvSource(text),
  settings: { mode: 'auto', given: [], assumptions: { ...DEFAULT_ASSUMPTIONS, loans: 20 } },
  pools: [],
  grid: null,
  ...more,
});
const MEZZANINE = 'rating,maturity,attach,detach|B,5.5,14%,18%';

test('totals are in one currency, and the models are compared in one warning', async () => {
  const batch = await analyseBatch(input(holdingsCase('holdings-currency'), { fx: ['USD=0.9'] }));
  const alone = risk('B', 6, 0.12, 0.18, { loans: 20 });
  expect(batch.totals).toMatchObject({ currency: 'EUR', notional: 6.6e6 });
  expectWithin(batch.totals.sum_of_vars, 6.6e6 * alone.final_var_97_1y, 1e-3);
  expectWithin(batch.totals.expected_return, 6.6e6 * alone.expected_return_1y, 1e-3);
  expect(batch.warnings).toEqual([
    expect.stringMatching(/^rows 2-3: the models differ.*published.*correlated.*market/),
  ]);
  expect(batch.returnWarnings[0]).toMatch(/published model's own.* correlated model's/);
});

test('amounts that cannot be added cost only the totals, unless rates were given', () => {
  const list = holdingsCase('holdings-currency');
  const { rows, amounts, notices } = readBatch(input(list));
  expect([rows.length, amounts]).toEqual([2, null]);
  expect(notices[0]).toMatch(/No totals are given.* --fx USD=RATE/);
  expect(() => readBatch(input(list, { currency: 'EUR' }))).toThrow('--fx USD=RATE');
});

test.each([
  ['note-rating-as-pool', /"Rating" is read as the rating of the pool's loans/],
  ['all-in-coupon', /looks all-in in rows 2-3/],
])('the doubt on %s comes first, and its clean twin has none', (name, doubt) => {
  expect(readBatch(input(holdingsCase(name))).notices[0]).toMatch(doubt);
  const clean = readBatch(input(holdingsCase(`${name}.clean`))).notices;
  expect(clean.filter((notice) => !notice.includes('did not read'))).toEqual([]);
});

test('a plain rating is not doubted where no note would have it', () => {
  expect(readBatch(input(MEZZANINE)).notices).toEqual([]);
  expect(readBatch(input(MEZZANINE.replace('B,', 'A,'))).notices).toHaveLength(1);
});

test('mode grid compares the models that the grid has, and never runs the engine', async () => {
  const grid = parseGrid(gunzipSync(readFileSync(join(RECORDS, 'inputs/grid.json.gz'))).toString());
  const settings = { mode: 'grid', given: [], assumptions: grid.assumptions };
  const live = jest.fn(answerLive);
  const { warnings } = await analyseBatch(input(MEZZANINE, { grid, settings }), live);
  expect(live.mock.calls.flatMap(([requests]) => requests)).toEqual([]);
  expect(warnings).toEqual([
    expect.stringMatching(/^row 2: The models differ by .*published.*correlated/),
    expect.stringMatching(/^The market model is not compared: .*without the market model/),
  ]);
});

test('a model that refuses the comparison does not stop the batch', async () => {
  const { rows, warnings } = await analyseBatch(input(MEZZANINE), (requests, gridId) => {
    if (requests[0].assumptions.model !== 'published') throw new InputError('no.');
    return answerLive(requests, gridId);
  });
  expect([rows.length, warnings.length]).toEqual([1, 2]);
});
