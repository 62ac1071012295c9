import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { solvency } from '../../src';
import { cliJson, ROOT, scratchFolder } from '../support/cli';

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
