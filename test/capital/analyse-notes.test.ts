import { analyseBook } from '../../src/book/analyse-book';
import { readBook } from '../../src/book/input/read-book';
import { analyseNotes } from '../../src/capital/analyse-notes';
import { solvencyFrontPage } from '../../src/capital/front-page';
import { REGULATORY_COLUMNS, regulatoryTermsOf } from '../../src/capital/input/note-terms';
import { bookFrontPage } from '../../src/book/report/front-page';
import { runModel } from '../../src/book/model-run';
import { asFlag, word } from '../../src/credit/advice';
import { bookOf, inputOf, quickSettings } from '../support/book';

const LIST = [
  "ISIN,Name,Deal,Moody's,S&P,Currency,Par,Price,Margin (bp),WAL",
  'XS0000000011,Elm A,Elm,Aaa,AAA,EUR,1000,100,130,2',
  'XS0000000029,Elm D,Elm,A3,BBB+,USD,500,90,350,3',
].join('\n');
const TERMS = 'ISIN,Attach,Detach,STS,K-SA\nXS0000000011,40%,100%,,8%\nXS0000000029,,,no,8%';

describe('a list with its terms', () => {
  const options = { terms: TERMS, currency: 'EUR', fx: { USD: 0.8 } };
  const input = inputOf(LIST, { ...options, settings: quickSettings({ loans: 10 }) });
  const engine = jest.fn(async (tasks) => tasks.map(runModel));
  let report;
  beforeAll(async () => void (report = await analyseNotes(input, engine)));

  test("has the book's figures, from the same tasks", async () => {
    const [[tasks]] = engine.mock.calls;
    const runs = engine.mock.results[0].value;
    const book = await analyseBook(input, (asked) => (expect(asked).toEqual(tasks), runs));
    expect(book.portfolio).toMatchObject(report.portfolio);
    expect(report.holdings.map(({ contribution }) => contribution)).toEqual(
      book.holdings.map(({ contribution }) => contribution),
    );
    expect(book.warnings.join()).not.toMatch(/did not read/);
    const [own, ofBook] = [solvencyFrontPage(report), bookFrontPage(book)];
    expect([own.facts, own.headlines, own.groups.slice(1)]).toEqual([
      ofBook.facts,
      ofBook.headlines,
      ofBook.groups,
    ]);
  });

  test("is charged by each note's worse rating, on its value in the book's currency", () => {
    expect(report.holdings.map(({ tranche_rating }) => tranche_rating)).toEqual(['AAA', 'BBB+']);
    // Article 178(8): 12.5% a year for AAA, and 19.7% for BBB.
    const total = 1000 * 2 * 0.125 + 500 * 0.9 * 0.8 * 3 * 0.197;
    expect(report.capital.solvency2.total).toBeCloseTo(total, 8);
    expect(solvencyFrontPage(report).groups[0].lines[2].amount).toBeCloseTo(total, 8);
    // Far above K_SA, a senior note has the floor's weight of 15%.
    expect(report.holdings[0].capital['sec-sa'].charge).toBeCloseTo(0.15 * 0.08, 10);
  });
});

function termsOf(list, options = {}) {
  const book = readBook(inputOf(list, { currency: 'EUR', ...options }), REGULATORY_COLUMNS);
  const { terms, warnings } = regulatoryTermsOf(book);
  return { terms, said: warnings.map((warning) => word(warning, asFlag)).join('\n') };
}

test.each([
  ['Elm D,Baa2/BBB,', {}, 'BBB', null],
  ['Elm D,BBB,', {}, 'BBB', /only one rating/],
  ['Elm D,Baa1/BBB+/BBB-,', {}, 'BBB-', /second best/],
  ['Elm F,D/D,', {}, 'below CCC-', null],
  ['Elm Sub,NR,', {}, 'unrated', null],
  ['Elm D,NR,15%', {}, 'unrated', /take the note as unrated/],
  ['Elm D,NR,', { noteRating: 'BBB' }, 'BBB', /no rating of its own/],
  ['Elm A,Aaa/AAA,', {}, 'AAA', /most senior/],
])('%s with %j is rated %s', (row, options, rating, warning) => {
  const list = `Name,Rating,Attach,Par,WAL,Rate duration\n${row},100,4,0.1`;
  const { terms, said } = termsOf(list, options);
  expect(terms[0]).toMatchObject({ tranche_rating: rating, rate_duration: 0.1 });
  expect(said).toMatch(warning ?? /^$/);
});

test('a deal is one issuer, and a note with none is its own', () => {
  const rows = ['A,Elm Ltd.', 'B,ELM LTD', 'C,', 'D,'].map((row) => `${row},AA/AA,100,4`);
  const { terms, said } = termsOf(['Name,Deal,Rating,Par,WAL', ...rows].join('\n'));
  const issuers = terms.map(({ issuer }) => issuer);
  expect(issuers.map((issuer) => issuers.indexOf(issuer))).toEqual([0, 0, 2, 3]);
  expect(terms[0].rate_duration).toBe(0.25);
  expect(said).toMatch(/^rows 2-5: .* floating/);
});

test("the list's regulatory terms stand over the table's, with a warning", () => {
  const list = 'Name,Rating,Par,WAL,STS\nElm B,AA/AA,100,4,no';
  const { terms, said } = termsOf(list, { terms: 'Name,STS,Senior\nElm B,yes,yes' });
  expect(terms[0]).toMatchObject({ sts: false, senior: true });
  expect(said).toMatch(/the list and --terms differ on sts/);
});

test('a book passes over every regulatory column without a warning', () => {
  const fields = Object.keys(REGULATORY_COLUMNS);
  const list = `Name,Rating,Par,WAL,${fields.join()}\nElm B,AA,100,4${',1'.repeat(fields.length)}`;
  expect(bookOf(list, { currency: 'EUR' }).warnings).toEqual([]);
});
