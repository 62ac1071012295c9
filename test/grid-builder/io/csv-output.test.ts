import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'papaparse';
import seedrandom from 'seedrandom';
import { COMMAS, SEMICOLONS, toCsv } from '../../../grid-builder/io/csv-output';
import { unguarded } from '../../../src/input/formula-guard';
import { cli, scratchFolder } from '../../support/cli';

const folder = scratchFolder();
const random = seedrandom('csv');
const pick = (letters: string) => letters[Math.floor(random() * letters.length)];
const TEXTS = [
  'x;=5+5;',
  ...Array.from({ length: 2000 }, () =>
    Array.from({ length: 6 }, () => pick('xä;,=+-@" \n')).join(''),
  ),
];

describe.each([
  ['commas', COMMAS, ';'],
  ['semicolons', SEMICOLONS, ','],
])('with %s', (_, style, otherSeparator) => {
  const csv = toCsv(
    TEXTS.map((text) => ({ first: text, number: 1.5, last: text })),
    style,
  );
  const { data } = parse<string[]>(csv.trimEnd(), { delimiter: style.separator });
  // Three quotes open a cell whose text starts with a quote, which is no formula.
  const formulas = (cells: string[]) => cells.filter((cell) => /^"{0,2} *[=+\-@]/.test(cell));

  test('no text is a formula, under either separator', () => {
    expect(data.flat().filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
    expect(formulas(csv.split(new RegExp(`[${otherSeparator}\n]`)))).toEqual([]);
  });

  test('every text reads back', () => {
    expect(data.slice(1).map((row) => unguarded(row[2]))).toEqual(TEXTS);
  });
});

test('numbers keep their sign and digits, and plain text is left alone', () => {
  const records = [{ name: 'Mäki 1.5, -A', loss: -0.25, tiny: 1.5e-7, none: null }];
  expect(toCsv(records)).toBe('name,loss,tiny,none\n"Mäki 1.5, -A",-0.25,1.5e-7,\n');
  expect(toCsv([{ ...records[0], name: 'Mäki 1.5' }], SEMICOLONS)).toBe(
    '\uFEFFname;loss;tiny;none\r\nMäki 1.5;-0,25;1,5e-7;\r\n',
  );
});

test('batch prints either style', () => {
  const path = join(folder, 'semicolon.csv');
  writeFileSync(path, 'name,rating,maturity,attach,detach\nx;=5+5;,B,5,14%,18%\nMäki,B,5,14%,18%');
  const print = (flag: string) => cli('batch', path, '--loans', '20', flag).stdout;
  expect(print('--csv')).toMatch(/^name,rating,.*\n"x;'=5\+5;",B,5,0\.14,.*\nMäki,B,/);
  expect(print('--semicolons')).toMatch(
    /^\uFEFFname;rating;.*\r\n"x;=5\+5;";B;5;0,14;.*\r\nMäki;B;/,
  );
});
