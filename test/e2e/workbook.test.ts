import { join } from 'node:path';
import seedrandom from 'seedrandom';
import { readGridFile } from '../../grid-builder/io/grid-file';
import { lookUp } from '../../grid-builder/workbook/look-up';
import { FLAGS, OK, PROBLEMS } from '../../grid-builder/workbook/messages';
import { columnLetter } from '../../grid-builder/workbook/page';
import { STEPS } from '../../grid-builder/workbook/steps';
import { tabulate } from '../../grid-builder/workbook/table';
import { writeWorkbook } from '../../grid-builder/workbook/write-workbook';
import { MODELS } from '../../src/credit/models';
import type { Grid } from '../../src/grid/grid';
import { randomTranche } from '../../src/grid/random-tranches';
import { cliJson, ROOT, scratchFolder } from '../support/cli';
import { SMALL_BUILD, smallBuildPath } from '../support/small-grid';
import { Book, recalculate } from './support/libreoffice';

const folder = scratchFolder();
const CANARY = 999;
// prettier-ignore
const SHEETS = [
  'README', 'Assumptions', 'Inputs', 'Outputs', 'Raw_Import', 'Model_Data', 'Lookup_Helper',
  'Simplified_Table', 'Holdings',
];
const CALCULATED = SHEETS.filter((name) => name !== 'Raw_Import');
const FIRST_HOLDING = 10;
/** Written by release 0.1.0. To keep it small, Raw_Import is emptied and Holdings ends at row 12. */
const RELEASED = join(ROOT, 'test/fixtures/workbook/release-0.1.0.xlsx');

const [COUPON, PRICE] = [14, 15].map((column) => columnLetter(column + STEPS.length));

const random = seedrandom('workbook');
const INPUTS = { rating: 'bb+', maturity: 6.3, attach: 0.123, detach: 0.21, model: 'Correlated' };
const VALID = [
  ...Array.from({ length: 200 }, (_, k) => ({
    rating: ['B', ' ccc ', 'c/unrated'][k % 3],
    model: [...MODELS, ''][k % 5] ?? 'PUBLISHED',
    ...randomTranche(random, 0.3),
  })),
  { ...INPUTS, maturity: 0.5, attach: 0, detach: 1 },
  { ...INPUTS, maturity: 12, attach: 0.6, detach: 1 },
  { ...INPUTS, maturity: 0.93 },
  { ...INPUTS, attach: 0.1001, detach: 0.1003 },
  // Its annuity is 0.849, against a θ of 0.85.
  { ...INPUTS, model: 'published', maturity: 2, attach: 0, detach: 0.015 },
];
/** For a build with excess spread. */
const MOVED = [
  ...VALID.slice(-60),
  { ...INPUTS, model: 'market', maturity: 2.5, attach: 0.005, detach: 1 },
  { ...INPUTS, maturity: 10, attach: 0.9399, detach: 1 },
  { ...INPUTS, maturity: 10, attach: 0.94, detach: 1 },
];
const INVALID = [
  [{ rating: 'B*' }, PROBLEMS.pool],
  [{ rating: '' }, PROBLEMS.pool],
  [{ model: 'gaussian' }, PROBLEMS.model],
  [{ maturity: '5 years' }, PROBLEMS.numbers],
  [{ attach: '' }, PROBLEMS.numbers],
  [{ attach: 14, detach: 18 }, PROBLEMS.range],
  [{ attach: 0.21 }, PROBLEMS.order],
  [{ maturity: 12.5 }, PROBLEMS.maturity],
  [{ maturity: 0.25 }, PROBLEMS.maturity],
] as const;

/** From the first row down; null leaves a row blank. */
function holdings(positions) {
  const entries = positions.flatMap((position, k) => {
    const { rating, maturity, attach, detach, model, notional = 1000 } = position ?? {};
    const row = position ? ['', rating, maturity, attach, detach, model, notional] : [];
    return [...'ABCDEFG'].map((column, j) => [column + (FIRST_HOLDING + k), row[j] ?? '']);
  });
  return Object.fromEntries(entries);
}

