import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Workbook } from 'exceljs';
import { MODELS } from '../../../src/credit/models';
import { reportMethod, standardErrorOf } from '../../bench/report-method';
import { cli, cliJson, ROOT, scratchFolder } from '../../support/cli';
import { expectWithin } from '../../support/engine';

const CDX = join(ROOT, '../shared/data/CDX_NA_IG_S7_SPREADS.csv');
const FEW_PATHS = ['--paths', '200'];
const SLICE = ['--attach', '5%', '--detach', '30%', ...FEW_PATHS];
const VAR = ['var', '--maturity', '3', ...SLICE];
const folder = scratchFolder();

function file(name: string, content: string | Buffer) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const HEADER = 'obligor,notional,rating,recovery,sector';
const ROWS = [
  '=1+1,1000000.5,B,0.455,Retail',
  '<b>,2000001,CCC,0.5,Food',
  'Ääni Oy,1000000.5,Ca,0.6,Food',
];
const CLEAN = file('clean.csv', [HEADER, ...ROWS, 'Beta,4000002,BB,0.5,Media'].join('\n'));
const FINNISH = [
  ['Lainasalkku 31.12.'],
  [],
  ['Velallinen', 'Nimellisarvo (€)', 'Luottoluokitus', 'Palautusaste', 'Toimiala'],
  ['Beta', '4 000 002,00 €', 'Ba2', '50 %', 'Media'],
  ['Ääni Oy', '1 000 000,50 €', 'CC', '60 %', 'Food'],
  ['<b>', '2 000 001,00 €', 'ccc', '50 %', 'FOOD'],
  ['=1+1', '1 000 000,50 €', 'B *-', '45,5 %', 'Retail'],
  ['Yhteensä', '8 000 004,00 €'],
];

test("Finnish Excel's CSV and XLSX, in another row order, give exactly the clean file's result", async () => {
  const text = FINNISH.map((row) => row.join(';')).join('\r\n');
  const csv = file('fi.csv', Buffer.from(text.replaceAll('€', '\x80'), 'latin1'));
  const xlsx = join(folder, 'fi.xlsx');
  const workbook = new Workbook();
  const amount = (cell: string) =>
    /\d €/.test(cell) ? parseFloat(cell.replaceAll(' ', '').replace(',', '.')) : cell;
  workbook.addWorksheet('Lainat').addRows(FINNISH.map((row) => row.map(amount)));
  await workbook.xlsx.writeFile(xlsx);

  const [clean, ...others] = [CLEAN, csv, xlsx].map((path) =>
    cliJson(...VAR, '--pool', path, '--sector-correlation', '30%'),
  );
  expect(clean.final_var_97_1y).toBeGreaterThan(0);
  expect(others).toEqual([clean, clean]);
});

test('the report has the figures worked by hand, and contributions that add up', () => {
  const report = cliJson('pool', CLEAN, ...SLICE);
  expect(report.warf).toBeCloseTo((2720 + 2 * 6500 + 10000 + 4 * 1350) / 8, 6);
  expect(report.effective_loans).toBeCloseTo(64 / (1 + 4 + 1 + 16), 9);
  expect(report.by_obligor).toContainEqual(expect.objectContaining({ name: '=1+1', share: 0.125 }));
  expect(report.by_sector).toContainEqual(expect.objectContaining({ name: 'Food', share: 0.375 }));
  expect(report.by_obligor[0].name).toBe('<b>');
  for (const rows of [report.by_obligor, report.by_sector]) {
    expect(rows.reduce((sum, row) => sum + row.tranche_tail_loss, 0)).toBeCloseTo(
      report.tranche.tail_loss,
      9,
    );
  }
  expect(cli('pool', CLEAN, ...SLICE).stdout).toMatch(/^<b> +25\.00%.*^=1\+1 +12\.50%/ms);
});

