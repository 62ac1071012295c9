import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../../package.json';
import { PRESETS } from '../../../src/credit/presets';
import { OUTPUT_NAMES } from '../../../src/risk/outputs';
import { cli, cliJson, ROOT, scratchFolder } from '../../support/cli';
import { expectWithin, FIXTURES } from '../../support/engine';

const TRANCHE = [
  'var',
  '--rating',
  'B',
  '--maturity',
  '5.5',
  '--attach',
  '14%',
  '--detach',
  '0.18',
];
const folder = scratchFolder();

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test('--json gives every output, its provenance and the other model', () => {
  const result = cliJson(...TRANCHE);
  expect(Object.keys(result)).toEqual(expect.arrayContaining(OUTPUT_NAMES));
  expect(result).toMatchObject({
    method: 'live',
    model: 'published',
    grid_id: null,
    confidence: 0.97,
    horizon: 1,
    engine_version: version,
  });
  expectWithin(result.final_var_97_1y, 0.125118, 0.001);
  expectWithin(result.other_model_var_97_1y, 0.377198, 0.001);
});

test('the table shows both models; warnings go to standard error', () => {
  const { stdout, stderr } = cli(...TRANCHE);
  expect(stdout).toMatch(/Final VaR \(published\) +12\.5\d%\nOther model \(correlated\) +37\.7\d%/);
  expect(stderr).toMatch(/differ by up to 25\.2 points/);
  expect(stderr).toMatch(/coupon/);
  expect(cli(...TRANCHE, '--rating', 'AA', '--coupon', '1%').stderr).toBe('');
});

test.each([
  ['a preset', 'report'],
  ['JSON', file('a.json', '{\n\t"pd": { "B": 0.0293, "BBB": "0.14%" }\n}')],
  ['YAML', file('a.yaml', 'extends: report\nrecovery-concentration: 20\ncoupon: fair')],
  [
    'UTF-16 YAML',
    file('b.yaml', Buffer.from('\uFEFFpd:\r\n  B: 2,93 %\r\n  bbb: 0,14%', 'utf16le')),
  ],
  ['the example', join(ROOT, 'assets/examples/assumptions.yaml')],
])('--config takes %s, and flags override it', (_, config) => {
  const { assumptions } = cliJson(...TRANCHE, '--config', config, '--loans', '10');
  expect(assumptions).toEqual({ ...PRESETS.report.assumptions, loans: 10 });
});

test("--config takes format version 1, whose correlation and recovery are the market model's too", () => {
  const config = join(FIXTURES, 'formats/configuration-v1.yaml');
  expect(cliJson(...TRANCHE, '--config', config, '--loans', '10').assumptions).toEqual({
    ...PRESETS.report.assumptions,
    ...{ loans: 10, market_correlation: 0.2, market_recovery: 0.5 },
  });
});

test.each([
  [['--rating', 'BX'], /rating "BX" is unknown\. Give/],
  [['--maturity', '0'], /maturity 0 is out of range\. Give/],
  [['--maturity', 'long'], /maturity cannot be "long"\. Give/],
  [['--attach', '18%'], /attach 18% is not below detach 18%/],
  [['--detach', '120%'], /detach 120% is out of range/],
  [['--attach', '14'], /type 14%/],
  [['--correlation', '1.5'], /correlation 1.5 is out of range/],
  [['--corelation', '0.3'], /Did you mean --correlation/],
  [['--mode', 'grid'], /no grid is given/],
  [['--config', 'crisis'], /neither a file nor a preset.*crisis-2008/],
  [['--config', file('c.yaml', 'recovry: 40%')], /c\.yaml: .*Did you mean recovery/],
  [['--config', file('d.yaml', 'loans: 1\nloans: 2')], /d\.yaml: .*unique at line 2/],
  [['--config', file('e.yaml', 'format_version: 2')], /Upgrade/],
  [['--config', file('f.yaml', '')], /no settings/],
  [['--grid', join(folder, 'none.json')], /none\.json: no such file/],
  [['--grid', file('g.json', '{"format":')], /g\.json: The grid is damaged/],
])('%j exits 2 with its cause and remedy', (flags, message) => {
  const { status, stdout, stderr } = cli(...TRANCHE, ...flags);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});
