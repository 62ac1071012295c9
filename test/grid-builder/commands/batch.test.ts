import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Workbook } from 'exceljs';
import { parse } from 'papaparse';
import { cli } from '../../support/cli';

const EXAMPLE = join(__dirname, '../../../assets/examples/batch.csv');
const folder = mkdtempSync(join(tmpdir(), 'batch-'));
afterAll(() => rmSync(folder, { recursive: true }));

function batch(rows: string[], ...flags: string[]) {
  const path = join(folder, 'tranches.csv');
  writeFileSync(path, ['name,rating,maturity,attach,detach', ...rows].join('\n'));
  return cli('batch', path, ...flags);
}

test('answers in row order, as var does', () => {
  const answers = JSON.parse(cli('batch', EXAMPLE, '--json', '--recovery', '40%').stdout);
  expect(answers).toHaveLength(5);
  const { name, expected_return_model, ...junior } = answers[3];
  const flags =
    'var --rating B+ --maturity 7 --attach 8% --detach 12% --model correlated ' +
    '--coupon 6.25% --price 97.5% --recovery 40% --json';
  expect([name, expected_return_model]).toEqual(['Junior', 'correlated']);
  expect(JSON.parse(cli(...flags.split(' ')).stdout)).toMatchObject(junior);
});

test('CSV has the numbers of JSON, and names stay text', () => {
  const rows = ['=1+1,B,5.5,14%,18%', '"<b>, Ltd",BB,3,3%,7%'];
  const answers = JSON.parse(batch(rows, '--json').stdout);
  const { data } = parse(batch(rows, '--csv').stdout.trim(), { header: true, dynamicTyping: true });
  expect(answers).toMatchObject([{ name: '=1+1' }, { name: '<b>, Ltd' }]);
  expect(data).toMatchObject(
    ["'=1+1", '<b>, Ltd'].map((name, at) => ({
      name,
      final_var_97_1y: answers[at].final_var_97_1y,
      var_decomposition_spread_mtm: answers[at].var_decomposition.spread_mtm,
    })),
  );
});

test('the readable table shows no control characters, and skipped rows are told', () => {
  const { status, stdout, stderr } = batch(['Evil\x1B[2J,B,5.5,14%,18%', 'Total,,5.5']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/2 +Evil.* B +published +5.5 +14% +18% +[\d.]+%/);
  expect(stdout).not.toContain('\x1B');
  expect(stderr).toContain('skipped row 3 (total)');
});

test('bad rows give exit 2, all of them at once, and no results', () => {
  const { status, stdout, stderr } = batch(['a,Z,5,14%,18%', 'b,B,5,14%,18%', 'c,B,0,14%,18%']);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/tranches.csv: 2 rows.*row 2, column B.*"Z".*row 4, column C/s);
});

test('a workbook gives the answers of the same CSV', async () => {
  const path = join(folder, 'tranches.xlsx');
  const workbook = new Workbook();
  const sheet = workbook.addWorksheet('Holdings');
  sheet.addRows([
    ['Name', 'Rating', 'Maturity', 'Attach (%)', 'Detach (%)'],
    ['a', 'B2', 5.5, 14, 0.18],
  ]);
  sheet.getCell('E2').numFmt = '0%';
  await workbook.xlsx.writeFile(path);
  const { status, stdout } = cli('batch', path, '--json');
  expect(status).toBe(0);
  expect(stdout).toBe(batch(['a,B,5.5,14%,18%'], '--json').stdout);
});

test('in mode grid, every row that no grid answers is named', () => {
  const { status, stdout, stderr } = batch(['a,B,5,14%,18%', 'b,BB,5,14%,18%'], '--mode', 'grid');
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/row 2: .*grid.*\n.*row 3: .*grid/);
});

test('amounts get a total, and var warns of a rating with (sf)', () => {
  const { stdout } = cli(
    'batch',
    join(__dirname, '../../fixtures/holdings/factor.csv'),
    '--loans',
    '10',
  );
  expect(stdout).toMatch(/Notional +VaR amount +Expected return\n.*\nTotal +4,000,000 /);
  const flags = 'var --rating BBBsf --maturity 2 --attach 8% --detach 12% --loans 10 --json';
  expect(JSON.parse(cli(...flags.split(' ')).stdout).warnings[0]).toMatch(/with \(sf\)/);
});
