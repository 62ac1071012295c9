import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Workbook } from 'exceljs';
import { cliJson, scratchFolder } from '../support/cli';
import { defaultGridPath } from '../support/default-grid';
import { badValue, nearly } from './support/cells';
import { SITE_URL, useChromium } from './support/host';

const site = scratchFolder();
const open = useChromium(site);
beforeAll(() => {
  cliJson('site', '--url', SITE_URL, '--out', site, '--grid', defaultGridPath());
});

const TRANCHE = ['B', 5.5, 0.14, 0.18];
const HOLDINGS = [
  ['name', 'notional', 'rating', 'maturity', 'attach', 'detach'],
  ['=1+1', 100, ...TRANCHE],
  ['Senior', 300, 'BB', 4, 0.3, 1],
];

test('TRANCHECAPITAL gives a charge, and refuses an unverified one unless told', async () => {
  const { formula } = await open();
  const capital = async (regime, options) =>
    (await formula('TRANCHECAPITAL', ...TRANCHE, regime, options))[0][0];
  // 19.7% a year for five years.
  const terms = 'tranche rating=BBB; spread-duration=5; unverified=accept';
  expect(await capital('Solvency2', terms)).toEqual(nearly(0.985));
  expect(await capital('solvency2', '')).toEqual(badValue('needs tranche-rating'));
  expect(await capital('solvency2', 'tranche-rating=BBB; as-of=2027-03-31')).toEqual(
    badValue('unverified=accept.*held until'),
  );
  expect(await capital('sec-irba', 'output=notes')).toMatch('K_IRB is derived');
  expect(await capital('basel4', '')).toEqual(badValue('regime cannot be'));
});

test("PORTFOLIOVAR gives the command line's VaR, and contributions that sum to it", async () => {
  const { formula } = await open();
  const path = join(site, 'holdings.csv');
  writeFileSync(path, HOLDINGS.join('\n'));
  const { portfolio_var } = cliJson('solvency', path).portfolio;
  expect(await formula('PORTFOLIOVAR', HOLDINGS)).toEqual([[nearly(portfolio_var)]]);
  const [, first, second] = await formula('PORTFOLIOVAR', HOLDINGS, 'contributions');
  expect(first[0]).toBe('=1+1');
  expect(first[2] + second[2]).toEqual(nearly(portfolio_var));
  expect(await formula('PORTFOLIOVAR', [...HOLDINGS, ['x', 1, 'Q', 4, 0.3, 1]])).toEqual([
    [badValue('row 4')],
  ]);
});

test('analytics that fail to load leave no cell busy, and work when the site is back', async () => {
  const { formula, faults } = await open({ faults: [[/^analytics/, (route) => route.abort()]] });
  const [[failed]] = await formula('PORTFOLIOVAR', HOLDINGS);
  expect(failed).toMatchObject({ error: '#N/A' });
  faults.length = 0;
  expect(await formula('PORTFOLIOVAR', HOLDINGS)).toEqual([[expect.any(Number)]]);
});

test('the pricing functions take a tape, spill, and refuse what they would ignore', async () => {
  const { formula } = await open();
  const market = 'loans=100; recovery=40%; correlation=30%; rate=5%';
  expect(
    await formula('TRANCHEPRICE', 'hazard 1%', 5, [[0.03], [0.5]], 0.06, null, market),
  ).toEqual([[nearly(474.12, 2)], [badValue('not below detach')]]);
  expect(await formula('TRANCHEPRICE', ...TRANCHE, null, 'confidence=99%')).toEqual([
    [badValue('no option confidence')],
  ]);
  const steep = ['hazard 1%', 5, 0.03, 0.04, null];
  expect(await formula('TRANCHEPRICE', ...steep, 'base-correlation=3%=5%, 4%=90%')).toEqual([
    [badValue('Arbitrage')],
  ]);

  const tape = [
    ['Ticker', '3Y', '5Y'],
    ['Narrow', 50, 80],
    ['Wide', 400, 500],
  ];
  const names = await formula('TRANCHEGREEKS', tape, 5, 0, 0.3, 'names', 'tenor=3Y,5Y');
  expect(names.map(([name]) => name)).toEqual(['name', 'Wide', 'Narrow']);
  const table = await formula(
    'TRANCHERATING',
    'cumulative-pd 6.91741%',
    5,
    0.2,
    'table',
    'loans=100; recovery=40%',
  );
  expect(table[1]).toEqual(['AAA', nearly(0.00061), 0.5, 0.3, nearly(0.875)]);
});

