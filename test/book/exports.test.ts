import { readFileSync } from 'node:fs';
import { bookFixture, bookOf, column, referenceRows } from '../support/book';

const read = (name, options = {}) => bookOf(readFileSync(bookFixture(name)), options);
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 6));
const leftOut = (book) =>
  book.leftOut
    .filter(({ reason }) => reason !== 'above the headings')
    .map(({ row, reason }) => [row, reason]);

test("the reference export's terms are the reference's", () => {
  const { notes, warnings } = read('notes.csv', { currency: 'EUR', fx: { USD: 0.9 } });
  const expected = referenceRows('notes-values.csv');
  expect(notes).toHaveLength(40);
  expected.forEach(({ id, maturity, attach, detach, notional, value }, at) => {
    expect(notes[at]).toMatchObject({ id, life: maturity, attach, detach });
    expect(notes[at].notional).toBeCloseTo(notional, 2);
    expect(notes[at].notional * notes[at].price).toBeCloseTo(value, 2);
  });
  expect(new Set(notes.map(({ deal }) => deal)).size).toBe(14);
  expect(warnings).toEqual([expect.stringMatching(/hedged.*1 USD = 0.9 EUR/)]);
});

test('a list with dates in words, prices in points and its own structure', () => {
  const book = read('clo-note-list.csv', { asOf: '2026-12-23' });
  expect(column(book, 'price')).toEqual([1.0012, 0.9875]);
  expect(column(book, 'notional')).toEqual([20e6, 4e6]);
  expect(column(book, 'attach')).toEqual([0.37, 0.12]);
  expect(column(book, 'life')).toEqual(near([2192 / 365.25 / 4, 2557 / 365.25 / 2]));
  expect(book.notes[0].assumed).toEqual(['rating', 'life', 'margin']);
});

test('a list with no structure needs a rating, and then takes the typical deal', () => {
  expect(() => read('clo-no-structure.csv')).toThrow(
    /^list.csv: rows 3-4: [^\n]*--note-rating AAA[^\n]*$/,
  );
  const book = read('clo-no-structure.csv', { noteRating: 'AAA' });
  expect(book.currency).toBe('USD');
  expect(leftOut(book)).toEqual([[2, 'government paper']]);
  expect(column(book, 'price')).toEqual(near([1.0075, 0.9975]));
  expect(book.notes[0]).toMatchObject({ attach: 0.35, detach: 1, margin: null, deal: null });
  expect(book.warnings).toEqual([expect.stringMatching(/^rows 3-4: .*--base-rate USD=/)]);
});

test("an ETF's holdings file, with a preamble, cash and a disclaimer", () => {
  const book = read('etf-holdings.csv', { baseRates: { USD: 0.043 } });
  expect(column(book, 'notional')).toEqual([20e6, 6e6, 2e6]);
  expect(column(book, 'margin')).toEqual([0.0132, 0.0175, 0.0625]);
  expect(column(book, 'legal_maturity')).toEqual(['2038-10-20', '2037-01-15', '2037-07-25']);
  expect(column(book, 'attach')).toEqual([0.35, 0.245, 0.08]);
  expect(leftOut(book)).toEqual([
    [11, 'cash'],
    [12, 'cash'],
    [14, 'text'],
    [15, 'text'],
  ]);
  expect(book.remarks.join()).toMatch('--keep rows');
  expect(book.warnings).toEqual([]);
});

test("a European custodian's statement, with semicolons, decimal commas and values in euros", () => {
  const book = read('european-custodian.csv', { fx: { USD: 0.9 } });
  expect(book.currency).toBe('EUR');
  expect(column(book, 'notional')).toEqual([10e6, 2.5e6, 3.6e6, 1e6]);
  expect(column(book, 'price')).toEqual([1.00125, 0.984, 0.9975, 0.61]);
  expect(column(book, 'margin')).toEqual([0.0135, 0.036, 0.018, null]);
  expect(column(book, 'rating')).toEqual(['AAA', 'BBB-', 'AA', null]);
  expect(column(book, 'attach')).toEqual([0.385, 0.155, 0.251, 0]);
  expect(book.notes[2].legal_maturity).toBe('2037-07-05');
  expect(leftOut(book)).toEqual([
    [5, 'text'],
    [10, 'total'],
    [11, 'cash'],
    [12, 'total'],
    [13, 'text'],
  ]);
  expect(book.warnings).toEqual([
    expect.stringMatching(/Windows-1252/),
    expect.stringMatching(/hedged/),
  ]);
});

test('a list with factors, thousands, all-in coupons and values in the base currency', () => {
  const book = read('factors-and-coupons.csv', {
    currency: 'USD',
    fx: { EUR: 1.1 },
    baseRates: { USD: 0.043, EUR: 0.021 },
  });
  expect(column(book, 'notional')).toEqual(near([4e6, 3e6, 5.5e6, 2e6]));
  expect(column(book, 'price')).toEqual(near([1.001, 0.995, 0.999, 0.55]));
  expect(column(book, 'margin')).toEqual([0.0115, 0.024, 0.0195, null]);
  expect(column(book, 'typical_note')).toEqual(['AAA', 'A', 'AA', 'Equity']);
  expect(book.notes[1]).toMatchObject({ name: 'Nettlecombe CLO 2019-2 Ltd. C', rating: 'A-' });
  expect(book.notes.map(({ pool }) => pool.rating)).toEqual(['B+', 'B+', 'B', 'B']);
  expect(book.notes[2].legal_maturity).toBe('2038-01-05');
  expect(leftOut(book)).toEqual([
    [6, 'repaid'],
    [7, 'total'],
  ]);
  expect(book.warnings).toEqual([expect.stringMatching(/hedged/)]);
});
