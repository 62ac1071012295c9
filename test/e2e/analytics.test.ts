import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cliJson, scratchFolder } from '../support/cli';
import { defaultGridPath } from '../support/default-grid';
import { badValue, nearly } from './support/cells';
import { SITE_URL, useChromium } from './support/host';

const site = scratchFolder();
const open = useChromium(site);
beforeAll(() => {
  cliJson('site', '--url', SITE_URL, '--out', site, '--grid', defaultGridPath());
}, 600_000);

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
