import { toCsv } from '../../grid-builder/io/csv-output';
import { termsTemplate } from '../../src/book/input/terms-table';
import { bookOf, column } from '../support/book';

const LIST = `CUSIP,Name,Class,Rating,Par,Price,Maturity,Attach
00123AAA1,Elm CLO A,A,AAA,10,100,2038-12-31,36%
00123AAB9,Elm CLO D,D,BBB-,3,98,2038-12-31,
,=Oak CLO,B,,2,99,2037-06-30,
,=Oak CLO,C,,2,99,2037-06-30,`;
const OPTIONS = { currency: 'USD', noteRating: 'AA' };
const read = (terms, options = {}) => bookOf(LIST, { ...OPTIONS, terms, ...options });

test('terms join by identifier, or else by name and class', () => {
  const { notes } = read(
    'Identifier,Name,Class,Attach,Detach,WAL\n123AAB9,Renamed,,13,19,7\n,=oak clo,C,20,26,6',
  );
  expect(notes[1]).toMatchObject({
    attach: 0.13,
    detach: 0.19,
    life: 7,
    assumed: ['pool', 'margin'],
  });
  expect(notes.slice(2).map(({ attach }) => attach)).toEqual([0.245, 0.2]);
});

test("the list beats the table, which beats an option; a note's pool is its deal's", () => {
  const book = read('CUSIP,Attach,Pool rating\n00123AAA1,40%,B-', {
    pool: { kind: 'rating', rating: 'BB' },
  });
  expect(book.notes[0].attach).toBe(0.36);
  expect(book.warnings).toEqual([
    expect.stringMatching(/^row 2: the list and --terms differ on attach/),
  ]);
  expect(book.notes.map(({ pool }) => pool.rating)).toEqual(['B-', 'B-', 'BB', 'BB']);
});

test.each([
  [
    'CUSIP,Name,WAL\n00123AAA1,,5\n00123AAB9,,5\n,Elm CLO A,6',
    /^terms.csv: rows 2, 4: "00123AAA1" is given twice/,
  ],
  ['CUSIP,WAL\n00999ZZZ1,5\n00999ZZZ2,5', /^terms.csv: rows 2-3: no note in the list[^\n]*$/],
  ['CUSIP,Name,WAL\n00999ZZZ1,Elm CLO A,5', /row 2: no note in the list/],
  ['Name,WAL\n=Oak CLO,5', /row 2: several notes/],
])('%j is refused', (terms, message) => expect(() => read(terms)).toThrow(message));

describe('the template', () => {
  const { notes } = read(undefined);
  const edited = (at, changes) =>
    toCsv(termsTemplate(notes).map((row, index) => (index === at ? { ...row, ...changes } : row)));
  const untouched = edited(0, {});

  test('changes nothing as it stands, and its guesses are still called assumed', () => {
    const book = read(untouched, { noteRating: undefined });
    expect(book.notes).toEqual(notes);
    expect(book.warnings).toEqual([]);
  });

  test('does not freeze the lives that it guessed', () => {
    const later = { asOf: '2027-12-31' };
    expect(column(read(untouched, later), 'life')).toEqual(column(read(undefined, later), 'life'));
  });

  test('takes a corrected attachment, with the detachment beside it', () => {
    const note = read(edited(1, { Attach: '14%' })).notes[1];
    expect(note).toMatchObject({
      attach: 0.14,
      detach: 0.18,
      assumed: ['detach', 'life', 'pool', 'margin'],
    });
  });

  test('moves a guessed slice when the rating is corrected', () => {
    expect(read(edited(3, { Rating: 'BB' })).notes[3]).toMatchObject({
      attach: 0.08,
      detach: 0.125,
    });
  });

  test('takes a guess as known once it is struck from the last column', () => {
    expect(read(edited(1, { Assumed: '' })).notes[1].assumed).toEqual(['margin']);
  });
});
