import { lstatSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Workbook } from 'exceljs';
import { bookFixture, referenceRows } from '../../support/book';
import { cli, cliJson, ROOT, scratchFolder } from '../../support/cli';

const folder = scratchFolder();
const AS_OF = ['--as-of', '2026-12-31'];
const total = (items, field) => items.reduce((sum, item) => sum + item[field], 0);

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('the reference book', () => {
  let result;
  beforeAll(() => {
    result = cliJson(
      'book',
      bookFixture('notes.csv'),
      ...AS_OF,
      '--currency',
      'EUR',
      '--fx',
      'USD=0.9',
    );
  });

  test("has each note's figures", () => {
    expect(result).toMatchObject({
      as_of: '2026-12-31',
      currency: 'EUR',
      model: 'market',
      confidence: 0.97,
      horizon: 1,
    });
    referenceRows('notes-values.csv').forEach(
      ({ id, maturity, attach, detach, ...expected }, at) => {
        const holding = result.holdings[at];
        expect(holding).toMatchObject({ id, maturity, attach, detach });
        expect(Math.abs(holding.final_var_97_1y - expected.final_var_97_1y)).toBeLessThan(0.001);
        expect(Math.abs(holding.expected_return_1y - expected.expected_return_1y)).toBeLessThan(
          0.0002,
        );
      },
    );
  });

  test('has the totals, to 1%', () => {
    for (const [name, expected] of Object.entries(referenceRows('notes-totals.csv')[0])) {
      expect([name, Math.abs(result.portfolio[name] / expected - 1) < 0.01]).toEqual([name, true]);
    }
    expect(Object.keys(result.portfolio.other_models)).toEqual(['published', 'correlated']);
  });

  test('adds up', () => {
    expect(total(result.holdings, 'contribution')).toBeCloseTo(result.portfolio.portfolio_var, 2);
    expect(Object.keys(result.stresses)).toEqual(['2001', '2008', '2020', '2009-trough']);
    for (const stress of Object.values(result.stresses)) {
      expect(total(stress.holdings, 'return')).toBeCloseTo(stress.return, 2);
      expect(
        stress.carry + stress.realised_loss + stress.endogenous_mtm + stress.spread_mtm,
      ).toBeCloseTo(stress.return, 2);
    }
    expect(result.portfolio.worst_stress).toBe('2009-trough');
    expect(-result.stresses['2008'].return).toBeGreaterThan(result.portfolio.portfolio_var);
  });
});