const near = (value) => (typeof value === 'number' ? expect.closeTo(value, 9) : (value ?? ''));

/** Requires Holdings to show what the TypeScript twin gives, and returns that. */
function expectHoldings(book: Book, built: Grid, positions) {
  const [sheet, table] = [book.values('Holdings'), tabulate(built)];
  const expected = positions.map((position) => lookUp(table, position));
  expect(positions.map((_, k) => [...'HJKL'].map((c) => sheet[c + (FIRST_HOLDING + k)]))).toEqual(
    expected.map((one) => [one.final_var, one.error, one.source, one.status].map(near)),
  );
  return expected;
}

/** The cells of `actual` that differ from `expected`. */
function differences(actual: Book, expected: Book) {
  return CALCULATED.flatMap((sheet) => {
    const found = actual.values(sheet);
    return Object.entries(expected.values(sheet))
      .map(([address, value]) => ({ sheet, address, value, found: found[address] ?? '' }))
      .filter(({ value, found }) =>
        typeof value === 'number' && typeof found === 'number'
          ? Math.abs(found - value) > 1e-9 * Math.max(1, Math.abs(value))
          : found !== value,
      );
  });
}

let grid: Grid;
let next: Grid;
let books: Record<string, Book>;
const nextPath = join(folder, 'next.xlsx');
const original = () => new Book(join(smallBuildPath(), 'tranchevar.xlsx'));

beforeAll(async () => {
  const changes = [
    '--pd',
    '12%',
    '--horizon',
    '0.8',
    '--fallback-published',
    '0.6',
    '--confidence',
    '99%',
    ...['--model', 'market', '--price', '60%', '--excess-spread', '0.6%'],
  ];
  cliJson('build', '--out', join(folder, 'second'), ...SMALL_BUILD, ...changes);
  grid = readGridFile(smallBuildPath());
  next = {
    ...readGridFile(join(folder, 'second')),
    label: '=1+1',
    as_of: '2027-03-31',
    sources: { pd: '=2+2' },
    pools: ['A*', '=1+1'].map((name) => ({ kind: 'rating', rating: 'B', name })),
  };
  await writeWorkbook(next, nextPath);

  const { rating, maturity, attach, detach, model } = INPUTS;
  const refreshed = () => original().paste('Raw_Import', new Book(nextPath));
  books = recalculate(folder, {
    canary: original().edit('Outputs', (xml) =>
      xml.replace(/(Answer_final_var<\/f><v>)[^<]+/, `$1${CANARY}`),
    ),
    changed: original()
      .type('Inputs', { B5: rating, B6: maturity, B7: attach, B8: detach, B9: model })
      .type('Holdings', holdings([...VALID, null])),
    mistyped: refreshed()
      .type('Inputs', { B7: 'ten' })
      .type(
        'Holdings',
        holdings([
          ...INVALID.map(([change]) => ({ ...INPUTS, ...change })),
          null,
          { ...INPUTS, notional: 'a lot' },
          ...['a*', '=1+1', '2'].map((name) => ({ ...INPUTS, rating: name })),
        ]),
      ),
    ownTerms: original().type('Holdings', {
      ...holdings(Array(7).fill(INPUTS)),
      ...{
        [`${COUPON}10`]: 0.05,
        [`${PRICE}11`]: 0.9,
        [`${PRICE}12`]: 'ninety',
        [`${PRICE}13`]: 1,
      },
      ...{ H14: 0.05, I14: 0.9, H15: 0.25, [`${PRICE}15`]: 0.9 },
    }),
    refreshed: refreshed().type('Inputs', { B9: 'market' }),
    moved: refreshed().type('Holdings', holdings(MOVED)),
    released: new Book(RELEASED).paste('Raw_Import', original()),
    releasedWithTerms: new Book(RELEASED).paste('Raw_Import', new Book(nextPath)),
    priceless: original()
      .paste('Raw_Import', original())
      .edit('Raw_Import', (xml) => xml.replaceAll('>price<', '>other<')),
    truncated: original().edit('Raw_Import', (xml) => xml.replace(/<row r="5000".*<\/row>/s, '')),
    edited: original().type('Raw_Import', { F3000: -0.4321 }),
    foreign: original().edit('Raw_Import', (xml) =>
      xml.replace(
        /<sheetData>.*<\/sheetData>/s,
        '<sheetData><row r="1"><c r="A1"><v>1</v></c></row></sheetData>',
      ),
    ),
  });
});