test("the example workbook's formulas all answer, and fill their ranges", async () => {
  const { formula } = await open();
  const workbook = await new Workbook().xlsx.readFile(join(site, 'examples.xlsx'));
  const results = {};
  for (const sheet of workbook.worksheets) {
    const cellsOf = (reference) => {
      const [from, to = from] = reference.split(':').map((address) => sheet.getCell(address));
      const span = (first, last) => Array.from({ length: last - first + 1 }, (_, k) => first + k);
      return span(from.row, to.row).map((row) =>
        span(from.col, to.col).map((column) => sheet.getCell(row, column).value),
      );
    };
    for (const cell of sheet.getColumn('G').values.filter((value) => value?.formula)) {
      const [, name, list] = /^(\w+)\((.*)\)$/.exec(cell.formula);
      const args = list
        .match(/"[^"]*"|[^,]+/g)
        .map((text) => (/^[A-Z]/.test(text) ? cellsOf(text) : JSON.parse(text)));
      const result = await formula(name, ...args);
      expect(result.map((row) => row.map((value) => typeof value === 'object' && value))).toEqual(
        cellsOf(cell.ref).map((row) => row.map(() => false)),
      );
      results[name] ??= result;
    }
  }
  expect(results.TRANCHEPRICE).toEqual([[nearly(474.12, 2)]]);
  expect(Object.keys(results)).toEqual(
    expect.arrayContaining(['TRANCHEGREEKS', 'TRANCHERATING', 'BASECORRELATION']),
  );
});

test("TRANCHESIZE and DEALRISK give the command line's numbers, or say what is wrong", async () => {
  const { formula } = await open();
  const fund = ['cumulative-pd 11.61%', 10, 0.00072, null];
  const options = 'loans=100; recovery=40%; correlation=80%';
  expect(await formula('TRANCHESIZE', ...fund, options)).toEqual([[nearly(0.57078, 5)]]);
  expect(await formula('TRANCHESIZE', ...fund, `${options}; max-attach=50%`)).toEqual([
    [badValue('Infeasible')],
  ]);

  const terms = [
    ['maturity', 3],
    ['Paths', 2000],
    ['collateral.coupon', 0.08],
    ['collateral.factors.global', 0.2],
  ];
  const loans = [
    ['Count', 'Rating', 'PD', 'Recovery'],
    [10, 'B', null, 0.4],
    [10, null, 0.05, 0.5],
  ];
  const tranches = [
    ['name', 'size', 'coupon'],
    ['A', 0.85, 0.03],
    ['Equity', 0.15, null],
  ];
  const rules = [
    ['oc-test', 'tranche=A; trigger=115%'],
    ['Redeem', null],
  ];
  const path = join(site, 'deal.json');
  const collateral = {
    coupon: 0.08,
    factors: { global: 0.2 },
    loans: [
      { count: 10, rating: 'B', recovery: 0.4 },
      { count: 10, pd: 0.05, recovery: 0.5 },
    ],
  };
  writeFileSync(
    path,
    JSON.stringify({
      ...{ format_version: 1, maturity: 3, paths: 2000, collateral },
      tranches: [
        { name: 'A', size: 0.85, coupon: 0.03 },
        { name: 'Equity', size: 0.15 },
      ],
      rules: [{ rule: 'oc-test', tranche: 'A', trigger: 1.15 }, { rule: 'redeem' }],
    }),
  );
  const expected = cliJson('deal', path).tranches;
  expect(await formula('DEALRISK', terms, loans, tranches, rules, 'var_97_1y')).toEqual(
    expected.map((each) => [nearly(each.var_97_1y, 6)]),
  );
  expect(await formula('DEALRISK', terms, loans, tranches, [['reserv', null]])).toEqual([
    [badValue('rules.1..rule.*Did you mean reserve')],
  ]);
  expect(await formula('DEALRISK', terms, loans.with(1, [10, 'B', null, null]), tranches)).toEqual([
    [badValue('recovery is blank or 0')],
  ]);
});
