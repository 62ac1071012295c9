import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Workbook } from 'exceljs';
import { commandLine } from '../../../grid-builder/cli/command-line';
import { linesOf, storedText } from '../../../grid-builder/workbook/cell-text';
import { ODD_TEXT } from '../../support/book-report';
import { cliIn, scratchFolder } from '../../support/cli';

const folder = scratchFolder();
const LIST = `Name,Rating,Par,Price,Margin,WAL\n"${ODD_TEXT.replaceAll('"', '""')}",BB,1000000,95,600,1.5`;
const read = (path) => readFileSync(join(folder, path));
const book = (...args) => cliIn(folder, 'book', 'in/list.csv', '--loans', '20', ...args);

let printed;
beforeAll(() => {
  mkdirSync(join(folder, 'in'));
  writeFileSync(join(folder, 'in/list.csv'), LIST);
  printed = book('--currency', 'EUR', '--title', 'Elm', '--out', 'first', '--json').stdout;
});

test("the report's own command, run elsewhere, gives the same bytes in all three files", () => {
  const page = read('first/book.html').toString();
  expect(page).toContain(createHash('sha256').update(LIST).digest('hex'));
  const [, command] = /class="command">tranchevar (.*?)</.exec(page);
  expect(command).toMatch(/^book list.csv --as-of \d{4}-/);
  const again = cliIn(join(folder, 'in'), ...command.split(' '), '--out', 'report');
  expect(again.stdout).toMatch(/Wrote .*book.html, .*book.xlsx, .*book.json/);
  for (const name of ['book.html', 'book.xlsx', 'book.json']) {
    expect([name, read(`in/report/${name}`).equals(read(`first/${name}`))]).toEqual([name, true]);
  }
  expect(read('first/book.json').toString()).toBe(printed);
});

test('the workbook opens on the first page, with figures as numbers and names as text', async () => {
  const workbook = await new Workbook().xlsx.readFile(join(folder, 'first/book.xlsx'));
  const overview = workbook.worksheets[0].getSheetValues().flat();
  const { portfolio_var } = JSON.parse(printed).portfolio;
  expect(overview).toEqual(expect.arrayContaining(['Elm', 'EUR', '97%', 950_000, portfolio_var]));
  expect(workbook.getWorksheet('Notes').getCell('A2').value).toBe(ODD_TEXT);
});

test.each([
  [
    ['--previous', 'first/book.json', '--currency', 'EUR', '--out', 'first'],
    /is an input.*another folder/s,
  ],
  [['--title', 'Elm'], /--title applies only to a report/],
  [['--title', ' ', '--out', 'refused'], /title is blank/],
  [['--fx', 'nonsense', '--out', 'refused'], /nonsense/],
])('%j is refused, and writes no report', (flags, message) => {
  expect(book(...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(existsSync(join(folder, 'refused/book.html'))).toBe(false);
  expect(read('first/book.json').toString()).toBe(printed);
});

test('a quoted command tells apart files of one name, and keeps each value one word', () => {
  const paths = ['/q4/notes.csv', '/ideas/notes.csv', '/q4/my terms.csv'];
  const flags = { with: paths[1], terms: paths[2], stress: ['spreads=2; name=$1'], threads: '2' };
  expect(commandLine(['book', paths[0]], flags, paths)).toBe(
    `tranchevar book q4/notes.csv --stress 'spreads=2; name=$1' --terms "my terms.csv" --with ideas/notes.csv`,
  );
});

test("a cell's text stays within Excel's limit, and its row has room for whole words", () => {
  expect(storedText('x'.repeat(40_000))).toHaveLength(32_767);
  expect(
    ['', 'abc def', 'abcde fghij klopq', 'x'.repeat(25), 'a\nb'].map((text) => linesOf(text, 10)),
  ).toEqual([1, 1, 3, 3, 2]);
});
