import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Workbook } from 'exceljs';
import { cli, cliJson, ROOT, scratchFolder } from '../../support/cli';
import { expectWithin, FIXTURES, risk } from '../../support/engine';

const folder = scratchFolder();
const [inputs, constants] = ['solvency-inputs-v1.yaml', 'capital-constants-v1.json'].map((name) =>
  join(FIXTURES, 'formats', name),
);
const example = (name) => join(ROOT, 'assets/examples', name);

function file(name, ...lines) {
  writeFileSync(join(folder, name), lines.join('\n'));
  return join(folder, name);
}
const holdings = (...rows) =>
  file(
    'holdings.csv',
    'name,notional,pool rating,maturity,attach,detach,coupon,tranche rating,rate duration,spread duration',
    ...rows,
  );

test('the statutory limit beside the internal view, from version 1 files', async () => {
  const path = holdings('=1+1,100,B,5.5,14%,18%,4%,BBB,0.25,5');
  const result = cliJson(
    'solvency',
    path,
    '--inputs',
    inputs,
    '--constants',
    constants,
    '--out',
    folder,
    '--as-of',
    '2027-03-31',
  );
  const [own, correlated] = ['published', 'correlated'].map((model) =>
    risk('B', 5.5, 0.14, 0.18, { model, coupon: 0.04, spread_duration: 5 }),
  );
  const [v, mu] = [100 * own.final_var_97_1y, 100 * correlated.expected_return_1y];
  expectWithin(result.finnish.statutory.limit, 8.769445, 1e-6);
  const { limit_before_floor, limit } = result.finnish.internal;
  expectWithin(limit_before_floor, -2.740551 - mu + Math.hypot(0.5, v + mu), 1e-6);
  expect(limit_before_floor).toBeLessThan(5);
  expectWithin(limit, 5, 1e-12);
  expectWithin(result.portfolio.portfolio_var, v, 1e-6);
  expectWithin(result.capital.solvency2.total, 98.5, 1e-9);
  expect(result.capital['sec-sa'].total).toBeNull();
  expect(result.warnings.join()).toMatch(/solvency2 constants held until 2027-01-29/);

  const workbook = await new Workbook().xlsx.readFile(join(folder, 'solvency.xlsx'));
  expect(workbook.getWorksheet('Holdings').getCell('A2').value).toBe('=1+1');
  const summary = workbook.getWorksheet('Summary').getSheetValues();
  expect(summary.find((row) => row?.[1] === 'Solvency II').slice(2)).toEqual([
    expect.closeTo(98.5),
    'unverified, out of date',
  ]);
});

test('the shipped template invents nothing, and the run says what it needs', () => {
  const { status, stdout, stderr } = cli(
    'solvency',
    example('holdings.csv'),
    '--inputs',
    example('solvency-inputs.yaml'),
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/Finnish limit, statutory +n\/a/);
  expect(stderr).toMatch(
    /correlations of classes 6\/8, 6\/9, 6\/10[^]*special_classes[^]*concentration_addon/,
  );
});

test('a blank tranche rating is asked for, not taken as unrated', () => {
  const { finnish, capital } = cliJson(
    'solvency',
    holdings('X,100,AA,2,0%,10%,,,0.25,'),
    '--inputs',
    inputs,
  );
  expect([finnish.statutory, capital.basel3.total, capital.solvency2.total]).toEqual([
    null,
    null,
    null,
  ]);
  expect(finnish.missing[0]).toMatch(/tranche rating .* X/);
});

test('bad rows are all named at once', () => {
  const { status, stderr } = cli(
    'solvency',
    holdings('A,-5,B,5,0%,10%,,A,1,1', 'B,5,B,5,0%,10%,,A,1,1', 'C,5,B,5,0%,10%,,QQ,1,1'),
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(/row 2.*notional[^]*row 4.*"QQ"/)]);
});

test("a deal's rows with another pool are named, however the deal is spaced", () => {
  const path = file(
    'deals.csv',
    'deal,notional,rating,maturity,attach,detach',
    'Häme I,1,AAA,5,30%,100%',
    'HÄME\u00A0 I,1,BBB,5,10%,30%',
    'Ha\u0308me I,1,BB,5,5%,10%',
  );
  const { status, stderr } = cli('solvency', path);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/row 3: .* in row 2[^]*row 4/)]);
});

test("a custodian's list: its Rating is doubted, and its modified duration is not the spread's", () => {
  const path = file(
    'list.csv',
    'Nominal,Rating,WAL,Attach,Detach,Modified duration',
    '100,AAA,5,40%,100%,0.25',
  );
  const { portfolio, warnings } = cliJson('solvency', path);
  expectWithin(portfolio.portfolio_var, 100 * risk('AAA', 5, 0.4, 1).final_var_97_1y, 1e-6);
  expect(warnings[0]).toMatch(/"Rating" is read as the rating of the pool's loans/);
});

test("the result names its files, and the assumptions that are not the grid's", async () => {
  const path = holdings('X,100,AA,2,0%,10%,,A,0.25,');
  const grid = join(FIXTURES, 'formats/grid-v1.json');
  const result = cliJson('solvency', path, '--grid', grid, '--confidence', '99%', '--out', folder);
  const sha256 = createHash('sha256').update(readFileSync(path)).digest('hex');
  expect(result.files).toEqual({ holdings: { name: 'holdings.csv', sha256 } });
  expect(result.warnings.join()).toMatch(/not for one year at 97%/);
  const workbook = await new Workbook().xlsx.readFile(join(folder, 'solvency.xlsx'));
  expect(workbook.getWorksheet('Notes').getSheetValues().join()).toMatch(
    /grid \w+, except confidence/,
  );
});

test('fund inputs that are not UTF-8 get a warning, as an issuer may then not match', () => {
  const path = join(folder, 'latin.yaml');
  writeFileSync(path, '# Häme\nconcentration_addon: -1', 'latin1');
  expect(cli('solvency', 'none.csv', '--inputs', path).stderr).toMatch(/read as Windows-1252/);
});