test('the example prints its warnings, its figures, what was assumed and its notes, in 100 columns', () => {
  const [list, terms] = ['book.csv', 'book-terms.csv'].map((name) =>
    join(ROOT, 'assets/examples', name),
  );
  const { status, stdout, stderr } = cli(
    'book',
    list,
    '--terms',
    terms,
    ...AS_OF,
    '--fx',
    'USD=0.9',
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^13 notes[^]*assumed term[^]*Warning: Currency[^]*\nValue[^]*\nVaR \(97%[^]*\n2009-trough[^]*\nAssumed[^]*Quillmoor[^]*row 15 \(cash\)/,
  );
  expect(stderr).toMatch(/^warning: Currency risk is taken as hedged/m);
  expect(stdout.split('\n').filter((line) => line.length > 100)).toEqual([]);
});

test('a note has the figures that `var` gives its slice, under the assumptions that the user names', () => {
  const list = file('one.csv', 'Name,Par,Price,Margin,WAL,Attach,Detach\nN,100,97,350,6,12%,18%');
  const named = ['--model', 'published', '--excess-spread', '0'];
  const { holdings, portfolio } = cliJson('book', list, '--pool', 'B-', ...named);
  const slice = '--rating B- --maturity 6 --attach 12% --detach 18% --coupon 3.5% --price 97%';
  expect(holdings[0].final_var_97_1y).toBeCloseTo(
    cliJson('var', ...slice.split(' ')).final_var_97_1y,
    6,
  );
  expect(Object.keys(portfolio.other_models)).toEqual(['correlated', 'market']);
});

test('notes of one deal share its defaults', () => {
  const shortfall = (...deals) => {
    const rows = deals.map((deal, at) => `${deal},100,${1 + at / 10},0%,30%`);
    const list = file('deals.csv', ['Deal,Par,WAL,Attach,Detach', ...rows].join('\n'));
    return cliJson('book', list, '--loans', '10').portfolio.expected_shortfall;
  };
  expect(shortfall('Elm', 'Elm', 'Elm')).toBeGreaterThan(1.2 * shortfall('Elm', 'Oak', 'Ash'));
});

test('a note that is sure to be wiped out loses its value in every stress', () => {
  const list = file('lost.csv', 'Name,Par,Price,WAL,Attach,Detach,Pool\nLost,100,5,5,0%,1%,99%');
  const { stresses, portfolio, warnings } = cliJson('book', list, '--currency', 'EUR');
  expect(Object.values(stresses).map((stress) => stress.return)).toEqual([-5, -5, -5, -5]);
  expect(portfolio).toMatchObject({ portfolio_var: 5, expected_return: -5 });
  expect(warnings).toContainEqual(expect.stringMatching(/row 2: .*whole value/));
});

test('no stress takes more than a distressed note is worth', () => {
  const list = file('cheap.csv', 'Name,Rating,Par,Price,Margin,WAL\nCheap,CCC-,100,2.5,900,4');
  const { stresses } = cliJson('book', list, '--currency', 'EUR', '--horizon', '0.5');
  expect(stresses['2009-trough'].return).toBeCloseTo(-2.5, 9);
});

test('a workbook with a cover sheet, date cells and percent cells', async () => {
  const workbook = new Workbook();
  workbook.addWorksheet('Cover').addRows([
    ['Fund', 'Example'],
    ['Market value', 7.94e6],
  ]);
  const sheet = workbook.addWorksheet('Positions');
  sheet.addRows([
    ['Positions at', new Date('2026-12-31')],
    [],
    [
      'Security ID',
      'Security Description',
      'Nominal',
      'Clean Price',
      'Legal Final',
      'Spread',
      'Fitch',
      'Par Subordination',
    ],
    ['XS9830000018', 'Elm Euro CLO A', 5e6, 1.001, new Date('2038-12-31'), 0.0135, 'AAAsf', 0.391],
    ['XS9830000026', 'Elm Euro CLO D', 3e6, 0.978, 50770, 0.036, 'BBB-sf', { error: '#N/A' }],
    ['Grand Total', null, { formula: 'SUM(C4:C5)', result: 8e6 }],
  ]);
  for (const cell of ['D4', 'D5', 'F4', 'F5', 'H4']) sheet.getCell(cell).numFmt = '0.00%';
  const path = join(folder, 'positions.xlsx');
  await workbook.xlsx.writeFile(path);

  const { holdings, left_out } = cliJson('book', path, ...AS_OF, '--currency', 'EUR');
  expect(holdings).toMatchObject([
    { name: 'Elm Euro CLO A', price: 1.001, margin: 0.0135, attach: 0.391, maturity: 5 },
    { name: 'Elm Euro CLO D', price: 0.978, margin: 0.036, attach: 0.155, maturity: 7.5 },
  ]);
  expect(left_out.map(({ row }) => row)).toEqual([1, 6]);
});

test('a list with nothing to place its notes gets a template, which is never overwritten', () => {
  const path = join(folder, 'terms.csv');
  const run = ['book', bookFixture('clo-no-structure.csv'), ...AS_OF];
  expect(cli(...run, '--terms-template', path)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/rows 3-4[^]*Wrote/),
  });
  expect(lstatSync(path).isFile()).toBe(true);
  const filled = readFileSync(path, 'utf8')
    .replace('Ltd,,,', 'Ltd,,AAA,')
    .replace('Ltd,,,', 'Ltd,,A2,');
  writeFileSync(path, filled);
  expect(cliJson(...run, '--terms', path).holdings.map(({ attach }) => attach)).toEqual([
    0.35, 0.18,
  ]);

  expect(cli(...run, '--terms', path, '--terms-template', path).stderr).toMatch(/exists/);
  expect(readFileSync(path, 'utf8')).toBe(filled);
});

test('each remedy works as the message gives it', () => {
  const list = file(
    'doubts.csv',
    'Name,Rating,Par,Price,Maturity\nA,AA,1,99,01/02/2036\nB,BB,1,0.9,03/04/2036\nFund,,1,99,',
  );
  const terms = file('doubtful-terms.csv', 'Name,Attach %\nA,0.3');
  const flags = ['book', list, ...AS_OF, '--terms', terms];
  for (const remedy of [
    '--unit price=points',
    '--date-order mdy',
    '--terms-unit attach=fraction',
    '--leave-out',
  ]) {
    const { status, stderr } = cli(...flags);
    expect([status, stderr]).toEqual([2, expect.stringContaining(remedy)]);
    flags.push(...remedy.split(' '));
  }
  expect(cliJson(...flags, '4').holdings).toMatchObject([
    { attach: 0.3, legal_maturity: '2036-01-02' },
    { price: 0.009 },
  ]);
});

test('a slice that excess spread moves past the top is refused, with its row', () => {
  const list = file('top.csv', 'Name,Par,WAL,Attach,Detach\nA,1,5,30%,100%\nB,1,5,98%,100%');
  expect(cli('book', list)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/row 3: excess-spread/),
  });
});