test("a configuration's pool is its file, in var and in batch", () => {
  const config = file('pools.yaml', 'pools:\n  Fund A: clean.csv');
  const { final_var_97_1y, standard_error } = cliJson(...VAR, '--pool', CLEAN);
  const named = file('named.csv', 'rating,maturity,attach,detach\nfund a,3,5%,30%');
  const bare = file('bare.csv', 'maturity,attach,detach\n3,5%,30%');
  const expected = [{ final_var_97_1y, standard_error }];
  expect(cliJson('batch', named, '--config', config, ...FEW_PATHS)).toMatchObject(expected);
  expect(cliJson('batch', bare, '--pool', CLEAN, ...FEW_PATHS)).toMatchObject(expected);
  expect(cli('batch', named, '--pool', CLEAN).stderr).toMatch(/already given.*--ignore rating/);
  const rivals = file('rivals.csv', 'S&P Rating,Fitch Rating\nB,B');
  expect(cli('batch', bare, '--pool', rivals).stderr).toContain('--pool-column rating=A');
});

test('standard errors show for a mix, and not for equal loans', () => {
  expect(
    cli(...VAR, '--pool', 'BB 50%, B 50%', '--loans', '10').stdout.match(/% +standard error/g),
  ).toHaveLength(MODELS.length);
  const { stdout, stderr } = cli(...VAR, '--warf', '2720', '--sector-correlation', '30%');
  expect(stdout).toMatch(/WARF 2720/);
  expect(stdout).not.toMatch(/standard error/i);
  expect(stderr).toMatch(/sector-correlation has no effect/);
});

test.each([
  [[], /Add --rating, --pool or --warf/],
  [['--rating', 'B', '--pool', CLEAN], /cannot be used with/],
  [['--rating', 'B', '--tenor', '5Y'], /--tenor applies only to a loan tape/],
  [['--pool', 'none.csv'], /none\.csv: no such file/],
])('var %j exits 2 with its cause', (flags, message) => {
  expect(cli(...VAR, ...flags)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

if (!existsSync(CDX)) console.warn(`Skipping the CDX test: ${CDX} is not there.`);
(existsSync(CDX) ? describe : describe.skip)('the CDX.NA.IG.7 file, unchanged', () => {
  const POOL = ['--pool', CDX, '--tenor', '5Y', '--spread-volatility', '100'];

  /** Read by hand. A name's hazard is its five-year spread over its loss given default. */
  function names() {
    const [heading, ...rows] = readFileSync(CDX, 'utf8')
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(','));
    return rows.map((row) => ({
      share: 1 / rows.length,
      pd: 1 - Math.exp(-Number(row[heading.indexOf('5Y')]) / 1e4 / 0.6),
      recovery: 0.4,
      spreadVolatility: 0.01,
    }));
  }

  test('is read whole, and asks for its tenor', () => {
    const report = cliJson('pool', CDX, '--tenor', '5Y', ...FEW_PATHS);
    expect(report.obligors).toBe(125);
    expect(report.mean_recovery).toBeCloseTo(0.4, 9);
    expect(cli('pool', CDX).stderr).toContain('--tenor');
  });

  test('has the expected loss of its spreads, and a senior VaR of spread risk alone', () => {
    const result = cliJson(...VAR, ...POOL);
    const loss = names().reduce((sum, { share, pd }) => sum + share * pd * 0.6, 0);
    expectWithin(result.expected_portfolio_loss_1y, loss, 1e-9);
    // Three years of a 100 bp shock, at the normal's 97% quantile.
    expectWithin(result.final_var_97_1y, 3 * 0.01 * 1.880794, 0.001);
  });

  test("has the equity VaR of the report's own method, which shares no code with the engine", () => {
    const ours = cliJson(
      ...'var --maturity 2 --attach 0% --detach 3% --paths 1024'.split(' '),
      ...POOL,
    );
    const { returns, valueAtRisk } = reportMethod(
      names(),
      { maturity: 2, attach: 0, detach: 0.03 },
      8000,
    );
    const error = Math.hypot(standardErrorOf(returns, returns.length), ours.standard_error);
    expect(error).toBeLessThan(0.025);
    expectWithin(ours.final_var_97_1y, valueAtRisk, 3 * error);
  });
});
