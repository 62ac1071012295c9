/** Tapes as trustees, funds, terminals and templates lay them out. All the content is made up. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'papaparse';
import { readListedPool } from '../../../grid-builder/io/tape-file';
import { openTable } from '../../../grid-builder/io/table-file';
import { readTapeRange } from '../../../src/addin/functions/tape-range';
import { DEFAULT_ASSUMPTIONS } from '../../../src/credit/assumptions';
import type { LoanPool } from '../../../src/credit/loan-pool';
import { parsePoolList } from '../../../src/input/pool-list';
import { noticesOf } from '../../../src/input/table/reading';
import type { TableSource } from '../../../src/input/table/source';
import { readTape } from '../../../src/input/tape/read-tape';
import { type ReadingOptions, tableSource } from '../../../src/library/tables';

const pathOf = (name: string) => join(__dirname, '../../fixtures/tapes', name);
const fixture = (name: string) => readFileSync(pathOf(`${name}.csv`), 'utf8');

/** Each obligor's loans, without the sectors that only some layouts give. */
const creditsOf = ({ obligors }: LoanPool) => obligors.map(({ facilities }) => facilities);

function readFrom(source: TableSource) {
  const { pool, tape } = readTape(source, DEFAULT_ASSUMPTIONS);
  return { pool: creditsOf(pool), loans: tape.loans, notices: noticesOf(tape.reading) };
}
const read = (text: string | string[], options: ReadingOptions = {}) =>
  readFrom(tableSource('tape', { data: [text].flat().join('\n'), ...options }));

/** A CSV's cells as Excel passes them: numbers as numbers, and blanks as 0. */
const asRange = (text: string) =>
  parse<string[]>(text.trim(), { delimiter: text.includes(';') ? ';' : ',' }).data.map((cells) =>
    cells.map((cell) => (/^[-\d,.]*\d$|^$/.test(cell) ? Number(cell.replaceAll(',', '')) : cell)),
  );

test.each<[string, ReadingOptions, string, RegExp]>([
  ['amount-heading', {}, '', /sized by column D \("Shares Held"\)/],
  ['cash-rows', {}, '', /row 2 \(cash\).*rows 2, 11-12: no loan/s],
  ['dash-ticker', {}, '', /rows 2-9: the obligor is taken from column A/],
  ['data-row-as-header', {}, '', /did not read column B/],
  ['description-obligor', {}, '', /5 names are read as securities of 2 issuers/],
  ['letter-title-row', { column: ['rating=C'] }, 'column=rating=C', /skipped row 1/],
  ['missing-rating-marks', {}, '', /rows 7, 9: unrated.* 14.1% of the pool/],
  ['no-rating-tape', { default_rating: 'B' }, 'default-rating=B', /counted as "B".* 100% of/],
  ['paired-rating', {}, '', /the lowest that is given/],
  ['quoted-disclaimer', {}, '', /skipped row 11 \(text\)/],
  ['report-rows', {}, '', /row 2 \(text\).*row 12 \(subtotal\).*row 13 \(text\)/s],
  ['tenor-heading', { tenor: '5Y' }, 'tenor=5Y', /column E \("5 Yr"\) is read as CDS/],
  ['tpt', {}, '', /credit quality steps/],
  ['two-row-heading', {}, '', /rows 1-2 are read as one row of headings/],
])('%s gives the pool of its clean file, from a file and a range', (kind, options, typed, told) => {
  const clean = read(fixture(`${kind}.clean`)).pool;
  const { pool, notices } = read(fixture(kind), options);
  expect(pool).toEqual(clean);
  expect(notices.join('\n')).toMatch(told);
  expect(
    creditsOf(readTapeRange(asRange(fixture(kind)), [[typed]], DEFAULT_ASSUMPTIONS).pool),
  ).toEqual(clean);
});

