import fc from 'fast-check';
import { DEFAULT_ASSUMPTIONS } from '../../../src/credit/assumptions';
import { isInputError } from '../../../src/credit/input-error';
import { arrangeLoans } from '../../../src/credit/loan-pool';
import { readDelimitedText } from '../../../src/input/table/delimited-text';
import { readTable } from '../../../src/input/table/read-table';
import { parseTableOptions } from '../../../src/input/table/schema';
import { tapeSchema, type TypedTapeOptions } from '../../../src/input/tape/schema';
import { toTape } from '../../../src/input/tape/tape';

function read(text: string, typed: TypedTapeOptions = {}, assumptions = {}) {
  const schema = tapeSchema(typed);
  const options = parseTableOptions(typed, schema);
  const table = readTable(
    'tape.csv',
    [readDelimitedText(Buffer.from(text), schema, options)],
    schema,
    options,
  );
  const { loans, reading } = toTape(table, { ...DEFAULT_ASSUMPTIONS, ...assumptions });
  return { loans, pool: arrangeLoans(loans).pool, remarks: reading.remarks.join('\n') };
}

const HEADER = 'obligor,notional,rating,recovery,sector,default status';
const ROWS = [
  'Acme Oy,100,B,60%,Retail,',
  'ACME  oy,100,CCC,30%,Food,no',
  'Beta,70.5,NR,,retail,',
  'Gamma,20,,40%,Food,yes',
  'Delta,0,,,,',
];
const SAMPLE = [HEADER, ...ROWS].join('\n');

test("a vendor's export is read once its rating column is chosen", () => {
  const text =
    "ISSUER ID,Issuer Name,CUSIP,Security Name,Facility Size,Current Par Value ,Moody's Default Probability Rating-18,S&P Issuer Rating,Moody's Industry,Maturity Date,WAL,Moody's Recovery Rate,Margin,Default Date\n" +
    '7,"Acme, Inc",X1,TL B,900000000,"1,500,000.00",B2,B+,Retail,06/30/2030,4.2,0.45,3.25,';
  expect(() => read(text)).toThrow(/rating could be column G .* or H .*--column rating=G/);
  expect(read(text, { column: ['rating=G'] }).loans).toMatchObject([
    {
      obligor: 'Acme, Inc',
      facility: 'TL B',
      notional: 1.5e6,
      credit: 'B',
      recovery: 0.45,
      sector: 'Retail',
    },
  ]);
});

test('every treatment that changes a loan is told, with its rows', () => {
  const { pool, remarks } = read(SAMPLE);
  expect(pool.obligors).toHaveLength(3);
  for (const remark of [
    /row 6: skipped/,
    /1 obligor has several/,
    /row 5: in default/,
    /row 4: unrated/,
    /row 4: recovery is blank, so it is 50%/,
    /rows 2-3: .*several sectors/,
  ]) {
    expect(remarks).toMatch(remark);
  }
});

test('names that differ only in punctuation stay apart, with a warning', () => {
  const { pool, remarks } = read('obligor,rating\nAcme Inc,B\nAcme Inc.,B');
  expect(pool.obligors).toHaveLength(2);
  expect(remarks).toContain('"Acme Inc" and "Acme Inc." count as different obligors');
});

test('row order changes nothing', () => {
  const shuffled = fc.shuffledSubarray(ROWS, { minLength: ROWS.length });
  const { pool } = read(SAMPLE);
  fc.assert(
    fc.property(
      shuffled,
      (rows) => void expect(read([HEADER, ...rows].join('\n')).pool).toEqual(pool),
    ),
    { seed: 1 },
  );
});

test('the size of a facility is not the holding', () => {
  const text = 'rating,Facility Size\nB,5\nBB,900';
  expect(() => read(text)).toThrow(/column B .* is not read.*--column notional=B.*--ignore B/);
  const { loans, remarks } = read(text, { ignore: ['B'] });
  expect(loans.map(({ notional }) => notional)).toEqual([1, 1]);
  expect(remarks).toMatch(/equal loans/);
});

test('notionals may be in millions, and each row may have a rating or a PD', () => {
  expect(
    read('Par (EUR m),rating,PD,Sales (EUR m),rho\n1.5,B,,20,basel-corporate\n2,,3%,,0.1').loans,
  ).toMatchObject([
    { notional: 1.5, credit: 'B', firm_sales: 20, correlation: 'basel-corporate' },
    { notional: 2, credit: { pd: 0.03 }, firm_sales: null, correlation: 0.1 },
  ]);
});

test('a tenor picks its spreads', () => {
  expect(read('name,3Y,5Y\nA,10,25', { tenor: '5y' }).loans[0].credit).toEqual({ spread: 0.0025 });
  expect(() => read('name,3Y,5Y\nA,10,25', { tenor: '7Y' })).toThrow(/no column for cds/);
});

test.each([
  ['name,3Y,5Y\nA,10,25', /--tenor 5Y/],
  ['name,par,Margin,Coupon Spread,Spread\nA,1,350,350,350', /no column for rating, pd or cds/],
  ['name,5Y\nA,0.0025', /under one basis point/],
  ['rating,pd\nB,2%', /row 2: .*--ignore B/],
  ['par,rating\n1,0', /rating 0 is unknown/],
  ['name,pd\nA,1%\nB,', /row 3: .*blank.*--default-rating/],
  ['name,par,rating\nA,1,\nB,5,***', /every rating is blank.*--default-rating/],
  ['par,rating\n0,B', /every loan has a zero balance/],
  ['par,rating,ccy\n1,B,EUR\n1,B,SEK', /several currencies/],
  ['par,rating,LGD\n1,B,0.4', /1 − LGD/],
  ['name,par,rating\nA,1,B\nB,2,B\nLarkfen total,3,B', /row 4 looks like a total/],
  [
    'name,par,rating\nA,-1,B\nB,2,\nC,,B\nD,1,BX',
    /3 rows.*row 2, column B.*-1.*row 4, column B.*blank.*row 5, column C.*"BX"/s,
  ],
  [`rating\n${'B\n'.repeat(5001)}`, /limit of 5,000 obligors/],
])('faulty tape %# is refused with its cause', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('an obligor in two sectors is an error when sectors count', () => {
  expect(() => read(SAMPLE, {}, { sector_correlation: 0.3 })).toThrow(/row 2: .*"Retail".*"Food"/);
});

test('any edit of a tape gives a whole pool or a clear error', () => {
  const piece = fc.constantFrom(
    ',',
    ';',
    '"',
    '\n',
    '#',
    '%',
    '-',
    '.',
    '0',
    '1e9',
    '\u200B',
    'D',
    '5Y',
    'pd',
    'Total',
    '__proto__',
  );
  const edits = fc.array(fc.tuple(fc.nat(SAMPLE.length), fc.nat(6), piece), { maxLength: 4 });
  const property = fc.property(edits, (list) => {
    const text = list.reduce(
      (old, [at, cut, add]) => old.slice(0, at) + add + old.slice(at + cut),
      SAMPLE,
    );
    try {
      const shares = read(text).pool.obligors.flatMap(({ facilities }) =>
        facilities.map(({ share }) => share),
      );
      expect(shares.reduce((a, b) => a + b)).toBeCloseTo(1, 9);
    } catch (error) {
      if (!isInputError(error)) throw error;
      expect(error.message).toMatch(/\. .*\.$/s); // a cause, then a remedy
    }
  });
  fc.assert(property, { seed: 2026, numRuns: 500 });
});
