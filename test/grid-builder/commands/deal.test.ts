import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Workbook } from 'exceljs';
import { cli, cliJson, ROOT, scratchFolder } from '../../support/cli';
import { examplePath } from '../../support/deals';
import { expectWithin, FIXTURES } from '../../support/engine';

const folder = scratchFolder();
const file = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
const QUICK = ['--paths', '1000', '--no-var'];
const words = (text) => text.split(' ');

/** An example with one change. */
function edited(name, from, to) {
  const text = readFileSync(examplePath(name), 'utf8');
  expect(text).toContain(from);
  return file('edited.yaml', text.replace(from, to));
}

test.each(['clo', 'mezzanine', 'rmbs', 'cdo-squared', 'blended-fund'])(
  'the example %s runs, and says that it is made up',
  (name) => {
    const { name: title, tranches } = cliJson('deal', examplePath(name), ...QUICK);
    expect(title).toMatch('made-up');
    expect(tranches[0].principal_el).toBeLessThan(tranches.at(-1).principal_el);
  },
);

test('version 1 files open whole, and results do not depend on the number of threads', () => {
  const [one, three] = ['1', '3'].map((threads) =>
    cliJson(
      'deal',
      join(FIXTURES, 'formats/deal-v1.yaml'),
      '--paths',
      '11000',
      '--threads',
      threads,
    ),
  );
  expect(three).toEqual(one);
  expect(one).toMatchObject({
    notional: 100,
    seed: 5,
    tranches: [{ attach: 0.3, implied_rating: 'Good', attach_detach_var_97_1y: null }, {}, {}],
  });
  // Half a year of 80 at the pool's mean coupon of 6.3%, and of 20 at 1%.
  expectWithin(one.scenario.cash_flows[0].interest_received, 2.62, 1e-9);
  const mortgages = cliJson(
    'deal',
    join(FIXTURES, 'formats/deal-v1-mortgages.yaml'),
    ...QUICK,
    '--stress',
    'crisis',
  );
  expectWithin(mortgages.pool_value, 1.0345, 4 * mortgages.standard_errors.pool_value);
});

test("a scenario's cash flows and the page keep users' names as text", async () => {
  const out = join(folder, 'out');
  cliJson(
    'deal',
    edited('blended-fund', 'name: Senior', 'name: "=1+<b>"'),
    ...QUICK,
    '--defaults',
    '0, 10%',
    '--out',
    out,
  );
  const sheet = (await new Workbook().xlsx.readFile(join(out, 'cash-flows.xlsx'))).getWorksheet(
    'Tranches',
  );
  expect([sheet.getCell('B1').value, sheet.getCell('B2').value]).toEqual([
    '=1+<b> interest',
    expect.closeTo(5.4e6, 3),
  ]);
  const page = readFileSync(join(out, 'deal.html'), 'utf8');
  expect(page).not.toContain('<b>');
  expect(page.match(/<figure>/g)).toHaveLength(3);
});

test('a tape gives the same pool as its loans listed', () => {
  file('tape.csv', 'Obligor;Par;Rating\nOne;30;B\nTwo;20;B\nOne;50;B\n');
  const lossWith = (name, loans) => {
    const collateral = { coupon: 0.05, recovery: 0.4, factors: { global: 0.2 }, ...loans };
    return cliJson(
      'deal',
      file(
        name,
        JSON.stringify({
          format_version: 1,
          maturity: 5,
          collateral,
          tranches: [{ name: 'All', size: 100 }],
        }),
      ),
      ...QUICK,
    ).pool_el;
  };
  expectWithin(
    lossWith('taped.json', { tape: 'tape.csv' }),
    lossWith('listed.json', { loans: [20, 80].map((notional) => ({ notional, rating: 'B' })) }),
    1e-12,
  );
});