test("a terminal's workbook of bonds is grouped by issuer", async () => {
  const { pool } = readFrom(await openTable(pathOf('security-as-obligor.xlsx')));
  expect(pool).toEqual(read(fixture('security-as-obligor.clean')).pool);
});

test("a configuration's pool takes the tape's options", async () => {
  jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  const file = pathOf('no-rating-tape.csv');
  const [entry] = parsePoolList({ Fund: { file, 'default-rating': 'B', keep: 'cash' } });
  const { pool } = await readListedPool(entry, 'grid.yaml', DEFAULT_ASSUMPTIONS);
  jest.restoreAllMocks();
  expect(creditsOf(pool as LoanPool)).toEqual(read(fixture('no-rating-tape.clean')).pool);
});

describe('other layouts of one pool', () => {
  const CLEAN = ['obligor,par,rating', 'Ash,4000,B', 'Ash,1000,B', 'Elm,3000,B', 'Oak,2000,B'];
  const B = { default_rating: 'B' };

  // prettier-ignore
  test.each<[string, ReadingOptions, string[]]>([
    ['a fund with a preamble, cash and a disclaimer', B, [
      'Heron High Yield ETF', 'Fund Holdings as of,"Sep 30, 2026"', 'Shares Outstanding,"1,000.00"', 'Cash,-', '\u00a0',
      'Ticker,Name,Sector,Asset Class,Market Value,Weight (%),Notional Value,Par Value,Price,Currency',
      'HCF,HERON CSH FND TREASURY SL AGENCY,Cash and/or Derivatives,Money Market,500,0.4,500,500,1,USD',
      '-,ASH CORP 144A,Energy,Fixed Income,3900,0.39,3900,4000,97.5,USD', '-,ASH CORP,Energy,Fixed Income,990,0.1,990,1000,99,USD',
      'ELM,ELM INC,Retail,Fixed Income,2900,0.29,2900,3000,96,USD', '-,OAK LLC,Media,Fixed Income,2000,0.2,2000,2000,100,USD',
      'USD,USD CASH,Cash and/or Derivatives,Cash,-20,0,-20,-20,100,USD', 'EUR,EUR/USD,Cash and/or Derivatives,FX,3,0,3,900,1,EUR',
      '\u00a0', '"The content, which is made up, is owned by no one, and may, at any time, change.\nIt is, of course, no advice."',
    ]],
    ['a fund with coupons in its names and no type', B, [
      'Fund Name:,Heron Loan ETF', 'Ticker Symbol:,HRN', '', 'Name,Identifier,Weight,Coupon,Shares Held,Local Currency',
      'Ash Corp 2024 Term Loan B 7.1 01/15/2030,LX100001,40,7.1,4000,USD', 'Ash Corp 5.25 02/15/2031,LX100002,10,5.25,1000,USD',
      'Elm Inc Term Loan,LX100003,30,7,3000,USD', 'Oak LLC Term Loan,LX100004,20,7,2000,USD',
      'HERON US GOV MONEY MARKET CLASS,LX100005,1,4,100,USD', 'US DOLLAR,CASH_USD,1,-,100,USD', 'Net Other Assets,-,1,-,50,USD',
    ]],
    ['a fund with paired ratings', {}, [
      'Fund Ticker,Holding Ticker,Shares/Par Value,MarketValue,Name,Rating',
      'HRN,ASH,4000,1,Ash Corp,B/B2', 'HRN,ASH,1000,1,Ash Corp,B+ / B2', 'HRN,ELM,3000,1,Elm Inc,NR/B2', 'HRN,OAK,2000,1,Oak LLC,B/***',
      'HRN,HGX,70,1,Heron Government & Agency Portfolio,AAA/Aaa', 'HRN,,10,1,Cash/Receivables/Payables,NR/NR',
    ]],
    ['a fund with descriptions and quantities', B, [
      'Security Description,Quantity (Shares/ Par/ Units/ Contracts),Market Value',
      '"Ash Corp, 5.25%, 01/15/30",4000,$1', '"Ash Corp, 6%, 01/15/31",1000,$1', '"Elm Inc, 7%, 01/15/30",3000,$1', '"Oak LLC, 7%, 01/15/30",2000,$1', 'Total,10000,$4',
    ]],
    ['weights alone, in several currencies', {}, ['Issuer;Weight (%);Ccy;Rating', 'Ash;40,0;EUR;B', 'Ash;10,0;USD;B', 'Elm;30,0;EUR;B', 'Oak;20,0;EUR;B', ';100,0;;']],
    ['a share of net assets', {}, ['Holding,% of Net Assets,Credit Quality', 'Ash,40%,B', 'Ash,10%,B', 'Elm,30%,B', 'Oak,20%,B']],
    ['Italian amounts', {}, ['Emittente;Nominale;Rating', 'Ash;4.000,00;B', 'Ash;1.000,00;B', 'Elm;3.000,00;B', 'Oak;2.000,00;B']],
    ["a terminal's export", {}, [
      'Security,Tenor,Position,BBG Composite', 'ASH 5 1/8 01/15/30,7Y,4000,B', 'ASH 6 02/15/31,5Y,1000,B *-', 'ELM Float 03/15/32,CDS,3000,B', 'OAK 7.5 PERP,5Y,2000,B',
    ]],
    ["a trustee's pages", {}, [
      'Larkfen CLO 3,,,As of 30-Sep-2026', ",Original,Current,Moody's", 'Issuer Name,Balance,Balance,Rating', 'Senior Secured Loans,,,',
      'Ash,9000,4000,B2', 'Ash,9000,1000,B2', 'Ash Total,18000,5000,', 'Page 1 of 2,,,', ",Original,Current,Moody's", 'Issuer Name,Balance,Balance,Rating',
      'Elm,9000,3000,B2', 'Total Senior Secured Loans,27000,8000,B2', 'Bonds,,,', 'Oak,9000,2000,B2', 'Yew,9000,-,B2', 'Subtotal,9000,2000,B2',
      'Grand Total,36000,10000,B2', 'Number of assets,,4,', 'Weighted Average Price,,99.1,',
    ]],
    ['sums above their sections', {}, ['Name,Par,Rating', 'Portfolio,10000,', 'Energy,5000,', 'Ash,4000,B', 'Ash,1000,B', 'Retail,5000,', 'Elm,3000,B', 'Oak,2000,B']],
    ['a total that includes cash, and a dated footer', {}, [
      'Name,Par,Rating', 'Ash,4000,B', 'Ash,1000,B', 'Elm,3000,B', 'Oak,2000,B', '4 loans,10000,', 'Principal Collection Account,500,', ',10500,', 'Larkfen CLO 3,30-Sep-2026,',
    ]],
    ["ESMA's codes", B, [
      'CRPL2,CRPL4,CRPL37,CRPL38,CRPL39,CRPL79', 'L1,O1,EUR,9000,4000,PERF', 'L2,O1,EUR,9000,1000,PERF', 'L3,ND5,EUR,9000,3000,ARRE', 'L4,ND5,EUR,9000,2000,PERF', 'L5,O5,EUR,9000,0,RDMD',
    ]],
    ["ESMA's codes over its names", B, [
      'CRPL4,CRPL38,CRPL39', 'Original Obligor Identifier,Original Principal Balance,Current Principal Balance', '1,9000,4000', '1,9000,1000', '2,9000,3000', '3,9000,2000',
    ]],
    ['a TPT with cash, a hedge and an unrated loan', B, [
      '3_Portfolio_name;4_Portfolio_currency_(B);12_CIC_code_of_the_instrument;17_Instrument_name;18_Quantity;19_Nominal_amount;21_Quotation_currency_(A);24_Market_valuation_in_portfolio_currency_(B);46_Issuer_name;59_Credit_quality_step',
      'F;EUR;XL81;a;;4000;EUR;1;Ash;5', 'F;EUR;FI21;b;;1000;EUR;1;Ash;5', 'F;EUR;XL81;c;;3000;EUR;1;Elm;9', 'F;EUR;XL81;d;;2000;EUR;1;Oak;5',
      'F;EUR;XT72;e;;700;USD;1;Heron Bank Oyj;2', 'F;EUR;XTE2;f;;-700;USD;1;Heron Bank Oyj;2',
    ]],
    ['names under an unknown heading, and amounts under Holding', {}, ['Credit,Holding,Rating', 'Ash Corp 5% 2029,4000,B', 'Ash Corp 6% 2031,1000,B', 'Elm Inc,3000,B', 'Oak LLC,2000,B']],
    ['plain names as descriptions, and weights under an unknown heading', {}, ['Description,% Net Assets,Rating', 'Ash,36,B', 'Ash,9,B', 'Elm,27,B', 'Oak,18,B']],
    ["the fund's own ticker on every row", {}, ['Ticker,Name,No. of Shares,Rating', 'HRN,Ash,4000,B', 'HRN,Ash,1000,B', 'HRN,Elm,3000,B', 'HRN,Oak,2000,B']],
    ['words for no ticker', {}, ['Ticker,Security Name,Par,Rating', 'None,Ash,4000,B', 'NA,Ash,1000,B', 'None,Elm,3000,B', 'UNKNOWN,Oak,2000,B']],
    ['cash under other names', {}, [
      'Borrower / Facility,Par,Rating', 'Ash – TLB,4000,B', 'Ash – Add-on,1000,B', 'Elm – TLB,3000,B', 'Oak – TLB,2000,B',
      'British Pound,50,', 'Margin account,20,', 'Other,-20,', 'Heron Prime,500,AAAm', 'Unsettled trades,5,',
    ]],
    ['ratings with other separators and marks', B, ['Issuer,Par,Ratings (M/S/F)', 'Ash,4000,B2\\B', 'Ash,1000,B - B1', 'Elm,3000,Withdrawn', 'Oak,2000,B (1)']],
    ['a report with rules, statistics and a footer in three cells', {}, [
      'Issuer,Par,Rating', '------,---,------', 'Ash,4000,B', 'Ash,1000,B', 'Elm,3000,B', 'Oak,2000,B', '======,===,======',
      'Portfolio,10000,B', 'Max,4000,', 'Min,1000,', 'Larkfen CLO 3 Ltd,Monthly Report,30 September 2026',
    ]],
    ['comments and a disclaimer of several lines', {}, [
      'Issuer,Par,Rating,Comment', 'Ash,4000,B,"Amended, extended, repriced.\nSee pages 2, 3, and 4"', 'Ash,1000,B,', 'Elm,3000,B,', 'Oak,2000,B,',
      'Disclaimer:,"Not advice, no warranty.\nAsk your adviser, agent, or bank."',
    ]],
    ['data that spells two headings', {}, ['Reference Name,Kind,Tenor,Nominal,Comp Rating', 'Ash,Loan,5Y,4000,B', 'Ash,Loan,7Y,1000,B', 'Elm,CDS,5Y,3000,B', 'Oak,Loan,5Y,2000,B']],
    ['a TPT with shares', {}, [
      '12_CIC;19 - Nominal amount;46 - Issuer name;59 - Credit Quality Step (CQS)', 'XL81;4000;Ash;CQS5', 'XL81;1000;Ash;5', 'XL81;3000;Elm;5', 'XL81;2000;Oak;5', 'FI31;;Yew Oyj;',
    ]],
    ['n/a in every optional column', {}, [
      'Issuer,Par,Rating,PD,Recovery,Defaulted,Currency', 'Ash,4000,B,n/a,n/a,n/a,n/a', 'Ash,1000,B,NA,-,NA,NA', 'Elm,3000,B,#N/A,,N,EUR', 'Oak,2000,B,,,,EUR',
    ]],
  ])('%s', (_, options, lines) => {
    expect(read(lines, options).pool).toEqual(read(CLEAN).pool);
  });
});

