import { bookRisk } from '../../../src';
import { readBook } from '../../../src/book/input/read-book';
import { readTrades } from '../../../src/book/what-if/read-trades';
import { inputOf } from '../../support/book';

const HEADINGS = 'ISIN,Name,Deal,Rating,Currency,Par,Factor,Price,WAL,Pool rating';
const LIST = `${HEADINGS}
XS0000000011,Elm A,Elm,AAA,EUR,5000,0.8,99.9,2,B+
XS0000000029,Elm D,Elm,BBB,EUR,1500,1,98.5,3,B+
XS0000000029,Elm D,Elm,BBB,EUR,500,1,98.5,3,B+
US0000000037,Oak E,Oak,BB,USD,1000,1,94,3,`;

function propose(trades, list = LIST) {
  const input = inputOf(list, { trades, currency: 'EUR', fx: { USD: 0.9 } });
  return readTrades(input, readBook(input));
}

test.each([
  ['ISIN,Par\nXS0000000029,-1000', [4000, 750, 250, 900]],
  ['ISIN,Par\nXS0000000029,"(2,000.00)"', [4000, 900]],
  ['Side,Name,Par\nSell,oak e,1000\nBuy,Elm D,2000', [4000, 3000, 1000]],
  ['B/S,Name,Par\nS,Oak E,-400', [4000, 1500, 500, 540]],
  ['Name,Par\nOak E,-1500\nOak E,1000', [4000, 1500, 500, 450]],
  ['Name,Market Value\nOak E,-470', [4000, 1500, 500, 450]],
  ['Name,Par,Market Value\nOak E,1000,-940', [4000, 1500, 500, 1800]],
  ['Name,Current Face\nElm A,-1000', [3000, 1500, 500, 900]],
  ['Name,Original Face\nElm A,-5000', [1500, 500, 900]],
])('%j leaves %j', (trades, amounts) => {
  const { notes, warnings } = propose(trades);
  expect(notes.map(({ notional }) => notional)).toEqual(
    amounts.map((each) => expect.closeTo(each, 8)),
  );
  expect(warnings).toEqual([]);
});

test.each([
  ['Name,Par\nElm A,-1000', -800, /row 2: the amount is taken as original face/],
  ['Name,Par,Price\nElm D,100,97', 100, /valued on the list's price/],
  ['Name,Par\nElm D,100\nCash,-98', 100, /row 3 is left out \(cash\)/],
])('%j trades %d, with a warning', (table, notional, warning) => {
  expect(propose(table)).toMatchObject({
    trades: [{ notional }],
    warnings: [expect.stringMatching(warning)],
  });
});

test("a new note takes the typical terms, and its deal's pool", () => {
  const { notes, trades, warnings } = propose('Name,Deal,Rating,Par,WAL\nElm B,Elm,AA,300,4');
  expect(notes[4]).toMatchObject({ attach: 0.28, pool: { rating: 'B+' }, currency: 'EUR' });
  expect(trades).toMatchObject([{ held: false, assumed: ['attach', 'detach', 'margin', 'price'] }]);
  expect(warnings.join()).toMatch(/taken as EUR.*assumed attach/);
});

test.each([
  [
    'Name,Par\nOak E,-1001',
    /^trades.csv: row 2: that sells 1001 of "Oak E", and the book holds 1000 .*USD/,
  ],
  ['Name,Par\nElm D,-1500\nElm D,-600', /rows 2-3: that sells 2100/],
  ['Name,Par\nOak F,-1', /it sells, but no note in the list/],
  ['Name,Par\nOak F,1', /row 2: no note in the list .* for a new note, give a rating/],
  ['Name,Par,Side\nOak E,-1,Buy', /the side is buy, but the amount is negative/],
  ['Name,Par,Side\nOak E,1,Sell\nElm D,1,', /row 3: the side is blank/],
  ['Name,Par,Side\nOak E,1,Hold', /side cannot be "Hold"/],
  ['Name,Par,Type\nOak E,1,Sell', /row 2 says "Sell", but no column is read as the side/],
  ['Name,Par,Currency\nOak E,1,EUR', /has another currency/],
  ['Name,Par,Rating\nOak E,1,AAA', /has another rating/],
  ['Name,Deal,Rating,Par,WAL,Pool rating\nElm B,Elm,AA,3,4,B-', /gives "Elm" another pool/],
])('%j is refused', (trades, message) => {
  expect(() => propose(trades)).toThrow(message);
});

test('a name that several notes share is refused, and reading options are its own', () => {
  const list = 'Name,Rating,Par,WAL\nElm,AAA,5,2\nElm,BB,5,2';
  expect(() => propose('Name,Par\nElm,-1', list)).toThrow(/several notes in the list/);
  const table = {
    data: 'Name,Par,Type\nOak E,1,Sell\nFir,-1,Sell',
    column: ['side=Type'],
    leave_out: [3],
  };
  expect(propose(table).trades).toMatchObject([{ notional: -0.9 }]);
});

describe.each(['market', 'published'] as const)('in the %s model', (model) => {
  const options = {
    as_of: '2026-12-31',
    fx: { USD: 0.9 },
    loans: 10,
    model,
    stress: 'defaults=8%; spreads=2',
  };
  const figuresOf = ({ portfolio, stresses }) => ({
    value: portfolio.value,
    portfolio_var: portfolio.portfolio_var,
    expected_shortfall: portfolio.expected_shortfall,
    expected_return: portfolio.expected_return,
    stresses: Object.fromEntries(
      Object.keys(stresses).map((name) => [name, stresses[name].return]),
    ),
  });

  test('the book after trades is the list with those trades made', async () => {
    const bought = 'XS0000000045,Fir C,Fir,A,EUR,700,1,99,3,';
    const trades = `${HEADINGS}\nUS0000000037,,,,,-1000,,,,\n${bought}`;
    const result = await bookRisk(LIST, { ...options, currency: 'EUR', with: trades });
    const traded = await bookRisk(LIST.replace(/US.*$/, bought), { ...options, currency: 'EUR' });
    expect(result.what_if.before).toEqual(figuresOf(result));
    expect(result.what_if.after).toEqual(figuresOf(traded));
  });
});

test('a book may be sold whole', async () => {
  const [note, sale] = [
    { Name: 'Elm', Rating: 'A', Par: 5, WAL: 1 },
    { Name: 'Elm', Par: -5 },
  ];
  const { what_if } = await bookRisk([note], { loans: 10, with: [sale] });
  expect(what_if.after).toMatchObject({ value: 0, portfolio_var: 0, stresses: { 2008: 0 } });
});