test('it has the nine sheets', () => {
  expect(original().sheetNames).toEqual(SHEETS);
});

test('the printed areas leave the working out', () => {
  expect(books.canary.printAreas.toSorted()).toEqual([
    'Holdings!$A$1:$L$309',
    'Simplified_Table!$A$1:$K$105',
  ]);
});

test('recalculation replaces a wrong cached value, and confirms every other', () => {
  expect(new Book(join(folder, 'canary.xlsx')).values('Outputs').B6).toBe(CANARY);
  expect(differences(books.canary, original())).toEqual([]);
});

test('on changed inputs, the formulas agree with the TypeScript interpolation', () => {
  const table = tabulate(grid);
  const { final_var, status, expected_return, error } = lookUp(table, INPUTS);
  const other = lookUp(table, { ...INPUTS, model: 'published' });
  const market = lookUp(table, { ...INPUTS, model: 'market' });
  expect(books.changed.values('Outputs')).toMatchObject({
    B6: near(final_var),
    C6: near(other.final_var),
    E5: 'market',
    E6: near(market.final_var),
    F7: expect.stringMatching(/models differ/),
    B7: status,
    B8: near(expected_return),
    B11: near(error),
  });

  const sheet = books.changed.values('Holdings');
  const expected = expectHoldings(books.changed, grid, VALID);
  expect(new Set(expected.map((one) => one.status))).toEqual(
    new Set([OK, FLAGS.nearTheta, FLAGS.poor]),
  );
  expect(sheet.B5).toBeCloseTo(1000 * expected.reduce((sum, one) => sum + +one.final_var, 0), 5);
  expect(sheet.B6).toMatch(`Check: ${expected.filter((one) => one.status !== OK).length} flagged`);
});

test("the formulas move a slice by the build's excess spread, and cap a VaR at its price", () => {
  const expected = expectHoldings(books.moved, next, MOVED);
  expect(Math.max(...expected.map((one) => one.final_var ?? 0))).toBe(0.6);
  expect(expected.slice(-3)).toMatchObject([
    { status: FLAGS.almostEquity },
    { lower: 0.9999, upper: 1 },
    { status: PROBLEMS.pastTop },
  ]);
  expect(books.moved.values('Outputs')).toMatchObject({
    A3: expect.stringMatching(/60% of par.*up by 0.6%.*horizon of one year/),
    A4: expect.stringMatching(/14% to 18%.*17.3% to 21.3%/),
  });
});

test("a build's default model leads Outputs", () => {
  const { B5, C5, E5 } = books.refreshed.values('Outputs');
  expect([B5, C5, E5]).toEqual(['market', 'published', 'correlated']);
});

test("release 0.1.0's names keep their cells", () => {
  const cells = new Book(RELEASED).definedNames.filter((name) => name.includes('!'));
  expect(cells.length).toBeGreaterThan(150);
  expect(original().definedNames).toEqual(expect.arrayContaining(cells));
});

test("release 0.1.0's workbook reads a new Raw_Import, and has each number where we do", () => {
  for (const sheet of ['README', 'Inputs', 'Outputs', 'Lookup_Helper', 'Simplified_Table']) {
    const numbers = Object.entries(books.released.values(sheet))
      .filter(([, value]) => typeof value === 'number')
      .map(([address, value]) => [address, near(value)]);
    expect(numbers.length).toBeGreaterThan(3);
    expect(original().values(sheet)).toMatchObject(Object.fromEntries(numbers));
  }
});

