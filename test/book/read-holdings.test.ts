import { holdingsSchema } from '../../src/book/input/holdings';
import { readHoldings } from '../../src/book/input/read-holdings';
import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { poolLabel } from '../../src/credit/pool';
import { csvSource, holdingsCase } from '../support/holdings';

const schema = holdingsSchema({ mode: 'live', given: [], assumptions: DEFAULT_ASSUMPTIONS }, []);

function read(text, { currency = undefined, fx = [], ...options } = {}) {
  const result = readHoldings(csvSource(text, options), schema, { currency, fx });
  const { holdings } = result;
  return {
    ...result,
    notionals: holdings.map(({ notional }) => notional),
    pools: holdings.map(({ query }) => poolLabel(query.pool)),
    coupons: holdings.map(({ query }) => query.assumptions.coupon),
    prices: holdings.map(({ query }) => query.assumptions.price),
  };
}

/** A senior and a mezzanine note, with further columns. */
const notes = (headings, senior, mezzanine) =>
  `WAL,Attach,Detach,${headings}|6,37%,100%,${senior}|7,12%,18%,${mezzanine}`;
const rated = (headings, senior, mezzanine) =>
  notes(`Par,${headings}`, `20,${senior}`, `4,${mezzanine}`);
const pooled = (headings, senior, mezzanine) =>
  notes(`Pool rating,${headings}`, `B,${senior}`, `B,${mezzanine}`);
const held = (headings, senior, mezzanine) =>
  pooled(`Par,${headings}`, `20,${senior}`, `4,${mezzanine}`);

