import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import Papa from 'papaparse';
import { FORMULAS } from '../../src/formulas';
import { cli, cliJson, ROOT, scratchFolder } from '../support/cli';
import { defaultGridPath } from '../support/default-grid';
import { badValue, column, nearly } from './support/cells';
import { SITE_URL, useChromium } from './support/host';

const site = scratchFolder();
const open = useChromium(site);
let gridId: string;
beforeAll(() => {
  gridId = cliJson('site', '--url', SITE_URL, '--out', site, '--grid', defaultGridPath()).grid_id;
});

const TRANCHE = ['B', 5.5, 0.14, 0.18];
const WIPED_OUT = ['CCC', 5.5, 0.01, 0.04];
const cliVar = (flags = '') =>
  cliJson(
    ...`var --rating B --maturity 5.5 --attach 14% --detach 18% ${flags}`.trim().split(' '),
    '--grid',
    defaultGridPath(),
  );

test("TRANCHERETURN and TRANCHESPREAD give the command line's numbers, or say why not", async () => {
  const { formula } = await open();
  expect(await formula('TRANCHESPREAD', ...TRANCHE)).toEqual([[cliVar().fair_spread_bp]]);
  expect(await formula('TRANCHERETURN', ...TRANCHE, 'coupon=4%')).toEqual([
    [nearly(cliVar('--coupon 4%').expected_return_1y)],
  ]);
  expect(await formula('TRANCHERETURN', ...WIPED_OUT)).toEqual([[badValue('would mislead')]]);
  expect(await formula('TRANCHESPREAD', ...WIPED_OUT)).toEqual([[badValue('needs a fair spread')]]);
});

test('TRANCHERISK names one output, and goes live only for one that the grid lacks', async () => {
  const { formula } = await open();
  const risk = async (...args: unknown[]) =>
    (await formula('TRANCHERISK', ...TRANCHE, ...args))[0][0];
  const [stored, live] = [cliVar(), cliVar('--mode live')];
  expect(await risk('Method')).toBe('exact');
  expect(await risk('expected_shortfall_97_1y')).toBe(stored.expected_shortfall_97_1y);
  expect(await risk('other_model_var_97_1y')).toBe(stored.other_model_var_97_1y);
  expect(await risk('warnings')).toBe(stored.warnings.join('\n'));
  expect(await risk('realised loss')).toEqual(nearly(live.var_decomposition.realised_loss));
  expect(await risk('carry', 'mode=grid')).toEqual(badValue('no accurate carry.*auto or live'));
  expect(await risk('metod')).toEqual(badValue('Did you mean method'));

  const spill = await formula('TRANCHERISK', ...TRANCHE);
  // The fake host, like Excel, would show a null as 0.
  expect(Object.fromEntries(spill)).toMatchObject({
    final_var_97_1y: nearly(live.final_var_97_1y),
    carry: nearly(live.var_decomposition.carry),
    method: 'live',
    grid_id: gridId,
    other_model: 'correlated',
    final_var_fallback_reason: '',
    paths: '',
  });
  expect(spill.filter(([, value]) => typeof value === 'object')).toEqual([]);
  expect(await formula('TRANCHERISK', column('B', 'BB'), 5, 0, 1)).toEqual([
    [badValue('Name an output')],
  ]);
});

test('the market model answers from the grid, and live for what its surface lacks', async () => {
  const { page, formula, cell } = await open();
  const [stored, live] = [cliVar('--model market'), cliVar('--model market --mode live')];
  const risk = (output: string, options = 'model=market') =>
    page.evaluate(
      async (args) => {
        const { busy, cells } = enterFormula('TRANCHERISK', args);
        return [busy ? 'live' : 'grid', (await cells)[0][0]];
      },
      [...TRANCHE, output, options],
    );
  await cell(...TRANCHE);
  for (const output of ['curve_premium_bp', 'coupon_bp', 'expected_return_1y', 'fair_spread_bp']) {
    expect(await risk(output)).toEqual(['grid', nearly(stored[output])]);
  }
  expect(await risk('market_var_97_1y', '')).toEqual(['grid', stored.final_var_97_1y]);
  expect(await risk('warnings')).toEqual(['grid', stored.warnings.join('\n')]);
  expect(await risk('spread_mtm_volatility')).toEqual(['live', nearly(live.spread_mtm_volatility)]);
  expect(await risk('spread_mtm_volatility', 'model=market; mode=grid')).toEqual([
    'grid',
    badValue('auto or live'),
  ]);
  const spill = await formula('TRANCHERISK', ...TRANCHE, null, 'model=market');
  expect(spill.filter(([, value]) => typeof value === 'object')).toEqual([]);
});

