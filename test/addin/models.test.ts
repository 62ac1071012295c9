/** The formulas in each model, on release 0.1.0's grid, which is format 1 and lacks `market`. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { ANALYTICS } from '../../src/addin/analytics';
import { inWorker } from '../../src/addin/functions/in-worker';
import { poolVar } from '../../src/addin/functions/pool-var';
import { asRange } from '../../src/addin/functions/ranges';
import { trancheOutput, trancheRisk } from '../../src/addin/functions/tranche-functions';
import { trancheTable } from '../../src/addin/functions/tranche-table';
import { Calculator } from '../../src/addin/runtime/calculator';
import { MODELS } from '../../src/credit/models';
import { parseGrid } from '../../src/grid/file';
import { answerLive } from '../../src/grid/live';
import { FORMULA_OUTPUT_NAMES } from '../../src/tranche/formula-outputs';
import { RECORDS } from '../released/records';
import { referenceRows } from '../support/engine';

const RELEASED = parseGrid(
  gunzipSync(readFileSync(join(RECORDS, 'inputs/grid.json.gz'))).toString(),
);
const TRANCHE = ['B', 5.5, 0.14, 0.18];
const OFF_GRID = ['B', 15, 0.14, 0.18];
const HOLDINGS = [
  ['notional', 'rating', 'maturity', 'attach', 'detach'],
  [100, ...TRANCHE],
];
const trancheVar = trancheOutput('final_var_97_1y');
const refusal = (text) =>
  expect.objectContaining({ name: 'InputError', message: expect.stringMatching(text) });

/** `ran` lists the model of each query that reached the engine. */
function workbookOn(changes = {}, engine = answerLive) {
  Object.assign(globalThis, { navigator: { hardwareConcurrency: 1 } });
  const [grid, ran] = [{ ...RELEASED, ...changes }, []];
  const calculator = new Calculator(null, { grid: () => grid }, () => ({
    async answer(queries, gridId) {
      ran.push(...queries.map(({ assumptions }) => assumptions.model));
      return engine(queries, gridId);
    },
    analyse: async ({ name, args, background }) => ANALYTICS[name](args, background),
    stop() {},
  }));
  const cells = async (formula, ...args) =>
    formula(calculator, args.map(asRange), new AbortController().signal);
  const cell = async (formula, ...args) => (await cells(formula, ...args))[0][0];
  const risk = (output, options = null) => cell(trancheRisk, ...TRANCHE, output, options);
  return { cells, cell, risk, ran };
}

describe('model=market', () => {
  test('goes live on a grid without it, and meets the independent reference', async () => {
    const { cell, ran } = workbookOn();
    const [row] = referenceRows('market-values.csv');
    const note = [row.rating, row.maturity, row.attach, row.detach];
    const options = `config=default; model=market; coupon=${row.coupon}`;
    const gap = async (output) =>
      Math.abs((await cell(trancheRisk, ...note, output, options)) - row[output]);
    expect(await gap('final_var_97_1y')).toBeLessThan(0.001);
    expect(await gap('expected_return_1y')).toBeLessThan(0.0002);
    expect(await gap('curve_premium_bp')).toBeLessThan(0.3);
    expect(await cell(trancheRisk, ...note, 'coupon_bp', options)).toBeCloseTo(1e4 * row.coupon, 9);
    expect(ran).toEqual(['market']);
  });

  test('gives one VaR in a cell, a table and a portfolio of that one holding', async () => {
    const { cell, cells } = workbookOn();
    const options = 'model=market; excess-spread=0.6%';
    const own = await cell(trancheVar, ...TRANCHE, options);
    expect(own).toBeCloseTo(await cell(trancheVar, 'B', 5.5, 0.173, 0.213, 'model=market'), 9);
    expect((await cells(trancheTable, 'B', 5.5, [[0.14, 0.18]], options))[2]).toEqual(['B', own]);

    const portfolio = (output) => cell(inWorker('PORTFOLIOVAR'), HOLDINGS, output, options);
    const shortfall = await cell(trancheRisk, ...TRANCHE, 'expected_shortfall_97_1y', options);
    expect(await portfolio(null)).toBeCloseTo(100 * own, 2);
    expect(await portfolio('expected shortfall')).toBeCloseTo(100 * shortfall, 2);
  });

  test('gives a tape of equal loans the VaR of their rating', async () => {
    const { cell } = workbookOn();
    const tape = [['rating', 'notional'], ...Array(20).fill(['B', 1])];
    const pool = (output) => cell(poolVar, tape, 5.5, 0.14, 0.18, `model=market; output=${output}`);
    const gap =
      (await pool('final_var_97_1y')) - (await cell(trancheVar, ...TRANCHE, 'model=market'));
    expect(await pool('model')).toBe('market');
    expect(Math.abs(gap)).toBeLessThan(0.001 + 3 * (await pool('standard_error')));
  });

  test("warns first that a rating with (sf) is a note's own", async () => {
    const { cell } = workbookOn();
    const warnings = (rating) =>
      cell(trancheRisk, rating, ...TRANCHE.slice(1), 'warnings', 'mode=grid');
    expect(await warnings('B (sf)')).toMatch(/^A rating with \(sf\)/);
    expect(await warnings('B')).not.toMatch('(sf)');
  });

  test('forecasts a return without a coupon, and says what has no part in it', async () => {
    const { risk } = workbookOn();
    const [premium, loss] = [
      await risk('curve_premium_bp', 'model=market'),
      await risk('expected_tranche_loss_1y', 'model=market'),
    ];
    expect(await risk('expected_return_1y', 'model=market')).toBeCloseTo(
      (premium / 1e4) * (1 - loss),
      4,
    );
    expect(await risk('curve_premium_bp')).toBe('');
    expect(await risk('warnings', 'model=market; spread-volatility=50')).toMatch(
      'spread-volatility has no part in the market model',
    );
  });

  test('leaves a regulatory formula the attachment as typed', async () => {
    const { cell } = workbookOn();
    const charge = (options) =>
      cell(
        inWorker('TRANCHECAPITAL'),
        ...TRANCHE,
        'sec-sa',
        `k-sa=8%; unverified=accept; ${options}`,
      );
    expect(await charge('')).toBeGreaterThan(0);
    expect(await charge('model=market; excess-spread=0.6%')).toBe(await charge(''));
  });
});

