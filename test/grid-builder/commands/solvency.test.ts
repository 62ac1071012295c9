import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Workbook } from 'exceljs';
import { MODELS } from '../../../src/credit/models';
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

describe('with the market model', () => {
  const path = file(
    'models.csv',
    'name,model,notional,pool rating,maturity,attach,detach,coupon,price,tranche rating,rate duration,k sa',
    'Own,,100,B,5.5,14%,18%,,90%,BBB,0,8%',
    'Named,published,100,B,5.5,14%,18%,4%,100%,BBB,0,8%',
  );
  const common = ['--loans', '20', '--inputs', inputs];
  const result = cliJson(
    'solvency',
    path,
    ...common,
    '--model',
    'market',
    '--excess-spread',
    '0.6%',
  );
  const alone = (model, terms) =>
    risk('B', 5.5, 0.14, 0.18, { model, loans: 20, excess_spread: 0.006, ...terms });

  test("each holding has every model's VaR, and the expected return that its model calls for", () => {
    const [own, named] = result.holdings;
    for (const model of MODELS) {
      expectWithin(
        own.models[model].final_var_97_1y,
        alone(model, { price: 0.9 }).final_var_97_1y,
        1e-9,
      );
    }
    expect(own.other_model_var_97_1y).toBe(own.models.published.final_var_97_1y);
    expectWithin(own.expected_return_1y, alone('market', { price: 0.9 }).expected_return_1y, 1e-9);
    expectWithin(
      named.expected_return_1y,
      alone('correlated', { coupon: 0.04 }).expected_return_1y,
      1e-9,
    );
    expect(result.notes[1]).toMatch(
      /correlated model \(published holdings\).*market model \(market/,
    );
    expect(result.warnings.join()).toMatch(/Own: no coupon is given, so .* usual risk premium/);
    expect(result.warnings.join()).not.toMatch(/no forecast/);
  });

  test('neither the model nor excess spread changes a regulatory figure', () => {
    const plain = cliJson('solvency', path, ...common);
    expect(result.capital['sec-sa'].total).toBeGreaterThan(0);
    expect(result.capital).toEqual(plain.capital);
    expect(result.finnish.statutory).toEqual(plain.finnish.statutory);
  });

  test('with one risk class the internal limit is the VaRs: the premium is not counted twice', () => {
    expectWithin(result.finnish.internal.limit_before_floor, result.portfolio.sum_of_vars, 1e-9);
  });

  test('the warning looks past the model behind other_model', () => {
    const {
      holdings: [{ models }],
      warnings,
    } = cliJson(
      'solvency',
      holdings('X,100,B,9,60%,100%,1%,AAA,0,'),
      '--loans',
      '20',
      '--spread-volatility',
      '200',
    );
    expectWithin(models.published.final_var_97_1y, models.correlated.final_var_97_1y, 0.01);
    expect(warnings).toContain('X: the models differ by over 5 points.');
  });
});

test.each(MODELS)('no loss exceeds the value of notes far below par, in %s', (model) => {
  const path = join(FIXTURES, 'holdings/over-value.csv');
  const { holdings, portfolio } = cliJson('solvency', path, '--model', model, '--loans', '40');
  for (const { value, notional, models, ...own } of holdings) {
    const losses = MODELS.map((each) => notional * models[each].final_var_97_1y);
    expect(Math.max(own.var, own.contribution, ...losses)).toBeLessThanOrEqual(value);
  }
  expect(portfolio.portfolio_var).toBeGreaterThan(1e6);
  expect(Math.max(portfolio.portfolio_var, portfolio.sum_of_vars)).toBeLessThanOrEqual(11.5e6);
});

test("the table names each expected return's model and gives totals, on a pool from a flag", () => {
  const path = file('plain.csv', 'name,par,factor,wal,attach,detach', 'X,10000000,0.4,5,38%,100%');
  const { stdout } = cli('solvency', path, '--warf', '2850', '--loans', '10');
  expect(stdout).toMatch(
    /Expected return +Return's model.*\nX +WARF 2850 +published.*% +correlated/,
  );
  expect(stdout).toMatch(/\nTotal +4,000,000 /);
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

test("--notes reads a custodian's list, and the workbook opens on the book's first page", async () => {
  const list = file('list.csv', 'Name;Rating;Ccy;Par;WAL', 'Elm A;Aaa/AAA;USD;1000;2', 'Odd;;;7;');
  const flags = ['--currency', 'EUR', '--fx', 'USD=0.8', '--leave-out', '3', '--loans', '10'];
  const out = join(folder, 'notes');
  const result = cliJson('solvency', '--notes', list, ...flags, '--out', out, '--title', 'Fund');
  expect(result).toMatchObject({ assumptions: { model: 'market' }, files: { notes: {} } });
  expectWithin(result.capital.solvency2.total, 800 * 2 * 0.125, 1e-9);
  const [first] = (await new Workbook().xlsx.readFile(join(out, 'solvency.xlsx'))).worksheets;
  expect(first.getSheetValues().join()).toMatch(/Fund.*EUR.*97%.*Solvency II.*bad year/s);
});

test.each([
  [['--terms', 'terms.csv'], /--terms applies only to a custodian's list.*Add --notes/s],
  [['--notes', '--price', '90'], /--price does not go with --notes/],
])('%j is refused', (flags, message) => {
  const { status, stderr } = cli('solvency', example('holdings.csv'), ...flags);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
