/** Values from Hull and White (2004), de Servigny and Jobst (2007), and independent recomputations. */
import { copulaOf } from '../../src/credit/copulas';
import { defaultThreshold, factorStates } from '../../src/credit/factor-states';
import { parseCopula } from '../../src/input/copula';
import { trancheGreeks } from '../../src/pricing/greeks';
import { PoolLoss } from '../../src/pricing/pool-loss';
import { pdBy } from '../../src/pricing/pricing-pool';
import { ratingMeasures } from '../../src/pricing/rating-measures';
import { expectWithin } from '../support/engine';
import { poolOf } from '../support/pools';
import { BASE_POOL, expectNear, HULL_WHITE, price, setupOf, slicesAt } from '../support/pricing';

const spreads = (options) =>
  slicesAt(0, 0.03, 0.06, 0.1, 1).map(
    (slice) => price({ ...HULL_WHITE, ...options }, ...slice).fair_spread_bp,
  );
const BASE_SLICES = slicesAt(0, 0.03, 0.07, 0.1, 0.15);

test.each([
  [0.1, 'gaussian', [2279, 450, 89, 1]],
  [0.3, 'gaussian', [1487, 472, 203, 7]],
  [0.3, 'double-t dof=normal own-dof=5', [1766, 420, 161, 6]],
  [0.3, 'double-t dof=5 own-dof=normal', [1444, 408, 171, 10]],
  [0.3, 'double-t dof=5', [1713, 359, 136, 9]],
])("Hull and White's Table 7, to 4%% or 1 bp: %s, %s", (correlation, copula, printed) => {
  spreads({ correlation, copula }).forEach((spread, k) => expectNear(spread, printed[k], 0.04, 1));
});

test.each([
  [0.1, [2274.28, 455.17, 91.09, 0.701]],
  [0.3, [1487.88, 474.12, 204.24, 7.391]],
])('its converged values, to the digits given: %s', (correlation, expected) => {
  spreads({ correlation }).forEach((spread, k) =>
    expectWithin(spread, expected[k], k < 3 ? 0.005 : 0.0005),
  );
});

test('at correlation 0.9 the example gives 221.20 bp', () => {
  expectWithin(spreads({ correlation: 0.9 })[1], 221.2, 0.005);
});

test('Table 6.2: default counts given the factor, and unconditionally', () => {
  const poolLoss = new PoolLoss(setupOf(BASE_POOL).pool, 1);
  const thresholds = poolLoss.thresholds((kind) => pdBy(kind, 5));
  const columns = [
    [1.85081e-6, 2.61163e-5, 1.82417e-4, 0.00779522, 0.100266],
    [0.00673797, 0.0345463, 0.0876757, 0.179727, 0.0146405],
    [0.209538, 0.330049, 0.257335, 0.0152954, 3.40972e-6],
    [0.0936484, 0.108438, 0.103108, 0.070357, 0.0336514],
  ];
  columns.forEach((column, c) => {
    const { mass } =
      c < 3
        ? poolLoss.given({ regime: 1, factor: c - 1, weight: 1 }, thresholds, poolLoss.sectors)
        : poolLoss.distribution(5);
    [0, 1, 2, 5, 10].forEach((count, k) => expectNear(mass[count], column[k], 1e-4));
  });
});

test.each([
  [0, 0.03, 90.6352, 70.453, 77.7326, 'below CCC-'],
  [0.03, 0.07, 45.0898, 31.0747, 68.9173, 'CCC+'],
  [0.07, 0.1, 19.0761, 13.3952, 70.2196, 'B'],
  [0.1, 0.15, 9.4488, 5.4682, 57.8721, 'BB'],
])('PD, EL, LGD and rating of %s–%s', (attach, detach, pd, el, lgd, rating) => {
  const result = price(BASE_POOL, attach, detach);
  expectWithin(100 * result.tranche_pd, pd, 1e-4);
  expectWithin(100 * result.tranche_el, el, 1e-4);
  expectWithin(100 * result.tranche_lgd, lgd, 1e-4);
  expect(ratingMeasures(setupOf(BASE_POOL).pool, attach, 5).implied_rating).toBe(rating);
});

test('SDR, SLR and SROC; a limit of zero gives the largest loss, with a warning', () => {
  const { pool } = setupOf(BASE_POOL);
  const byRating = Object.fromEntries(
    ratingMeasures(pool, 0.2, 5).ratings.map((row) => [row.rating, row]),
  );
  expect(byRating).toMatchObject({
    AAA: { sdr: 0.5, slr: 0.3, sroc: expect.closeTo(0.875, 9) },
    A: { sdr: 0.38, slr: 0.228, sroc: expect.closeTo(0.965, 9) },
    BBB: { sdr: 0.27, slr: 0.162, sroc: expect.closeTo(1.0475, 9) },
  });
  const { ratings, warnings, implied_rating } = ratingMeasures(pool, 0.59, 1);
  expect([ratings[0].sdr, ratings[0].slr, implied_rating]).toEqual([1, 0.6, 'AA+']);
  expect(warnings).toEqual([expect.stringMatching('AAA allows a PD of zero')]);
});