test('POOLVAR equals the command line on the same tape, and no request carries any of it', async () => {
  const file = join(ROOT, 'assets/examples/tape.csv');
  const { stdout, stderr } = cli(
    ...'var --maturity 5 --attach 8% --detach 12% --paths 2048 --json --pool'.split(' '),
    file,
  );
  const expected = JSON.parse(stdout);
  const { data } = Papa.parse<string[]>(readFileSync(file, 'utf8'), {
    comments: '#',
    skipEmptyLines: true,
  });
  const asCell = (text: string) =>
    /^[\d.]+%?$/.test(text) ? parseFloat(text) / (text.endsWith('%') ? 100 : 1) : text || null;
  const tape = [...data.map((row) => row.map(asCell)), ...Array(3).fill(data[0].map(() => null))];

  const { formula, requests } = await open();
  const poolVar = (options = '') =>
    formula('POOLVAR', tape, 5, 0.08, 0.12, `paths=2048; ${options}`);
  expect(await poolVar()).toEqual([[nearly(expected.final_var_97_1y, 8)]]);
  expect(await poolVar('output=standard_error')).toEqual([[nearly(expected.standard_error, 8)]]);
  const { warnings } = Object.fromEntries(await poolVar('output=all'));
  for (const text of [stderr, warnings]) expect(text).toContain('loan maturities are not used');

  const ownFile =
    /^(index\.html|addin\.js\?\w+|[\w.-]+\.js|icons\/[\w.-]+|grids\/(index\.json|\w{32}\.json\.gz))$/;
  expect(requests.filter((request) => !ownFile.test(request))).toEqual([]);
});

test("TRANCHETABLE gives the 4×9 table, or the user's axes", async () => {
  const { formula, cell } = await open();
  const table = await formula('TRANCHETABLE');
  expect(table.map(([label]) => label).slice(2)).toEqual(['AA', 'BBB', 'B', 'C/Unrated']);
  expect(table.map((row) => row.length)).toEqual(Array(6).fill(10));
  expect([table[0][5], table[1][5], table[4][5]]).toEqual(['14–18%', 5.5, await cell(...TRANCHE)]);
  expect(table[5][9]).toBe(await cell('CCC', 9, 0.6, 1));

  const options = 'model=correlated';
  expect(await formula('TRANCHETABLE', [['B', 'X']], 5.5, [[0.14, 0.18]], options)).toEqual([
    ['Tranche', '14–18%'],
    ['Pool rating / years', 5.5],
    ['B', await cell(...TRANCHE, options)],
    ['X', badValue('^rating "X" is unknown')],
  ]);
  expect(await formula('TRANCHETABLE', 'B', 5, 0.14)).toEqual([[badValue('two columns')]]);
});

test('GRIDINFO describes the grid', async () => {
  const { formula } = await open();
  expect(Object.fromEntries(await formula('GRIDINFO'))).toMatchObject({
    label: '',
    grid_id: gridId,
    pinned: 'no',
    model: 'published',
  });
  expect(await formula('GRIDINFO', 'confidence')).toEqual([['97%']]);
  expect(await formula('GRIDINFO', 'loans', 'loans=5')).toEqual([[badValue('no option but grid')]]);
});

test("each function's help link leads to its section of an accessible page", async () => {
  const { functions } = JSON.parse(readFileSync(join(site, 'functions.json'), 'utf8'));
  const { page } = await open();
  for (const [name, { help }] of Object.entries(FORMULAS)) {
    await page.goto(functions.find(({ id }: { id: string }) => id === name).helpUrl);
    expect(await page.locator(':target').innerText()).toContain(help);
  }
  await page.evaluate(axe.source);
  expect(await page.evaluate('axe.run().then(({ violations }) => violations)')).toEqual([]);
});
