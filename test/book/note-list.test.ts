import { bookOf, column, TYPICAL_CSV } from '../support/book';

/** A list of AA notes with a life, and the given columns besides. */
const listWith = (headings, ...rows) =>
  [`Name,Rating,WAL,${headings}`, ...rows.map((row, at) => `Note ${at + 1},AA,5,${row}`)].join(
    '\n',
  );
const read = (list, options = {}) => bookOf(list, { currency: 'EUR', ...options });
const first = (list, options = {}) => read(list, options).notes[0];

describe('headings', () => {
  test.each([
    [
      'notional',
      100,
      [
        'Par',
        'Par Amount',
        'Shares/Par',
        'Par/Shares',
        'Face Value',
        'Nominal (EUR)',
        'Quantity',
        'CURRENT_FACE',
        'Current Par Value',
        'Principal Amount',
        'Notional',
        'Face (current)',
        'Par (Local Currency)',
        'Shares Held',
        'Holding (EUR)',
        'Quantity (Shares/ Par/ Units/ Contracts)',
      ],
    ],
    [
      'notional',
      1e5,
      ['Par (000s)', "Nominal EUR '000", 'Nominal TEUR', 'Par in thousands', 'Par (€000)'],
    ],
    ['notional', 1e8, ['Par (EUR mm)']],
  ])('%s %d', (field, value, headings) => {
    for (const heading of headings)
      expect([heading, first(listWith(heading, '100'))[field]]).toEqual([heading, value]);
  });

  test.each([
    [
      'price',
      '99.5',
      0.995,
      [
        'Clean Price',
        'Market Price',
        'Price (%)',
        'Price (local)',
        'PX_LAST',
        'Bid',
        'Price (31/12/2026)',
        'Price % of par',
      ],
    ],
    [
      'margin',
      '185',
      0.0185,
      [
        'Spread',
        'Spread (bps)',
        'Quoted Margin',
        'Coupon Spread',
        'FLT_SPREAD',
        'Spread over index',
      ],
    ],
    [
      'attach',
      '26.5',
      0.265,
      [
        'Attachment Point',
        'Subordination',
        'Credit Support (%)',
        'C/E',
        'Current Credit Enhancement',
      ],
    ],
    ['detach', '40%', 0.4, ['Detachment']],
    ['detach', '9', 0.37, ['Thickness (%)']],
    [
      'pool',
      'B+',
      { kind: 'rating', rating: 'B+' },
      ['Pool Rating', 'Rating (pool)', 'Collateral rating', 'Pool'],
    ],
    ['pool', '2850', { kind: 'warf', warf: 2850 }, ['WARF', "Moody's WARF", 'Collateral WARF']],
    [
      'rating',
      'A2',
      'A',
      [
        "Moody's",
        'S&P Rating',
        'Rating (Fitch)',
        'RTG_MOODY',
        'Composite Rating',
        'Tranche rating',
        'S & P Quality Rating',
        'Curr Rating (M/S/F)',
      ],
    ],
  ])('%s from %s', (field, cell, value, headings) => {
    for (const heading of headings) {
      expect([heading, first(listWith(`Par,${heading}`, `100,${cell}`))[field]]).toEqual([
        heading,
        value,
      ]);
    }
  });

  test('a margin beats a coupon, and a price its cost', () => {
    const list = listWith(
      'Par,Coupon,Margin,Cost Price,Price,Discount Margin',
      '100,5.2,185,97,99,210',
    );
    expect(first(list, { baseRates: { EUR: 0.02 } })).toMatchObject({
      margin: 0.0185,
      price: 0.99,
    });
  });

  test('an unknown column is a warning until it is chosen or ignored', () => {
    const list = listWith('Par,Notierung,Country', '100,95,IE');
    expect(read(list).warnings).toEqual([
      expect.stringMatching(/did not read column E \("Notierung"\)\. If/),
    ]);
    expect(read(list, { reading: { ignore: ['Notierung'] } }).warnings).toEqual([]);
    expect(first(list, { reading: { column: ['price=Notierung'] } }).price).toBe(0.95);
  });
});

