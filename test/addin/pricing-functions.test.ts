import { ANALYTICS } from '../../src/addin/analytics';
import { asFormulaOption } from '../../src/credit/advice';
import { wording } from '../../src/credit/input-error';
import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';

const call = (name, ...args) =>
  wording(asFormulaOption, () =>
    ANALYTICS[name](
      args.map((each) => (Array.isArray(each) ? each : [[each]])),
      { assumptions: DEFAULT_ASSUMPTIONS, pools: [], as_of: null },
    ),
  );
const EQUITY = [0, 0.03, 500, 0.259];
const TAPE = [
  ['Ticker', '5Y', 'Recovery'],
  ['Narrow', 80, 0.4],
  ['Wide', 500, 0.4],
];

test('sensitivities off an arbitrage are refused, flagged or accepted, as a price is', () => {
  const steep = 'loans=50; base-correlation=3%=5%, 4%=90%';
  const greeks = (output, options = steep) =>
    call('TRANCHEGREEKS', 'hazard 1%', 5, 0.03, 0.04, output, options);
  expect(greeks('delta')[0][0].message).toMatch('arbitrage=accept');
  expect(() => greeks('names')).toThrow('arbitrage=accept');
  expect(greeks('all')).toContainEqual(['warnings', expect.stringMatching('Arbitrage'), '']);
  expect(greeks('delta', `${steep}; arbitrage=accept`)).toEqual([[expect.any(Number)]]);
});

test('every function that takes a tape tells how it read it', () => {
  const notice = expect.stringMatching('no notional column');
  expect(call('TRANCHEGREEKS', TAPE, 5, 0, 0.3, 'warnings', null)).toEqual([[notice]]);
  expect(call('BASECORRELATION', TAPE, 1, [EQUITY], null)[1][4]).toEqual(notice);
});

test('a tape of several tenors is not said to have unread ones', () => {
  const tape = [
    ['Ticker', 'CDS 3Y', 'CDS 5Y'],
    ['Narrow', 60, 80],
    ['Wide', 400, 500],
  ];
  const [[warnings]] = call('TRANCHEPRICE', tape, 5, 0, 0.3, 'warnings', 'tenor=3Y,5Y');
  expect(warnings).toMatch('Hazards are bootstrapped');
  expect(warnings).not.toMatch('did not read');
});

test("an error in one cell names options as a formula's", () => {
  const [[error]] = call('TRANCHEPRICE', 'hazard 1%', 5, 0, 0.3, null, 'rate=1%; zero-curve=1Y=4%');
  expect(error.message).toBe('rate and zero-curve are both given. Keep one.');
});

test('a CDS spread at full recovery is refused by name', () => {
  const tape = [...TAPE, ['Odd', 100, 1]];
  expect(() => call('TRANCHEPRICE', tape, 5, 0, 0.3, 'all', null)).toThrow('"Odd": a CDS spread');
});

test.each([
  [[EQUITY], 'correlation=30%', 'solves for the correlation'],
  [[EQUITY, [0, 0.03, 500, 0.3]], null, '0% to 3% is quoted twice'],
])('BASECORRELATION refuses %j with %j', (quotes, options, message) => {
  expect(() => call('BASECORRELATION', 'cds 35', 5, quotes, options)).toThrow(message);
});

test('BASECORRELATION reads headed tables and bare percents as it does plain rows', () => {
  const table = (quotes, options = '') =>
    call('BASECORRELATION', 'cds 50', 2, quotes, `loans=20; ${options}`).slice(1);
  const figures = (...args) => table(...args).map((row) => row.slice(0, 4));
  const plain = figures([
    [0, 0.03, 500, 0.1],
    [0.03, 0.07, 230, 0],
    [0, 0, 0, 0],
  ]);
  expect(plain[0][1]).toEqual(expect.any(Number));
  const bare = [
    [0, 3, 500, 10],
    [3, 7, 230, null],
  ];
  expect(figures(bare)).toEqual(plain);
  expect(table(bare)[0][4]).toMatch('read as percent');
  // The desktop passes the blank corner as 0.
  const across = [
    [0, '0-3%', '3-7%'],
    ['2Y', 0.1, 230],
    ['5Y', 0.3, 400],
  ];
  expect(() => table(across)).toThrow('could be a fraction or basis points');
  expect(figures(across, 'equity-running=500')).toEqual(plain);
  expect(() => table([[0, 0.03, 0, 0]])).toThrow('blank or 0');
  const rivals = [
    ['Attach', 'Detach', 'Coupon', 'Mid', 'Upfront'],
    [0, 0.03, 500, 9, 0.1],
    [0.03, 0.07, 230, 9, 0],
  ];
  expect(() => table(rivals)).toThrow('quotes-column=spread=C');
  expect(figures(rivals, 'quotes-column=spread=C')).toEqual(plain);
});

test('a date may be a cell, which arrives as a number', () => {
  const price = (maturity, date) =>
    call('TRANCHEPRICE', 'hazard 1%', maturity, 0, 0.1, null, [['valuation-date', date]]);
  expect(price(47_573, 46_477)).toEqual([[Number(price('2030-03-31', '2027-03-31')[0][0])]]);
  const options = [
    ['tranche-rating', 'BBB'],
    ['output', 'notes'],
    ['as-of', 46_477],
  ];
  expect(call('TRANCHECAPITAL', 'B', 5, 0.14, 0.18, 'solvency2', options)).toEqual([
    [expect.stringMatching('held until')],
  ]);
});