describe('comparing models', () => {
  test.each([
    ['final_var_97_1y', ['published']],
    ['other_model', []],
    ['other_model_var_97_1y', ['correlated']],
    ['market_var_97_1y', ['market']],
    ['warnings', MODELS],
    ['all', MODELS],
  ])('%s runs only %j', async (output, models) => {
    const { risk, ran } = workbookOn();
    await risk(output, 'mode=live');
    expect(ran).toEqual(models);
  });

  test.each([
    ['published', 'correlated'],
    ['correlated', 'published'],
    ['market', 'published'],
  ])("under %s the other model is %s, and each model's VaR is TRANCHEVAR's", async (own, other) => {
    const { cell, risk } = workbookOn();
    const varIn = (model) => cell(trancheVar, ...TRANCHE, `model=${model}`);
    expect(await risk('other_model', `model=${own}`)).toBe(other);
    expect(await risk('other_model_var_97_1y', `model=${own}`)).toBe(await varIn(other));
    for (const model of MODELS) {
      expect(await risk(`${model}_var_97_1y`, `model=${own}`)).toBe(await varIn(model));
      expect(await risk('warnings', `model=${own}`)).toMatch(
        `${model} ${(100 * (await varIn(model))).toFixed(1)}%`,
      );
    }
  });

  test('the new rows follow the released ones, in an order that is now fixed', () => {
    expect(FORMULA_OUTPUT_NAMES.slice(36, 42)).toEqual([
      ...['warnings', 'curve_premium_bp', 'coupon_bp'],
      ...['published_var_97_1y', 'correlated_var_97_1y', 'market_var_97_1y'],
    ]);
  });

  test('mode=grid runs nothing live, and names the model that it leaves out', async () => {
    const { cells, ran } = workbookOn();
    expect(
      Object.fromEntries(await cells(trancheRisk, ...TRANCHE, null, 'mode=grid')),
    ).toMatchObject({
      correlated_var_97_1y: expect.any(Number),
      market_var_97_1y: refusal('built without the market model'),
      warnings: expect.stringMatching('The market model is not compared: mode is grid'),
    });
    expect(ran).toEqual([]);
  });

  test('an engine that fails gives an error, not warnings with a model missing', async () => {
    const { risk } = workbookOn({}, () => [new Error('stopped')]);
    expect(await risk('warnings')).toEqual(new Error('stopped'));
  });
});

describe('revisions', () => {
  const revised = (model) => ({ revisions: { ...RELEASED.revisions, [model]: 99 } });

  test.each(MODELS)('another package version does not stop %s running live', async (model) => {
    const { cell } = workbookOn({ engine_version: '0.0.1' });
    expect(await cell(trancheVar, ...OFF_GRID, `model=${model}`)).toEqual(expect.any(Number));
  });

  test.each(MODELS)('another revision of %s stops that model alone', async (changed) => {
    const { cell } = workbookOn(revised(changed));
    for (const model of MODELS) {
      const expected =
        model === changed ? refusal(`revision 99 of the ${model} model`) : expect.any(Number);
      const portfolio = cell(inWorker('PORTFOLIOVAR'), HOLDINGS, null, `model=${model}`);
      expect(await portfolio.catch((error) => error)).toEqual(expected);
      expect(await cell(trancheVar, ...OFF_GRID, `model=${model}`)).toEqual(expected);
    }
  });

  test("the grid's own values, and formulas without a one-year model, outlast every revision", async () => {
    const revisions = Object.fromEntries(MODELS.map((model) => [model, 99]));
    const answers = ({ cell }) =>
      Promise.all([
        cell(trancheVar, ...TRANCHE, null),
        cell(inWorker('TRANCHEPRICE'), 'hazard 1%', 5, 0.03, 0.06, null, null),
        cell(inWorker('TRANCHESIZE'), 'B', 5, 0.001, null, null),
        cell(inWorker('TRANCHECAPITAL'), ...TRANCHE, 'sec-sa', 'k-sa=8%; unverified=accept'),
      ]);
    const before = await answers(workbookOn());
    expect(before).toEqual(Array(4).fill(expect.any(Number)));
    expect(await answers(workbookOn({ revisions }))).toEqual(before);
  });

  test("DEALRISK is stopped only in the output that is the correlated model's", async () => {
    const { cell } = workbookOn(revised('correlated'));
    const deal = [
      [
        ['maturity', 2],
        ['paths', 1000],
        ['collateral.coupon', 0.08],
        ['collateral.factors.global', 0.2],
        ['collateral.recovery', 0.5],
      ],
      [
        ['count', 'rating'],
        [10, 'B'],
      ],
      [
        ['name', 'size', 'coupon'],
        ['A', 0.85, 0.03],
        ['Equity', 0.15, null],
      ],
      null,
    ];
    const output = (name) => cell(inWorker('DEALRISK'), ...deal, name, null);
    expect(await output('el')).toEqual(expect.any(Number));
    await expect(output('attach_detach_var_97_1y')).rejects.toEqual(refusal('revision 99'));
  });
});