test("release 0.1.0's workbook refuses a build with a price or excess spread", () => {
  const book = books.releasedWithTerms;
  expect(book.values('Outputs')).toMatchObject({ B6: '', B7: PROBLEMS.table });
  expect(book.values('Holdings').B5).toBe('Incomplete');
  expect(book.values('Model_Data').B7).toMatch("needs this build's own workbook");
});

test("a Raw_Import without a price, as release 0.1.0's is, gives no number", () => {
  expect(books.priceless.values('Outputs').B6).toBe('');
  expect(books.priceless.values('Model_Data').B4).toMatch('from another release');
});

test('a mistyped input gets a message, and no total leaves it out', () => {
  expect(books.mistyped.values('Outputs')).toMatchObject({ B6: '', B7: PROBLEMS.numbers });
  const sheet = books.mistyped.values('Holdings');
  const named = lookUp(tabulate(next), INPUTS).status;
  const statuses = [...INVALID.map(([, problem]) => problem), '', PROBLEMS.notional];
  statuses.push(named, named, PROBLEMS.pool);
  expect(statuses.map((_, k) => sheet[`L${FIRST_HOLDING + k}`])).toEqual(statuses);
  expect(sheet).toMatchObject({ B4: 'Incomplete', B5: 'Incomplete' });
  expect(sheet.B6).toMatch(`${INVALID.length + 2} without a VaR amount`);
});

test('a position with its own coupon or price gets no VaR, and the sheet says why', () => {
  const sheet = books.ownTerms.values('Holdings');
  const { final_var, status } = lookUp(tabulate(grid), INPUTS);
  const withheld = ['', '', PROBLEMS.ownTerms];
  const answered = [near(final_var), near(1000 * +final_var), status];
  expect([sheet[`${COUPON}9`], sheet[`${PRICE}9`]]).toEqual(['Coupon', 'Price']);
  expect([10, 11, 12, 13, 14, 15, 16].map((row) => [...'HIL'].map((c) => sheet[c + row]))).toEqual([
    ...[withheld, withheld, withheld, answered],
    [0.05, 0.9, PROBLEMS.typedOver],
    [0.25, 250, FLAGS.ownVar],
    answered,
  ]);
  expect(sheet).toMatchObject({ B5: 'Incomplete', B6: expect.stringMatching(/^4 without/) });
  expect(sheet.A7).toMatch(/price of 100% of par, and at the model's own coupon.*cannot apply/);
  expect(books.refreshed.values('Holdings').A7).toMatch('price of 60% of par');
});

test("release 0.1.0's headings of Holdings keep their cells", () => {
  const headings = Object.entries(new Book(RELEASED).values('Holdings')).filter(([address]) =>
    /^[A-Z]+9$/.test(address),
  );
  expect(headings.length).toBeGreaterThan(60);
  expect(original().values('Holdings')).toMatchObject(Object.fromEntries(headings));
});

test("another build's Raw_Import updates every sheet", () => {
  expect(tabulate(next).nodes.pool.length).not.toBe(tabulate(grid).nodes.pool.length);
  expect(differences(original(), new Book(nextPath)).length).toBeGreaterThan(100);
  expect(differences(books.refreshed, new Book(nextPath))).toEqual([]);
  const shown = Object.values(books.refreshed.values('Assumptions'));
  expect(shown).toEqual(expect.arrayContaining(['=1+1', '=2+2', 'A*', '99%']));
});

test.each(['truncated', 'edited', 'foreign'])('Raw_Import gives no number when %s', (name) => {
  expect(books[name].values('Outputs')).toMatchObject({ B6: '', B7: PROBLEMS.table });
  expect(books[name].values('Holdings')).toMatchObject({ B5: 'Incomplete', L10: PROBLEMS.table });
  expect(books[name].values('Simplified_Table').C7).toBe('n/a');
});

test('no cell is ever an error', () => {
  for (const book of Object.values(books)) {
    for (const sheet of CALCULATED) expect(() => book.values(sheet)).not.toThrow();
  }
});