describe("the notes' ratings in place of the pools'", () => {
  test('under a plain heading they are read as before, with a doubt that can be settled', () => {
    const list = holdingsCase('note-rating-as-pool');
    expect(read(list).pools).toEqual(['AAA', 'A', 'BBB-']);
    expect(read(list).doubts[0]).toMatch(/"Rating" is read as .* book.* --column rating=C/);
    expect(read(list, { column: ['rating=C'] }).doubts).toEqual([]);
    expect(read(holdingsCase('note-rating-as-pool.clean')).doubts).toEqual([]);
  });

  test.each([
    ['Rating', 'AAA (sf)', 'BBB- (sf)', /\(sf\)/],
    ['Credit Rating', 'AAAsf', 'NR', /\(sf\)/],
    ['Pool Rating', 'Aaa(sf)', '(P)Baa3 (sf)', /\(sf\)/],
    ['S&P Rating', 'AAA', 'BBB-', /improve as the attachment rises/],
    ["Rating (Moody's)", 'Aaa', 'Baa3', /improve/],
    ['Rating (sf)', 'AAA', 'AAA', /\(sf\)/],
    ['Fitch', 'AAA', 'NR', /improve/],
    ['KBRA Rating', 'AA', 'BB', /improve/],
    ["Moody's", 'Aaa', 'Aaa', /only an agency's name/],
    ["S&P Rating,Moody's Rating", 'AAA,Aaa', 'AAA,Aaa', /another rating beside it/],
  ])('%s: %s and %s are refused, unless the column is chosen', (heading, senior, junior, sign) => {
    const list = rated(heading, senior, junior);
    expect(() => read(list)).toThrow(sign);
    expect(() => read(list)).toThrow(/tranchevar book.* --column rating=E/);
    expect(read(list, { column: ['rating=E'] }).pools).toHaveLength(2);
  });

  test('a column that is not recognised points to book, and is doubted once chosen', () => {
    const list = rated('Composite', 'AAA', 'BBB-');
    expect(() => read(list)).toThrow('tranchevar book');
    expect(read(list, { column: ['rating=E'] }).doubts).toEqual([expect.stringMatching('improve')]);
  });

  test("an agency's ratings that do not improve upwards may be the pools'", () => {
    const { pools, doubts } = read(rated('S&P Rating', 'B', 'B+'));
    expect([pools, doubts.length]).toEqual([['B', 'B+'], 1]);
  });

  test.each([
    ['Rating,Pool Rating', 'AAA (sf),B', 'BBB-,B', 'B'],
    ["Moody's Rating,Collateral Rating (S&P)", 'Aaa,B', 'Baa3,B', 'B'],
    ['Average rating,WARF', 'B,3000', 'B,3000', 'B'],
    ['WARF', '2850', '2850', 'WARF 2850'],
    ["Rating,Moody's WARF", 'AAA,2850', 'BBB-,2850', 'WARF 2850'],
    ['Rating,Deal WARF,WARF Limit', 'AAA,2850,3200', 'BBB-,2850,3200', 'WARF 2850'],
    ["Fitch WARF,WARF (Moody's)", '24.5,2850', '24.5,2850', 'WARF 2850'],
    ['Rating,Portfolio Rating', 'AAA,B', 'BBB-,B', 'B'],
    ['Weighted Average Rating Factor,Price', '"2,850",99.5%', '2850,98%', 'WARF 2850'],
  ])('%s describes the pool', (headings, senior, junior, pool) => {
    expect(read(rated(headings, senior, junior)).pools).toEqual([pool, pool]);
  });

  test('a WARF fills in for a blank pool rating, and one of the two is needed', () => {
    expect(read(rated('Pool rating,WARF', 'B,', ',2850')).pools).toEqual(['B', 'WARF 2850']);
    expect(() => read(rated('Pool rating,WARF', 'B,', ','))).toThrow(/row 3.*rating is blank/);
    expect(() => read(rated('WARF', '2.850', '2850'))).toThrow(/WARF 2.85 is ambiguous/);
  });

  test("a WARF on Fitch's scale is not taken for a AA pool's on Moody's", () => {
    expect(() => read(rated('Fitch WARF', '24.5', '25'))).toThrow('no column for rating');
    expect(() => read(rated('WARF', '24.5', '25'))).toThrow(/too low.*Fitch's.*"WARF 25"/);
    expect(read(rated('Pool rating', 'WARF 25', 'B')).pools).toEqual(['WARF 25', 'B']);
  });
});

describe('coupons', () => {
  test.each([
    ['Coupon (%),Margin (%)', '5.21,1.3', '7.01,3.1'],
    ['Spread (bps),Coupon', '130,5.21%', '310,7.01%'],
    ['Coupon,Spread', '5.21,130', '7.01,310'],
    ['Coupon,Quoted Margin', 'Floating,1.30', 'Floating,3.10'],
    ['Coupon,Flt Spd,Spread (DM)', '5.21%,0.013,140', '7.01%,0.031,330'],
    ['Coupon (%),3M Euribor Spread', '5.21,130', '7.01,310'],
    ['Coupon (%),Floating Rate Margin (%)', '5.21,1.3', '7.01,3.1'],
    ['SOFR Spread (bp)', '130', '310'],
    ['Coupon', '3M SOFR + 130', 'E+3.10%'],
  ])('the margin is found among %s', (...columns) => {
    expect(read(held(...columns)).coupons).toEqual([0.013, 0.031]);
  });

  test('each guess is told, and can be overruled', () => {
    const list = held('Coupon,Spread', '1%,130', '2%,310');
    expect(read(list).doubts.join()).toMatch(/"Coupon"\) is taken to be all-in.*read in bp/);
    expect(read(list, { column: ['coupon=F'] }).coupons).toEqual([0.01, 0.02]);
  });

  test('bare margins in two units are refused', () => {
    expect(() => read(held('Spread', '15', '310'))).toThrow(/percent in row 2, but in bp in row 3/);
    expect(read(held('Spread (bp)', '15', '310')).coupons).toEqual([0.0015, 0.031]);
  });

  test.each([
    ['dollar', '5.21%', '7.01%', /looks all-in in rows 2-3/],
    ['euro', '3.35%', '5.2%', /looks all-in in rows? 2/],
  ])('all-in %s coupons are doubted', (_, senior, junior, doubt) => {
    const list = held('Coupon', senior, junior);
    expect(read(list).doubts).toEqual([expect.stringMatching(doubt)]);
    expect(read(list, { column: ['coupon=F'] }).doubts).toEqual([]);
  });

  test('margins under "Coupon" are not', () => {
    expect(read(held('Coupon', '1.9%', '4.5%')).doubts).toEqual([]);
    expect(read(holdingsCase('over-value')).doubts).toEqual([]);
  });

  test.each([
    ['Market Price', '50'],
    ['PX_LAST', '50'],
    ['Bid Price,Clean Price,Purchase Price', '49,50,100'],
    ['Market Price,Price', '49,50'],
  ])('the price is found among %s', (headings, cells) => {
    expect(read(held(headings, cells, cells))).toMatchObject({ prices: [0.5, 0.5], omissions: [] });
  });

  test('prices may be in points', () => {
    expect(read(held('Price', '100.12', '98.75')).prices).toEqual([1.0012, 0.9875]);
    expect(() => read(held('Price', '100.12', '0.9875'))).toThrow(/points in row 2/);
  });
});

describe('factors', () => {
  test('the current face is not factored again', () => {
    expect(read(holdingsCase('factor')).notionals).toEqual([4e6]);
  });

  test.each([
    ['Par,Factor', '10,0.4', '5,'],
    ['Nominal,Pool Factor (%)', '10,40', '5,100'],
    ['Original Face,Current Factor', '10,40%', '5,n/a'],
    ['Par,Orig Face,Factor', '4,10,0.4', '5,5,1'],
    ['Face Value,Outstanding Balance', '10,4', '5,5'],
    ['Notional,Current Par,Factor', '10,4,0.4', '5,5,1'],
    ['Quantity,Bond Factor', '10,0.4', '5,1'],
    ['Original Face,Par', '10,4', '5,5'],
    ['Par,Cur Par', '10,4', '5,5'],
    ['Par,Current Amount', '10,4', '5,5'],
    ['Par,Amortisation Factor', '10,0.4', '5,1'],
  ])('%s give the current face, and say how', (...columns) => {
    const { notionals, doubts, omissions } = read(pooled(...columns));
    expect([notionals, doubts.length > 0, omissions]).toEqual([[4, 5], true, []]);
  });

  test("a whole tranche's amount is not the holding", () => {
    expect(() => read(pooled('Tranche Amount', '300', '30'))).toThrow('no column for notional');
  });

  test('a market value that is chosen as the amount is doubted', () => {
    const { doubts } = read(pooled('Market Value', '19', '2'), { column: ['notional=E'] });
    expect(doubts).toEqual([expect.stringMatching('read as par')]);
  });

  test('a factor can be set aside, and an impossible one is refused', () => {
    expect(read(held('Factor', '0.4', '1'), { ignore: ['F'] }).notionals).toEqual([20, 4]);
    expect(() => read(held('Factor', '40', '1'))).toThrow('type 40%');
    expect(() => read(held('Factor', '0', '1'))).toThrow('factor is 0');
  });
});

describe('currencies', () => {
  test('the case equals its clean twin', () => {
    const { notionals, exchange } = read(holdingsCase('holdings-currency'), { fx: ['USD=0.9'] });
    expect(notionals).toEqual(read(holdingsCase('holdings-currency.clean')).notionals);
    expect(exchange.currency).toBe('EUR');
  });

  test.each([
    ['Par,Ccy', '100,SEK', '4,EUR'],
    ['Nominal,Local Currency,Base Currency', '100,sek,EUR', '4,Euro,EUR'],
    ['Nimellisarvo,Valuutta', '100,SEK', '4,€'],
    ['Par', '100 SEK', '€4'],
    ['Par (local),Crncy', '100,SEK', '4,EUR'],
    ['Notional,Notional Currency', '100,SEK', '4,EUR'],
    ['Par,Deal Currency', '100,SEK', '4,EUR'],
  ])('%s are not added without a rate', (...columns) => {
    const list = pooled(...columns);
    expect(() => read(list)).toThrow(/row 2: .* SEK to EUR.* --currency EUR --fx SEK=RATE/);
    expect(read(list, { currency: 'EUR', fx: ['SEK=0.25'] }).notionals).toEqual([25, 4]);
  });

  test.each(['Denomination', 'Unit', 'FX'])('are known by their cells under %s', (heading) => {
    const list = held(heading, 'SEK', 'EUR');
    expect(() => read(list)).toThrow(/several currencies.* --column currency=F.* --ignore F/);
    expect(read(list, { column: ['currency=F'], fx: ['SEK=0.25'] }).notionals).toEqual([5, 4]);
    expect(read(list, { ignore: ['F'] }).notionals).toEqual([20, 4]);
    expect(read(held(heading, 'CLO', 'ABS')).notionals).toEqual([20, 4]);
  });

  test("a heading's currency and multiple count", () => {
    const list = pooled('Par (USD 000s)', '10', '4');
    expect(read(list)).toMatchObject({ notionals: [1e4, 4e3], exchange: { currency: 'USD' } });
    expect(() => read(list, { currency: 'EUR' })).toThrow('--fx USD=RATE');
    expect(read(list, { currency: 'EUR', fx: ['USD=0.5'] }).notionals).toEqual([5e3, 2e3]);
  });

  test.each(['Par (EUR)', 'Nominal €'])('%s is not converted again', (heading) => {
    const { notionals, doubts } = read(pooled(`${heading},Currency`, '10,USD', '4,EUR'));
    expect(notionals).toEqual([10, 4]);
    expect(doubts[0]).toMatch(/taken to be in the currency that it shows/);
  });

  test('among several currencies, a blank one is asked for', () => {
    const list = held('Currency', 'USD', 'EUR') + '|7,8%,12%,B,3,';
    expect(() => read(list, { fx: ['USD=0.5'] })).toThrow(/row 4: .*blank.* --currency EUR/);
    expect(read(list, { currency: 'EUR', fx: ['USD=0.5'] }).notionals).toEqual([10, 4, 3]);
  });
});

describe("a custodian's headings", () => {
  test.each([
    'Security Description,Avg Life,Attachment Pt,Detachment Pt',
    'Security,Weighted Average Life,Subordination,Det',
  ])('%s give the name and the slice', (headings) => {
    const [{ name, query }] = read(`${headings},Par,WARF|Elm D,7,12%,18%,4,2850`).holdings;
    expect([name, query.tranche]).toEqual(['Elm D', { maturity: 7, attach: 0.12, detach: 0.18 }]);
  });

  test.each(['Total', 'Total / Weighted Average', 'Portfolio total'])(
    '%s, with a figure in every column, is no holding',
    (label) => {
      const list = `Name,WAL,Attach,Detach,Par,WARF|Total Park A,6,37%,100%,20,2800|Elm D,7,12%,18%,4,2900|${label},6.2,33%,86%,24,2817`;
      expect(read(list).notionals).toEqual([20, 4]);
      expect(read(list).notices.join()).toMatch(/skipped row 4.* --keep rows/);
      expect(read(list, { keep: ['rows'] }).notionals).toEqual([20, 4, 24]);
    },
  );

  test('a maturity that is a date points to a life, or to book', () => {
    const list = 'Maturity,Avg Life,Attach,Detach,Par,WARF|2037-04-20,7,12%,18%,4,2850';
    expect(() => read(list)).toThrow(/is a date.* --column maturity=HEADING.*tranchevar book/);
    expect(read(list, { column: ['maturity=B'] }).holdings[0].query.tranche.maturity).toBe(7);
  });
});

describe('unread columns', () => {
  test.each([
    ['Bid', '50', 'price', { prices: [0.5, 0.5] }],
    ['Vendor Price', '50', 'price', { prices: [0.5, 0.5] }],
    ['Contractual Spread', '2%', 'coupon', { coupons: [0.02, 0.02] }],
    ['Sinking Factor', '0.5', 'factor', { notionals: [10, 2] }],
    ['Amt Outstanding', '3', 'notional', { notionals: [3, 3] }],
    ['Settlement Ccy', 'USD', 'currency', { exchange: { currency: 'USD' } }],
  ])('%s could change the answer, and both remedies work', (heading, cell, field, result) => {
    const list = held(heading, cell, cell);
    expect(read(list).omissions).toEqual([expect.stringMatching(`${field}=F.* --ignore F`)]);
    expect(read(list, { column: [`${field}=F`] })).toMatchObject({ ...result, omissions: [] });
    expect(read(list, { ignore: ['F'] }).omissions).toEqual([]);
  });

  test.each([
    'Market Value',
    'Coupon Rate',
    'Coupon (all-in)',
    'FX Rate',
    '% Outstanding',
    'Paydown',
  ])('so could %s', (heading) => {
    expect(read(held(heading, '1', '1')).omissions).toHaveLength(1);
  });

  test.each([
    'ISIN',
    'Purchase Price',
    'Price Date',
    'Tranche Balance',
    'Accrued Amount',
    'Discount Margin',
    'Z-Spread',
  ])('%s could not', (heading) => expect(read(held(heading, '1', '1')).omissions).toEqual([]));
});