describe('amounts and prices', () => {
  test.each([
    ['Current Face,Original Face,Factor', '40,100,0.4', 40, 1],
    ['Par,Factor', '100,40', 40, 1],
    ['Par,Original Face', '40,100', 40, 1],
    ['Par,Original Face,Factor', '40,100,0.4', 40, 1],
    ['Market Value,Price', '49,98', 50, 0.98],
    ['Par,Market Value', '50,49', 50, 0.98],
    ['Notional Value,Market Value,Price', '49,49,98', 50, 0.98],
    ['Notional Value,Market Value', '50,49', 50, 0.98],
    ['Shares,Notional,Market Value', '50,49,49', 50, 0.98],
    ['Quantity,Tranche Balance,Par Currency', '50,900,EUR', 50, 1],
    ['Quantity,Notional Value', '50,49', 50, 0.98],
    ['Par,Market Value %,Price', '50,12,€98.00', 50, 0.98],
  ])('%s', (headings, cells, notional, price) => {
    expect(first(listWith(headings, cells))).toMatchObject({
      notional: expect.closeTo(notional, 9),
      price,
    });
  });

  test('the whole column decides between points and fractions', () => {
    const prices = (...cells) =>
      column(read(listWith('Par,Price', ...cells.map((cell) => `1,${cell}`))), 'price');
    expect(prices(99.5, 60)).toEqual([0.995, 0.6]);
    expect(prices(0.995, 1.01)).toEqual([0.995, 1.01]);
    expect(prices('99.5%', 1.01)).toEqual([0.995, 1.01]);
    expect(prices('99-16', '100-00+', 98)).toEqual([0.995, 1.00015625, 0.98]);
    expect(prices(99.5, 1.5)).toEqual([0.995, 0.015]);
  });

  test.each([
    [
      'Price',
      ['99.5', '0.98', '100'],
      /row 3: price .* --unit price=points or --unit price=fraction/,
      { price: 'points' },
      'price',
      0.995,
    ],
    ['Price (%)', ['0.995', '0.98'], /rows 2-3: price/, { price: 'fraction' }, 'price', 0.995],
    [
      'Subordination %',
      ['0.27', '0.28'],
      /--unit attach=fraction/,
      { attach: 'fraction' },
      'attach',
      0.27,
    ],
    ['Margin', ['185', '210', '1.9'], /row 4: margin/, { margin: 'bp' }, 'margin', 0.0185],
  ])(
    '%s of %j is refused until its unit is stated',
    (heading, cells, message, units, field, value) => {
      const list = listWith(`Par,${heading}`, ...cells.map((cell) => `1,${cell}`));
      expect(() => read(list)).toThrow(message);
      expect(first(list, { reading: { unit: [`${field}=${units[field]}`] } })[field]).toBe(value);
    },
  );

  test.each(['185', '1.85', '0.0185', '1.85%', '185 bp', '3M EURIBOR + 185', 'E+1.85%'])(
    'a margin of %s',
    (cell) => {
      expect(first(listWith('Par,Margin', `1,${cell}`)).margin).toBe(0.0185);
    },
  );

  test('a market value that par × price does not explain is a warning', () => {
    expect(read(listWith('Par,Price,Market Value', '100,99,40', '100,99,100.5')).warnings).toEqual([
      expect.stringMatching(/^row 2: .*missing factor/),
    ]);
  });

  test.each([
    ['Market Value', '49', /row 2: there is no par amount/],
    ['Par,Price', ',99', /row 2: there is no par amount/],
    ['Par', '-5', /row 2, column D .*--leave-out/],
    ['Par,Market Value', '5,5000', /row 2: the price/],
    ['Par,Price', '5,0', /row 2: the price/],
  ])('%s of %s is refused', (headings, cells, message) => {
    expect(() => read(listWith(headings, cells))).toThrow(message);
  });
});

