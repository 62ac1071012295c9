import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { solvency } from '../../src';
import { readHoldings } from '../../src/book/input/read-holdings';
import { inOneCurrency, solvencySchema } from '../../src/capital/input/solvency-holdings';
import { settingsFrom } from '../../src/library/options';
import { cliJson, ROOT, scratchFolder } from '../support/cli';
import { csvSource, holdingsCase } from '../support/holdings';

const folder = scratchFolder();
const INPUTS = join(ROOT, 'test/fixtures/formats/solvency-inputs-v1.yaml');
const HOLDINGS =
  'notional,pool rating,maturity,attach,detach,tranche rating,rate duration\n1000000,B,3,35%,100%,AAA,0.25';

test('solvency gives what the command prints, but for files and flags', async () => {
  const path = join(folder, 'holdings.csv');
  writeFileSync(path, HOLDINGS);
  const printed = cliJson('solvency', path, '--inputs', INPUTS, '--as-of', '2026-12-31');
  const inputs = parse(readFileSync(INPUTS, 'utf8'));
  const report = await solvency(HOLDINGS, { inputs, as_of: '2026-12-31' });
  const warnings = printed.warnings.map((warning) => warning.replace('--inputs', 'inputs'));
  expect(JSON.parse(JSON.stringify(report))).toEqual({ ...printed, warnings, files: {} });
  // Article 178(8): 12.5% for each year of duration.
  expect(report.capital.solvency2.total).toBeCloseTo(375_000, 6);
});

test('it warns of an unread column, and names its own option for the inputs', async () => {
  const { warnings } = await solvency(HOLDINGS.replace('\n', ',colour\n') + ',red', { loans: 10 });
  expect(warnings[0]).toMatch(/^holdings: did not read column .*colour/);
  expect(warnings).toContainEqual(expect.stringMatching(/given with inputs\.$/));
});

test('a fault in the inputs says where it is', () =>
  expect(solvency(HOLDINGS, { inputs: { format_version: 9 } })).rejects.toThrow(/^inputs: format/));

describe("custodians' columns", () => {
  const run = (list, options = {}) => solvency(list, { loans: 10, ...options });
  const SENIOR = 'Par,WAL,Attach,Detach,Rating\n10000000,5,38%,100%,AAA (sf)';

  test("a WARF column and a common pool agree, and a plain rating is then the note's", async () => {
    const column = await run(holdingsCase('warf-column'));
    const common = await run(SENIOR, { pool: { rating: 'WARF 2850' } });
    expect(column.holdings[0].rating).toBe('WARF 2850');
    expect(common.portfolio).toEqual(column.portfolio);
    // Article 178(8): 12.5% for each of five years.
    expect(common.capital.solvency2.total).toBeCloseTo(6_250_000, 6);
    expect(common.warnings[0]).toMatch(/"Rating"\) is read as the notes' own/);
  });

  test('two currencies give the figures of the converted table', async () => {
    const list = holdingsCase('holdings-currency');
    await expect(run(list)).rejects.toThrow('fx: USD=RATE');
    const converted = await run(list, { fx: { USD: 0.9 } });
    const clean = await run(holdingsCase('holdings-currency.clean'));
    expect(converted).toMatchObject({
      currency: 'EUR',
      fx: { USD: 0.9 },
      portfolio: clean.portfolio,
    });
    expect(clean.portfolio).toMatchObject({ notional: 6.6e6, value: 6.6e6 });
    expect(clean.portfolio.expected_return).toBeCloseTo(
      6.6e6 * clean.holdings[0].expected_return_1y,
      6,
    );
  });

  test("collateral is converted with its row's amount", () => {
    const schema = solvencySchema(settingsFrom({}), []);
    const list = csvSource('Par,Ccy,Collateral,WARF,WAL,Attach,Detach|100,USD,10,2850,5,38%,100%');
    const { holdings, exchange } = readHoldings(list, schema, { currency: 'EUR', fx: ['USD=0.5'] });
    expect(inOneCurrency(holdings[0], exchange).terms.collateral).toBe(5);
  });
});

test('a preset is said to be no stress loss', async () => {
  const { warnings } = await solvency(HOLDINGS, { config: 'crisis-2008', loans: 10 });
  expect(warnings[0]).toMatch(/not a loss.*--stress 2008 to "tranchevar book"/);
});