test.each([
  [0, 0.04, 2031.01, -113374, 0.47573, 3492163, 247196, -7893242],
  [0.04, 0.08, 682.24, -75332, 0.3148, 1148694, 34851, -1669888],
  [0.08, 0.12, 309.38, -46507, 0.19373, -49942, -33511, -644707],
])('sensitivities of %s–%s, to 0.1%%', (attach, detach, ...expected) => {
  const options = {
    loans: 50,
    cds: 100,
    recovery: 0.38,
    correlation: 0.25,
    loss_timing: 'end',
    notional: 20e6,
  };
  const { credit01, delta, gamma, rho, jump_to_default, leverage } = trancheGreeks(
    setupOf(options),
    { attach, detach },
  );
  [
    price(options, attach, detach).fair_spread_bp,
    credit01,
    delta,
    gamma,
    rho,
    jump_to_default,
  ].forEach((value, k) => expectNear(value, expected[k], 0.001));
  expectNear(leverage, (50 * expected[2] * 10e6) / 20e6, 0.001);
});

test('Table 6.3: iTraxx off its base correlations', () => {
  const base_correlation = '3%=10.9%, 6%=22%, 9%=29.9%, 12%=36.3%, 22%=53.6%';
  const options = {
    loans: 125,
    cds: 35,
    recovery: 0.4,
    rate: 0.035,
    base_correlation,
    loss_timing: 'end',
  };
  slicesAt(0.03, 0.06, 0.09, 0.12, 0.22).forEach((slice, k) => {
    const { fair_spread_bp } = price(options, ...slice);
    expectWithin(fair_spread_bp, [69.3, 22, 11.6, 4.3][k], 0.05);
    expectWithin(fair_spread_bp, [71, 22, 11.5, 4.5][k], 2);
  });
  expectWithin(price({ ...options, coupon: 0.05 }, 0, 0.03).upfront, 0.275, 0.0005);
});

test.each([
  ['student-t dof=4', 0.2, null, [53.815, 27.497, 16.211, 9.537]],
  ['double-t dof=4', 0.2, -1.34387, [77.121, 27.0, 8.962, 4.062]],
  ['nig alpha=1 beta=-0.3', 0.2, -1.51947, [77.466, 26.066, 8.852, 4.27]],
  ['random-loading stressed=0.4 threshold=-1', 0.1, -1.50297, [65.299, 22.127, 14.071, 9.125]],
  ['stochastic stressed=0.5 weight=0.3', 0.1, null, [72.829, 29.197, 12.556, 5.597]],
])('expected losses under %s', (text, correlation, threshold, expected) => {
  BASE_SLICES.forEach((slice, k) =>
    expectWithin(
      100 * price({ ...BASE_POOL, copula: text, correlation, frequency: 1 }, ...slice).tranche_el,
      expected[k],
      0.005,
    ),
  );
  if (threshold === null) return;
  const copula = copulaOf(parseCopula(text));
  const states = factorStates(copula, copula.regimes(1), 0.1);
  expectWithin(
    defaultThreshold(copula, states, correlation, BASE_POOL.cumulative_pd),
    threshold,
    1e-5,
  );
});

test('Tables 11.3 and 11.4: ten sectors of ten names', () => {
  const pool = poolOf(100, (i) => ({
    sector: `${i % 10}`,
    credit: { pd: 0.02323 },
    recovery: 1 - 1.67 / 2.323,
  }));
  const options = {
    pool,
    maturity: 1,
    frequency: 1,
    correlation: 0.047,
    sector_correlation: 0.1465,
  };
  const [equity, senior] = [price(options, 0, 0.03), price(options, 0.07, 0.1)];
  expectWithin(100 * equity.tranche_pd, 82.39, 0.005);
  expectWithin(100 * equity.tranche_el, 48.9, 0.005);
  expectWithin(100 * senior.tranche_el, 0.226, 0.0005);
  expectWithin(100 * senior.tranche_pd, 0.71, 0.005);
});

test.each([
  ['growth', 1.436],
  ['hybrid', 42.393],
  ['recession', 41.809],
])('the %s preset', (cycle, expected) => {
  const options = { pool: { kind: 'rating', rating: 'BB' }, cycle, loans: 100, recovery: 0.4 };
  expectWithin(100 * price(options, 0.1, 0.15).tranche_el, expected, 0.001);
});
