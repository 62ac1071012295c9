import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Workbook } from 'exceljs';
import { cli, cliJson, ROOT, scratchFolder } from '../../support/cli';
import { expectWithin, FIXTURES, risk } from '../../support/engine';

const folder = scratchFolder();
const [inputs, constants] = ['solvency-inputs-v1.yaml', 'capital-constants-v1.json'].map((name) =>
  join(FIXTURES, 'formats', name),
);
const example = (name) => join(ROOT, 'assets/examples', name);

function holdings(...rows) {
  const path = join(folder, 'holdings.csv');
  writeFileSync(
    path,
    [
      'name,notional,pool rating,maturity,attach,detach,coupon,tranche rating,rate duration,spread duration',
      ...rows,
    ].join('\n'),
  );
  return path;
}

test('the statutory limit beside the internal view, from version 1 files', async () => {
  const file = holdings('=1+1,100,B,5.5,14%,18%,4%,BBB,0.25,5');
  const result = cliJson(
    'solvency',
    file,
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
  expectWithin(result.finnish.internal.limit, -2.740551 - mu + Math.hypot(0.5, v + mu), 1e-6);
  expectWithin(result.portfolio.portfolio_var, v, 1e-6);
  expectWithin(result.capital.solvency2.total, 98.5, 1e-9);
  expect(result.capital['sec-sa'].total).toBeNull();
  expect(result.warnings.join()).toMatch(/solvency2 constants held until 2027-01-29/);

  const workbook = await new Workbook().xlsx.readFile(join(folder, 'solvency.xlsx'));
  expect(workbook.getWorksheet('Holdings').getCell('A2').value).toBe('=1+1');
  const summary = workbook.getWorksheet('Summary').getSheetValues();
  expect(summary.find((row) => row?.[1] === 'Solvency II').slice(2)).toEqual([
    expect.closeTo(98.5),
    'unverified',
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