describe('a guess', () => {
  test('merges no distinct issuers, and drops no loan', () => {
    // prettier-ignore
    const names = [
      'Fund 2', 'Fund 3', 'Total SA', 'Loan 17', 'Loan 18', '3M', 'Coca-Cola', 'Coca-Nut', 'Cash America', 'Forward Air', 'Total Produce',
      'Treasury Wine', 'Sum Park Inc', 'Page Group', 'Dollar Tree', 'Heron Receivables Ltd',
    ];
    for (const rating of ['B', 'AA', 'NR']) {
      const { loans } = read([
        'Name,Par,Rating',
        ...names.map((name, at) => `${name},${at + 1},${rating}`),
      ]);
      expect(loans.map(({ obligor }) => obligor)).toEqual(names);
    }
  });

  test('keeps an unrated company whose amount happens to be a sum', () => {
    const lines = ['Name,Par,Rating', 'Ash,1,B', 'Elm,2,B', 'Total SA,3,', 'Cash America,7,'];
    expect(read(lines).loans).toHaveLength(4);
    const unrated = ['Name,Par', 'Ash,1', 'Elm,2', 'Oak,3', 'Total Produce,5'];
    expect(read(unrated, { default_rating: 'B' }).loans).toHaveLength(4);
  });

  test('takes no obligor from descriptions that many borrowers share', () => {
    for (const heading of ['Description', 'Facility'])
      expect(
        read([`${heading},Rating`, 'Retail,B', 'Retail,B', 'Term Loan B,B', 'Term Loan B,B']).pool,
      ).toHaveLength(4);
  });

  test.each([
    [['Ash,1,B', 'Elm,2,B', 'Yew,3,', 'Oak,9,B']],
    [['Ash,1,B', 'Elm,2,B', 'Total Produce,7,']],
    [['Ash,1,B', 'Elm,2,B', ',7,']],
  ])('is not made where a total and an unrated loan look alike: %j', (rows) => {
    const lines = ['Name,Par,Rating', ...rows];
    expect(() => read(lines)).toThrow(/row 4 could be a total.*keep: rows/);
    expect(read(lines, { keep: ['rows'] }).loans).toHaveLength(rows.length);
  });

  test('can be turned off', () => {
    expect(read(fixture('description-obligor'), { keep: ['names'] }).pool).toHaveLength(8);
    expect(
      read(['Name,Par,Rating', 'Ash,1,B', 'Cash,1,AAA'], { keep: ['cash'] }).loans,
    ).toHaveLength(2);
    const range = asRange(fixture('dash-ticker'));
    expect(readTapeRange(range, [['keep=names']], DEFAULT_ASSUMPTIONS).pool.obligors).toHaveLength(
      8,
    );
  });

  test('of a column by its cells can be turned off', () => {
    const lines = ['Credit,Rating', 'Ash Corp,B', 'Ash Corp,B', 'Elm Inc,B'];
    expect(read(lines).notices.join()).toMatch(/read as the obligor.*ignore: A/);
    expect(read(lines, { ignore: ['A'] }).pool).toHaveLength(3);
  });

  test('that is not made leaves a warning where names may be one borrower', () => {
    const unknown = ['Who,Rating', 'Ash,B', 'Ash,B', 'Elm,B'];
    expect(read(unknown).notices[0]).toContain('column: obligor=A');
    expect(read(unknown, { column: ['obligor=A'] }).pool).toHaveLength(2);
    expect(read(['Name,Rating', 'Ash Foods,B', 'Ash Foods Ltd,B']).notices.join()).toContain(
      'count as different obligors',
    );
  });

  test('does not displace a heading that is certain', () => {
    const lines = ['Issuer,Description,Par,Market Value,PD,Composite', 'Ash,Elm Inc TL,1,9,2%,AAA'];
    expect(read(lines).loans).toMatchObject([
      { obligor: 'Ash', notional: 1, credit: { pd: 0.02 } },
    ]);
  });
});

