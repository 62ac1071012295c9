import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MODELS } from '../../src/credit/models';
import { RATINGS } from '../../src/credit/ratings';
import { parseGrid } from '../../src/grid/file';
import { findSurface } from '../../src/grid/grid';
import { lookUp } from '../../src/grid/look-up';
import { SUMMARY_BUCKETS, SUMMARY_TRANCHES } from '../../src/grid/summary-table';
import { computeRisk } from '../../src/risk/engine';
import { OUTPUT_NAMES } from '../../src/risk/outputs';
import { compareWithLive } from '../support/accuracy';
import { defaultGridPath } from '../support/default-grid';
import { expectWithin, referenceRows, request, risk } from '../support/engine';
import { FULL_SIZE } from '../support/size';

const path = defaultGridPath();
const grid = parseGrid(readFileSync(path, 'utf8'));
const ask = (mode, ...args) => lookUp({ ...request(...args), mode }, grid);

test('it covers every model and every notch from 0.5 to 12 years', () => {
  for (const model of MODELS) {
    expect(RATINGS.filter((rating) => !findSurface(grid, rating, model))).toEqual([]);
  }
  expect([grid.maturities[0], grid.maturities.at(-1)]).toEqual([0.5, 12]);
  expect(grid.check.largest_error).toBeLessThan(0.005);
});

test.each(MODELS)("the report's 36 cells are nodes with the engine's outputs, %s", (model) => {
  const requests = SUMMARY_BUCKETS.flatMap(({ rating }) =>
    SUMMARY_TRANCHES.map((t) => request(rating, t.maturity, t.attach, t.detach, { model })),
  );
  computeRisk(requests).forEach((live, index) => {
    const stored = lookUp({ ...requests[index], mode: 'auto' }, grid);
    expect(stored).toMatchObject({
      method: 'exact',
      error_estimate: 0,
      model,
      grid_id: grid.grid_id,
    });
    expectWithin(stored.final_var_97_1y, live.final_var_97_1y, 5.1e-6);
    for (const name of OUTPUT_NAMES.filter((name) => typeof stored[name] === 'number')) {
      const rounding =
        {
          fair_spread_bp: 0.0051,
          curve_premium_bp: 0.051,
          risk_premium_bp: 0.051,
          coupon_bp: 0.056,
        }[name] ?? 5.1e-5;
      expectWithin(stored[name], live[name], rounding + 5.1e-5 * Math.abs(live[name]));
    }
  });
});

test('what auto answers is within half a point of the independent reference', () => {
  const answered = referenceRows('exact-values.csv').flatMap((row) => {
    const answer = ask('auto', row.rating, row.maturity, row.attach, row.detach, {
      model: row.model,
    });
    return answer ? [Math.abs(answer.final_var_97_1y - row.final_var_97_1y)] : [];
  });
  expect(answered.length).toBeGreaterThan(140);
  expect(Math.max(...answered)).toBeLessThan(0.005);
});

test("the market model's too, where the grid's assumptions are the reference's", () => {
  const rows = referenceRows('market-values.csv').filter((row) => !row.coupon && row.price === 1);
  const answered = rows.flatMap((row) => {
    const answer = ask('auto', row.rating, row.maturity, row.attach, row.detach, {
      model: 'market',
    });
    return answer ? [Math.abs(answer.final_var_97_1y - row.final_var_97_1y)] : [];
  });
  expect(answered.length).toBeGreaterThan(19);
  expect(Math.max(...answered)).toBeLessThan(0.005);
});

const SAMPLE = FULL_SIZE ? 5000 : 500;

test(`on ${SAMPLE} random tranches auto stays near live, and mostly uses the grid`, () => {
  const { share, errors } = compareWithLive(path, SAMPLE, 'accuracy');
  expect(share).toBeGreaterThanOrEqual(0.8);
  expect(errors[Math.floor(0.99 * errors.length)]).toBeLessThanOrEqual(0.005);
  expect(errors.at(-1)).toBeLessThanOrEqual(0.01);
});

test('auto goes live at the jump of the fallback, and falls back well inside it', () => {
  expect(ask('auto', 'B-', 5.5, 0.0183, 0.0583)).toBeNull();
  expect(ask('auto', 'CCC', 5.3, 0.011, 0.042)).toMatchObject({
    method: 'interpolated',
    final_var_97_1y: 1,
    final_var_source: 'tranche_loss',
    fair_spread_bp: null,
  });
});

test.each([
  [3.99, 0.0097, 0.0395],
  [9.09, 0.0153, 0.0402],
])("and at the kink where the market model's VaR reaches a total loss: %d %d %d", (...tranche) => {
  const answer = ask('grid', 'B', ...tranche, { model: 'market' });
  const live = risk('B', ...tranche, { model: 'market' });
  expectWithin(answer.final_var_97_1y, live.final_var_97_1y, answer.error_estimate);
  expect(ask('auto', 'B', ...tranche, { model: 'market' })).toBeNull();
});

test('grid mode answers even there, and owns up to its error', () => {
  const answer = ask('grid', 'B-', 5.5, 0.0183, 0.0583);
  expect(answer.error_estimate).toBeGreaterThan(0.4);
  expectWithin(
    answer.final_var_97_1y,
    risk('B-', 5.5, 0.0183, 0.0583).final_var_97_1y,
    answer.error_estimate + 0.005,
  );
});

test.each([
  [['B', 12.5, 0.1, 0.2], /maturity 12.5 is outside the grid's 0.5 to 12 years/],
  [['B', 0.25, 0.1, 0.2], /maturity 0.25 is outside/],
  [[0.02, 5, 0.1, 0.2], /rating 2% is not in the grid/],
  [['B', 5, 0.1, 0.2, { recovery_states: 3 }], /another recovery-states/],
  [['B', 5, 0.1, 0.2, { pd: { ...grid.assumptions.pd, B: 0.03 } }], /another pd/],
])('%j is live in auto mode, and an error in grid mode', (args, message) => {
  expect(ask('auto', ...args)).toBeNull();
  expect(() => ask('grid', ...args)).toThrow(message);
});

test('live mode never reads the grid, and grid mode needs one', () => {
  expect(ask('live', 'B', 5.5, 0.14, 0.18)).toBeNull();
  expect(() => lookUp({ ...request('B', 5, 0, 1), mode: 'grid' }, null)).toThrow(/no grid/);
});

test('grid.csv has a full row for every node of every notch', () => {
  const [heading, ...rows] = readFileSync(join(dirname(path), 'grid.csv'), 'utf8')
    .trim()
    .split('\n');
  const nodes = grid.surfaces.reduce(
    (sum, { names, strikes: { length } }) =>
      sum + (names.length * grid.maturities.length * length * (length - 1)) / 2,
    0,
  );
  expect(rows).toHaveLength(nodes);
  expect(rows.filter((row) => /NaN|Infinity|undefined/.test(row))).toEqual([]);
  const row = rows.find((line) => line.startsWith('published,B,5.5,0.14,0.18,')).split(',');
  expectWithin(Number(row[heading.split(',').indexOf('final_var_97_1y')]), 0.125118, 0.001);
});