test.each([
  ['clo', 'size: 62%', 'size: 60%', /line \d+, tranches: the sizes add up to 98%. Make them/],
  [
    'rmbs',
    '[9%, 82%',
    '[9%, 80%',
    /line 14, collateral.migration.Alt-A: the row sums to 98%. Make it 100%/,
  ],
  [
    'mezzanine',
    'rule: reserve',
    'rule: reserv',
    /line 20, rules\[5\].rule: the rule "reserv" is unknown. Did you mean reserve\?/,
  ],
  [
    'cdo-squared',
    '  Second:\n',
    '  Second:\n    holdings: [{ pool: second, attach: 0, detach: 1 }]\n',
    /line 13, pools.Second.holdings\[1\].pool: .*circular: "Second" holds "Second"/,
  ],
  ['clo', 'frequency: 4', 'frequncy: 4', /line 6, frequncy: .*Did you mean frequency/],
  ['clo', 'recovery: 60%', 'recovery: 60', /line 11, collateral.recovery: .*type 60%/],
  ['clo', 'notional: 2000000', 'notional: 2,000,500', /a comma split a number/],
  ['clo', 'rate: 3%', 'rate: &a [*a]', /the alias \*a is inside its own anchor, at line 7/],
  ['clo', 'maturity: 10\n', '', /maturity: this is missing/],
  ['clo', 'tranches: [A, B]', 'tranches: [A]', /tranches\[2\]: no rule pays the coupon of "B"/],
  ['clo', 'tranche: C, trigger', 'tranche: X, trigger', /there is no tranche "X"/],
  ['clo', 'count: 120', 'count: 5000', /limit of 5000 obligors/],
  ['clo', 'format_version: 1', 'format_version: 2', /Upgrade tranchevar/],
  [
    'cdo-squared',
    'count: 50, cumulative_pd: 6.91741%',
    'count: 50, cumulative_pd: 7%',
    /another row has this name/,
  ],
  [
    'clo',
    'rate: 3%',
    `rate: 3%\na: &a [1, 1]\nb: &b [${'*a, '.repeat(20)}]\nc: [${'*b, '.repeat(20)}]`,
    /alias/,
  ],
])('a wrong %s gets its line, field and remedy: %s', (name, from, to, message) => {
  expect(cli('deal', edited(name, from, to), ...QUICK)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test("a tape's errors advise options that a deal file has", () => {
  file('unrated.csv', 'Obligor;Par\nAcme;30\nBeta;20\n');
  const withTape = (keys) =>
    cli(
      'deal',
      edited('blended-fund', '  loans:\n', `  tape: unrated.csv\n${keys}  loans:\n`),
      ...QUICK,
    );
  const advised = 'tape_options: { default_rating: B }';
  expect(withTape('').stderr).toContain(advised);
  expect(withTape(`  ${advised}\n`).stderr).toContain('counted as "B"');
});

test('a name cannot be both on a tape and in the file', () => {
  file('named.csv', 'Obligor;Par;Rating\nAcme;30;B\n');
  const path = edited(
    'blended-fund',
    '  loans:\n    - { count: 100,',
    '  tape: named.csv\n  loans:\n    - { name: ACME,',
  );
  expect(cli('deal', path, ...QUICK).stderr).toMatch('"ACME" is on the tape and in this file');
});

test('the workbook gives each trigger, and says which tests fail', async () => {
  const out = join(folder, 'tests');
  cliJson('deal', examplePath('clo'), ...QUICK, '--defaults', '12%', '--out', out);
  const sheet = (await new Workbook().xlsx.readFile(join(out, 'cash-flows.xlsx'))).getWorksheet(
    'Tests',
  );
  // A year's loss of 4.8% takes the par over A to E from 109.9% to under 105%.
  expect(['F1', 'G2', 'G5'].map((cell) => sheet.getCell(cell).text)).toEqual([
    'E OC ≥ 105.00%',
    '',
    'E OC',
  ]);
});

test('pools may not nest without end', () => {
  const holding = (level) => ({ holdings: [{ pool: `P${level}`, attach: 0, detach: 1 }] });
  const pools = Object.fromEntries(
    [1, 2, 3, 4, 5].map((level) => [
      `P${level}`,
      level < 5 ? holding(level + 1) : { loans: [{ pd: 0.1 }] },
    ]),
  );
  const collateral = { ...holding(1), coupon: 0, recovery: 0, factors: { global: 0 } };
  const path = file(
    'deep.json',
    JSON.stringify({
      format_version: 1,
      maturity: 1,
      pools,
      collateral,
      tranches: [{ name: 'All', size: 1 }],
    }),
  );
  expect(cli('deal', path).stderr).toMatch('nested over 4 deep');
});

describe('size', () => {
  const POOL = words('size --loans 100 --maturity 10 --recovery 40%');
  const H = [...POOL, '--cumulative-pd', '11.61%'];

  test('the example; an infeasible target exits with 1', () => {
    const flags = [...H, ...words('--correlation 0.8 --target-el 0.072%')];
    expect(cliJson(...flags)).toMatchObject({
      attach: expect.closeTo(0.57078, 5),
      recovery_model: 'fixed',
    });
    expect(cli(...flags, '--max-attach', '50%')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching('Infeasible'),
    });
  });

  test('from a scale, which must rise', () => {
    expectWithin(
      cliJson(
        ...H,
        '--target-rating',
        'Aaa',
        '--scale',
        join(ROOT, 'assets/examples/rating-scale.csv'),
      ).attach,
      0.2567,
      1e-4,
    );
    const falling = file('scale.csv', 'rating,pd,spread\nAAA,1%,50\nAA,0.5%,80\n');
    expect(cli(...H, '--target-rating', 'AAA', '--scale', falling).stderr).toMatch(
      /row 3.*not above/s,
    );
    const swapped = file('swapped.csv', 'rating,pd,spread\nA,1%,50\nAA,2%,80\n');
    expect(cli(...H, '--target-rating', 'A', '--scale', swapped).stderr).toMatch(
      'AA is a better rating than A',
    );
    const lacking = file('lacking.csv', 'pd,spread\n1%,50\n');
    expect(cli(...H, '--target-rating', 'A', '--scale', lacking).stderr).toMatch(
      '--scale-column rating=HEADING',
    );
  });

  test('from a migration matrix', () => {
    const matrix = file(
      'matrix.yaml',
      'migration:\n  Good: [90%, 8%, 2%]\n  Poor: [10%, 80%, 10%]\n',
    );
    const { pool_pd, final_hazard } = cliJson(
      ...words('size --maturity 2.5 --target-pd 1% --grade good --migration'),
      matrix,
    );
    expect([pool_pd, final_hazard]).toEqual([
      expect.closeTo(0.06059, 5),
      expect.closeTo(0.031958, 5),
    ]);
  });
});

test('mispricing says which rating is unattainable', () => {
  expect(cli('mispricing', '--rated-by', 'el')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching('AA: rating unattainable'),
  });
});