describe('a column that is not read', () => {
  test.each(['Held,1000000,3000000', 'Anteil,25,75', 'Size,1.5m,2m', 'Original Balance,1,2'])(
    'stops a tape from counting as equal loans: %s',
    (column) => {
      const [heading, ...cells] = column.split(',');
      const lines = [`Rating,${heading}`, ...cells.map((cell) => `B,${cell}`)];
      expect(() => read(lines)).toThrow(/column: notional=B.*ignore: B/);
      expect(read(lines, { ignore: ['B'] }).loans).toHaveLength(2);
    },
  );

  test('does not stop it if it holds no amounts', () => {
    expect(
      read(['Loan ID,Rating,Margin,Vintage', '90017,B,350,2021', '80018,B,400,2024']).loans,
    ).toHaveLength(2);
  });

  test.each(['Factor,0.4,1', 'Current Face,1,1', 'Market Currency,EUR,SEK', 'Price,40,99'])(
    'is the first warning if it could change the answer: %s',
    (column) => {
      const [heading, ...cells] = column.split(',');
      const lines = [`Par,Rating,${heading}`, ...cells.map((cell) => `5,B,${cell}`)];
      expect(read(lines).notices[0]).toContain(
        `column C ("${heading}") is not read, and could change`,
      );
    },
  );
});