describe('currencies', () => {
  const list = listWith('Par,Ccy', '100,EUR', '100,USD', '100,usd');

  test('a missing rate is one message, with the rows', () => {
    for (const currency of ['EUR', undefined]) {
      expect(() => read(list, { currency })).toThrow(
        /^list.csv: rows 3-4: [^\n]*--currency EUR --fx USD=RATE[^\n]*$/,
      );
    }
    expect(() => read(list, { fx: { EUR: 1.1 } })).toThrow(/the book's currency/);
  });

  test('the currency picks the typical deal, and may be a sign on the amount', () => {
    const book = read(listWith('Par', '€100', '$100'), { fx: { USD: 0.9 } });
    expect(column(book, 'notional')).toEqual([100, 90]);
    expect(column(book, 'attach')).toEqual([0.28, 0.245]);
  });

  test("an amount that is already in the book's currency is not converted again", () => {
    expect(first(listWith('Nominal (EUR),Currency', '90,USD'), { fx: { USD: 0.9 } }).notional).toBe(
      90,
    );
  });
});

describe('dates', () => {
  const dated = (...dates) =>
    `Name,Rating,Par,Maturity\n${dates.map((date) => `N,AA,1,"${date}"`).join('\n')}`;

  test.each([
    '2037-04-20',
    '2037/4/20',
    '20370420',
    '20.4.2037',
    '20/04/2037',
    '4/20/37',
    '20-Apr-37',
    '20APR2037',
    'April 20th, 2037',
    '20. April 2037',
    '20 avr. 2037',
    '2037-04-20T00:00:00',
    '4/20/2037 12:00:00 AM',
    '50150',
  ])('%s', (date) => expect(first(dated(date)).legal_maturity).toBe('2037-04-20'));

  test('one date settles the order for the column; with none, the user does', () => {
    expect(first(dated('01/02/2036', '04/20/2037')).legal_maturity).toBe('2036-01-02');
    expect(() => read(dated('01/02/2036', '05/05/2036', '03/04/2036'))).toThrow(
      /rows 2, 4: .*--date-order dmy/,
    );
    expect(first(dated('01/02/2036'), { reading: { date_order: 'dmy' } }).legal_maturity).toBe(
      '2036-02-01',
    );
    expect(() => read(dated('20/04/2037', '21/04/2037', '04/20/2037'))).toThrow(
      /row 4: .*other dates/,
    );
  });

  test.each([
    [
      ['2026-12-31', '2037-04-20', '2020-01-15'],
      /^list.csv: rows 2, 4: the maturity is past[^\n]*$/,
    ],
    [['2037-02-30'], /is no date/],
    [['6'], /--column life="Maturity"/],
    [['9999-12-31'], /over 50 years/],
    [[''], /no maturity date or average life/],
  ])('%j is refused', (dates, message) => expect(() => read(dated(...dates))).toThrow(message));

  test('with no other, a date in the name is the maturity', () => {
    const named = (date) => read(`Name,Rating,Par\nElm CLO 2021-1A 5.52% ${date},AA,1`);
    expect(named('20-JAN-2038').notes[0].legal_maturity).toBe('2038-01-20');
    expect(named('01/20/38').warnings).toEqual([expect.stringMatching(/date in the name/)]);
    expect(() => named('01/02/2038')).toThrow(/order of day and month is unclear/);
  });

  test('life is the legal maturity less the gap, but at least a quarter or a half of it', () => {
    const list =
      'Rating,Par,Maturity\nAAA,1,2038-12-31\nAAA,1,2030-12-31\nBBB,1,2038-12-31\nBBB,1,2030-12-31';
    expect(column(read(list), 'life')).toEqual([5, 1, 7.5, 2]);
  });
});

describe("a note's place in its deal", () => {
  const placed = (name, rating, attach = '', options = {}) =>
    read(`Name,Rating,Attach,Par,WAL,Price,Margin\n${name},${rating},${attach},1,5,80,0`, options);

  test.each([
    ['Aa2/AA-', '', 'AA', 0.28, 0.38],
    ['Baa3 (sf) / BB+ *-', '', 'BB', 0.115, 0.155],
    ['Aa1 A+', '', 'A', 0.225, 0.28],
    ['CCC+', '', 'B', 0.08, 0.115],
    ['AAA', '41%', 'AAA', 0.41, 1],
    ['NR', '16%', 'BBB', 0.16, 0.23],
    ['NR', '1.5%', 'B', 0.015, 0.05],
    ['NR', '0', 'Equity', 0, 0.08],
    ['A', '0', 'A', 0.225, 0.28],
  ])('%s attaching at "%s"', (rating, given, typical_note, attach, detach) => {
    expect(placed('N', rating, given).notes[0]).toMatchObject({
      typical_note,
      attach,
      detach,
      margin: null,
    });
  });

  test.each([
    'Sub',
    'SUBORDINATED NOTES',
    'Equity',
    'Income Notes',
    'Residual',
    'Preference Shares',
  ])('an unrated "%s" is equity, whatever --note-rating says', (name) =>
    expect(placed(`Elm 2 ${name}`, '', '', { noteRating: 'AAA' }).notes[0].attach).toBe(0),
  );

  test.each(['Subbury Park', 'Fixed Income CLO'])('an unrated "%s" is not', (name) => {
    expect(() => placed(name, 'NR')).toThrow(/no rating or attachment/);
  });

  test('a rated note stays rated, whatever its name', () => {
    expect(placed('Senior Income CLO A', 'AAA').notes[0].attach).toBe(0.38);
  });

  test('the typical deal can be replaced, but not by a part of one', () => {
    const typicalDeal = TYPICAL_CSV.replace('AA,other,28%', 'AA,other,30%');
    const typicalDealOf = (csv) => bookOf('', { typicalDeal: csv });
    expect(placed('N', 'AA', '', { typicalDeal }).notes[0].attach).toBe(0.3);
    expect(() => typicalDealOf(TYPICAL_CSV.replace(/^BB,USD.*\n/m, ''))).toThrow(
      /in USD has no BB note/,
    );
    expect(() => typicalDealOf(`${TYPICAL_CSV}A,USD,1%,2%,3`)).toThrow(
      /rows 4, 16: A is given twice/,
    );
  });
});

describe('deals', () => {
  test.each([
    ['Elm CLO 2021-1A A', 'A', 'Elm CLO 2021-1A'],
    ['Elm CLO II Class A1R Notes', 'A-1-R', 'Elm CLO II'],
    ['Elm CLO II - B FRN 20/04/2037', 'B', 'Elm CLO II'],
    ['Elm CLO II Subordinated Notes', 'Sub', 'Elm CLO II'],
    ['Elm CLO II', 'C', 'Elm CLO II'],
  ])('%s less %s', (name, noteClass, deal) => {
    expect(first(`Name,Class,Rating,Par,WAL\n${name},${noteClass},A,1,5`).deal).toBe(deal);
  });

  test('a deal has one pool', () => {
    expect(() => read(listWith('Par,Deal,WARF', '1,Elm,2800', '1,Oak,2900', '1,ELM,3000'))).toThrow(
      /rows 2, 4: .*different pools/,
    );
  });
});

describe('rows that are no notes', () => {
  const withRow = (row) =>
    read(`Name,Rating,Par,Maturity\nElm CLO A,AAA,5,2037-04-20\n${row}`, { noteRating: 'AAA' });

  test.each([
    ['Cash & Equivalents,,5,', 'cash'],
    ['US DOLLAR,,5,', 'cash'],
    ['Example Government Money Market Fund,AAA,5,', 'cash'],
    ['US TREASURY N/B 4.25%,AA+,5,2030-01-15', 'government paper'],
    ['FX Forward USD/EUR,,-5,2027-03-15', 'a derivative'],
    ['Net Other Assets,,5,', 'other assets and liabilities'],
    ['Total CLO notes,,5,', 'total'],
    ['AAA Total,AAA,5,', 'total'],
    [',,5,', 'total'],
    ['Oak CLO B,AA,0,2020-01-15', 'nothing held'],
    ['Source: the custodian', 'text'],
    ['Page,1,of,2', 'text'],
    ['Weighted Avg,,5,', 'total'],
  ])('%s', (row, reason) => expect(withRow(row).leftOut).toMatchObject([{ row: 3, reason }]));

  test.each([
    'Treasury Park A',
    'Total Return Funding 2 A',
    'Cash Flow Funding 3 A',
    'Forward CLO 1 A',
  ])('%s is a note', (name) => {
    expect(withRow(`${name},AAA,5,2037-04-20`).notes).toHaveLength(2);
  });
});

describe('what only the cells show', () => {
  test('currencies under an unknown heading are not added up', () => {
    const list = 'Name,Rating,WAL,Par,Denomination\nElm A,AAA,5,100,SEK\nOak A,AAA,5,100,EUR';
    expect(() => bookOf(list)).toThrow(/several currencies.* --column currency=E/);
    const book = bookOf(list, { reading: { column: ['currency=E'] }, fx: { SEK: 0.25 } });
    expect(column(book, 'notional')).toEqual([25, 100]);
  });

  test("a WARF on Fitch's scale is refused", () => {
    expect(() => bookOf('Name,Rating,WAL,Par,WARF\nElm A,AAA,5,100,24.5')).toThrow("Fitch's");
  });

  test("the dates in names settle each other's order, or else the user does", () => {
    const list = 'Name,Rating,Par\nElm CLO 5.2% 04/05/2037,AAA,100';
    const maturity = (...given) => column(bookOf(...given), 'legal_maturity')[0];
    expect(maturity(`${list}\nOak CLO 5.3% 10/20/2038,AAA,100`)).toBe('2037-04-05');
    expect(() => maturity(list)).toThrow(/row 2: .* --date-order dmy/);
    expect(maturity(list, { reading: { date_order: 'dmy' } })).toBe('2037-05-04');
  });

  test("a junior rating on a senior slice may be the pool's", () => {
    const list = 'Name,Rating,WAL,Par,Attach,Detach\nElm A,BB,5,100,37%,100%';
    expect(bookOf(list).warnings.join()).toMatch(/row 2: .* --column pool=HEADING/);
    const book = bookOf(list, { reading: { column: ['pool=Rating'] } });
    expect(column(book, 'pool')).toEqual([{ kind: 'rating', rating: 'BB' }]);
    expect(book.warnings.join()).not.toMatch('junior');
  });
});
