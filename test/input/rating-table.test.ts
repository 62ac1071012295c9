import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { parseConfiguration } from '../../src/input/configuration';
import { readRatingTable } from '../../src/input/rating-table';
import { type TableInput, tableSource } from '../../src/library/tables';

function readFrom(table: TableInput) {
  const { assumptions, notices } = readRatingTable(tableSource('pds', table), DEFAULT_ASSUMPTIONS);
  return { pd: assumptions.pd, warnings: notices };
}
const read = (...rows) => readFrom([['rating', 'pd'], ...rows]);
const fixture = (name: string) => readFileSync(join(__dirname, '../fixtures/tapes', name));

describe('a transition matrix', () => {
  const { pd } = readFrom(fixture('transition-matrix.clean.csv'));

  test.each<[string, TableInput]>([
    ['under a title', fixture('transition-matrix.csv')],
    [
      'in bare percent, with withdrawals, deviations and a row for default',
      'Average one-year rates (%)\n,BB,B,CCC/C,D,NR\nBB,81.2,7,0.9,0.9,10\n,(4.1),(3),(1),(0.5),(2)\n' +
        'B,5,74.7,4.1,4.2,12\nCCC/C,1,10,44,30,15\nD,0,0,0,100,0\nSource: made up.',
    ],
    [
      "in Moody's classes, with decimal commas",
      'From\\To;Ba;B;Caa;Ca-C;WR;Default\nBa;81,2;7;0,9;-;10;0,9\nB;5;74,7;4;0,1;12;4,2\n' +
        'Caa;1;10;40;4;15;30\nCa-C;0;1;9;35;15;40',
    ],
    [
      'in fractions, by notch',
      [
        ['Rating', 'BB+', 'BB', 'B', 'B-', 'CCC', 'Def'],
        ['BB+', 0.9, 0.095, 0, 0, 0, 0.005],
        ['BB', 0.05, 0.9, 0.041, 0, 0, 0.009],
        ['B', 0, 0.05, 0.8, 0.058, 0.05, 0.042],
        ['B-', 0, 0, 0.1, 0.7, 0.12, 0.08],
        ['CCC', 0, 0, 0, 0.1, 0.6, 0.3],
      ],
    ],
  ])('%s', (_, table) => {
    expect(pd).toMatchObject({ BB: 0.009, B: 0.042, CCC: 0.3 });
    expect(readFrom(table).pd).toEqual(pd);
    expect(readFrom(table).warnings.join()).toContain('read as a one-year transition matrix');
  });

  test.each([
    ['Five-year rates\n,BB,B,D\nBB,70,22,8\nB,10,70,20', 'must be for one year'],
    [',BB,B,D\nBB,91,6,0\nB,8,90,0\nD,1,4,100', 'a row for each rating at the start'],
    [',BB,B,D\nBB,910,80,10\nB,60,900,40', 'row 2 adds up to 1000%'],
  ])('is refused where its PDs would be wrong: %j', (table, message) => {
    expect(() => readFrom(table)).toThrow(message);
  });
});

test('the advice to choose the column of PDs works', () => {
  const data = 'Rating,Rate\nB,3%';
  expect(() => readFrom(data)).toThrow('column: pd=HEADING');
  expect(readFrom({ data, column: ['pd=Rate'] }).pd.B).toBe(0.03);
});

test('classes without a row keep their figures, and are named', () => {
  const { pd, warnings } = read(['B', '3%'], ['CCC/C', '30%']);
  expect(pd).toEqual({ ...DEFAULT_ASSUMPTIONS.pd, B: 0.03, CCC: 0.3 });
  expect(warnings).toEqual([expect.stringContaining('no row for AAA, AA, A, BBB or BB,')]);
});

test('a percentage without its sign is caught by the order of the PDs', () => {
  expect(read(['BBB', 0.14]).warnings[1]).toMatch(/BBB \(14%\) is above that of BB \(0.55%\)/);
});

test.each([
  ['turned', 'To/from,BB,B,CCC|BB,90.2,6,1|B,8,84.7,14|CCC,0.9,5.1,55|D,0.9,4.2,30'],
  [
    'with gaps',
    'From,A,BB,B,CCC,Default rate|BB,n/a,90.2,8,0.9,0.9|B,-,6,84.7,5.1,4.2|CCC,,1,14,55,30',
  ],
  [
    'of several horizons',
    'From,BB,B,CCC,D|Three-year|BB,70,20,6,4|One-year|BB,90.2,8,0.9,0.9|B,6,84.7,5.1,4.2|CCC,1,14,55,30|Five-year|B,10,60,10,20',
  ],
])('a matrix %s gives its one-year PDs', (_, text) => {
  expect(readFrom(text.replaceAll('|', '\n')).pd).toMatchObject({ BB: 0.009, B: 0.042, CCC: 0.3 });
});

test('n/a keeps a figure as it was, with a warning', () => {
  const { pd, warnings } = read(['BB', 'n/a'], ['B', '4.2%']);
  expect(pd).toEqual({ ...DEFAULT_ASSUMPTIONS.pd, B: 0.042 });
  expect(warnings).toContain('pds: row 2: the pd of BB is blank, so it stays as it was.');
  expect(() => read(['BB', 'n/a'])).toThrow('it has no figures');
});

test('a blank rating is called blank', () => {
  expect(() => read([null, '1%'])).toThrow(/rating is blank/);
});

test('a label that YAML read as a decimal number is refused', () => {
  expect(() => parseConfiguration({ label: 2027.1 })).toThrow(/in quotes/);
  expect(parseConfiguration({ label: 2027 }).notes.label).toBe('2027');
});