test.each([
  ['B-/B2', 'B-'],
  ['Ba1 / BB- / BB', 'BB-'],
  ['B2 (B+)', 'B'],
  ['D/Caa1', 'defaulted'],
  ['#N/A N/A', 'CCC'],
  ['Not Rated', 'CCC'],
  ['B1-PD', 'B+'],
])('the rating %s counts as %s', (rating, credit) => {
  expect(read(['Name,Rating', 'Ash,B', `Elm,${rating}`]).loans[1].credit).toBe(credit);
});

test.each([
  '5 Yr',
  '5-year',
  'CDS 5 Years (bp)',
  '60M',
  'Y5',
  '5Yr CDS Spread',
  '5 Yr.',
  'Year 5',
  '5 v',
])('%s is 5Y', (heading) => {
  const lines = [`Name,3 Yr,${heading},15 Yr`, 'Ash,10,25,40'];
  expect(read(lines, { tenor: '5Y' }).loans[0].credit).toEqual({ spread: 0.0025 });
  expect(() => read(lines)).toThrow('tenor: 5Y');
});

test('a decimal point in a tenor counts, in a file and in a range', () => {
  const text = 'Name,0.5Y,1.0Y,1.5Y,CDS_3Y_MID\nAsh,10,20,30,40';
  for (const tenor of ['5Y', '10Y', '15Y'])
    expect(() => read(text, { tenor })).toThrow('no column for cds');
  expect(read(text, { tenor: '6M' }).loans[0].credit).toEqual({ spread: 0.001 });
  const { tape } = readTapeRange(asRange(text), [['tenor=1Y']], DEFAULT_ASSUMPTIONS);
  expect(tape.loans[0].credit).toEqual({ spread: 0.002 });
});

test('an unrated loan takes the PD beside it', () => {
  expect(read(['Name,Rating,PD', 'Ash,B,n/a', 'Elm,NR,2%']).loans[1].credit).toEqual({ pd: 0.02 });
});

test('the credit quality step 0 is AAA, and a range must say that it is no blank', () => {
  const range = [
    ['Issuer', 'CQS'],
    ['Ash', 0],
    ['Elm', 6],
  ];
  const credits = (options: string) =>
    readTapeRange(range, [[options]], DEFAULT_ASSUMPTIONS).tape.loans.map(({ credit }) => credit);
  expect(() => credits('')).toThrow('zeros=zero');
  expect(credits('zeros=zero')).toEqual(['AAA', 'CCC']);
});
