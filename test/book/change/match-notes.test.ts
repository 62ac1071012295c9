import { agedLife, amountBeforePaydown, wasRepaid } from '../../../src/book/change/ageing';
import { matchNotes } from '../../../src/book/change/match-notes';
import { bookOf } from '../../support/book';

const QUARTER = { from: '2026-12-31', to: '2027-03-31' };
const ELAPSED = 90 / 365.25;

function match(headings, earlier, later) {
  const notes = (rows, asOf) => bookOf(`${headings}\n${rows}`, { asOf, currency: 'EUR' }).notes;
  return matchNotes(notes(earlier, QUARTER.from), notes(later, QUARTER.to));
}

describe('notes are matched', () => {
  test.each([
    [
      'by identifier, whatever the name',
      '00123AB,Elm A,AAA',
      '123ab,Elm CLO A,AAA',
      [[2, 2]],
      null,
    ],
    ['by name', ',Elm A,AAA', ',ELM  A,AAA', [[2, 2]], null],
    [
      'by name, if one lacks its identifier',
      ',Elm A,AAA',
      'XS11,Elm A,AAA',
      [[2, 2]],
      /name alone/,
    ],
    ['never across two ISINs', 'XS11,Elm A,AAA', 'XS12,Elm A,AAA', [], /counts as sold/],
    ['by their terms among namesakes', ',Elm,AAA\n,Elm,BB', ',Elm,BB', [[3, 2]], /several notes/],
    ['by their terms if nameless', ',,AAA\n,,BB', ',,BB', [[3, 2]], /no identifier or name/],
  ])('%s', (_, earlier, later, rows, doubt) => {
    const held = (list) => list.replace(/$/gm, ',100,4');
    const { pairs, doubts } = match('ID,Name,Rating,Par,WAL', held(earlier), held(later));
    expect(pairs.map(({ then, now }) => [then.row, now.row])).toEqual(rows);
    expect(doubts).toEqual(doubt ? [{ row: 2, message: expect.stringMatching(doubt) }] : []);
  });
});

test.each([
  ['a WAL that falls with the date', 'AA,,5', 'AA,,4.7', 4.7],
  ['a WAL that stands still', 'AA,,5', 'AA,,5', 5],
  ['a WAL that a reset extends', 'AA,,5', 'AA,,7', 5 - ELAPSED],
  ['a WAL that drops', 'AA,,5', 'AA,,3', 5 - ELAPSED],
  ['a typical life, then downgraded', 'AA,2038-12-31,', 'BB,2038-12-31,', 12 - 5.5 - ELAPSED],
  ['a typical life near its end', 'AAA,2030-12-31,', 'AAA,2039-12-31,', (4 - ELAPSED) / 4],
])('ageing explains no more than the date does of %s', (_, earlier, later, life) => {
  const { pairs } = match('Name,Par,Rating,Maturity,WAL', `Elm,1,${earlier}`, `Elm,1,${later}`);
  expect(agedLife(pairs[0], QUARTER)).toBeCloseTo(life, 9);
});

test.each([
  ['original and current face', '800,1000,', '600,1000,', 800],
  ['a rounded factor', '812345.67,,0.8123', '634567.89,,0.6346', 812345.67],
  ['a sale beside it', '800,,0.8', '300,,0.6', 400],
  ['a factor that is new, and explains it', '1000,,', '600,,0.6', 1000],
  ['no factor', '800,,', '600,,', 600],
])('a paydown is told from a sale, with %s', (_, earlier, later, amount) => {
  const headings = 'Name,Rating,WAL,Current Face,Original Face,Factor';
  const { pairs } = match(headings, `Elm,AAA,2,${earlier}`, `Elm,AAA,2,${later}`);
  expect(amountBeforePaydown(pairs[0])).toBe(amount);
});

test('a note that is gone was repaid only if its time was up', () => {
  const { notes } = bookOf(
    'Name,Rating,Par,Maturity,WAL\nA,AAA,1,2027-02-15,\nB,AAA,1,2027-05-15,\nC,AAA,1,,0.2',
  );
  expect(notes.map((note) => wasRepaid(note, QUARTER, []))).toEqual([true, false, true]);
});
