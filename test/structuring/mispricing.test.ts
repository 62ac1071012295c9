/** Chapter 4 of Hein's essays, independently recomputed. */
import { faceFor, firmAssets, mispricing } from '../../src/structuring/mispricing';
import { parseSecuritisation } from '../../src/structuring/input/mispricing';
import { expectWithin } from '../support/engine';

const parse = (options) => parseSecuritisation((name) => options[name]);
const run = (options) => mispricing(parse(options));
const expectRow = (tranches, of, expected, tolerance) =>
  expected.forEach((value, k) => expectWithin(of(tranches[k]), value, tolerance));
const asYield = (spread) => 3.5 + spread / 100;

test('Table 4.4: one firm', () => {
  const { tranches, total_gain } = run({ bonds: 'none' });
  let face = 0;
  expectRow(
    tranches,
    (each) => (face += each.face),
    [18.02, 22.81, 26.49, 38.58, 60.47, 85.54],
    0.01,
  );
  expectRow(
    tranches,
    (each) => Math.exp(-0.05 * asYield(each.implied_spread_bp)),
    [0.8391, 0.8383, 0.837, 0.8282, 0.7921, 0.7296],
    1e-4,
  );
  expectRow(
    tranches,
    (each) => asYield(each.implied_spread_bp),
    [3.51, 3.53, 3.56, 3.77, 4.66, 6.31],
    0.01,
  );
  expectRow(
    tranches,
    (each) => 100 * each.risk_neutral_pd,
    [0.27, 0.84, 1.59, 6.25, 21.17, 40.73],
    0.01,
  );
  expectRow(tranches, (each) => each.value, [15.12, 4, 3.05, 9.79, 15.94, 14.51], 0.01);
  expectWithin(tranches[5].face, 25.07, 0.01);
  expectWithin(total_gain, 5.45, 0.01);
});

test.each([
  [{ beta: 0.5, residual_volatility: 0.15 }, 4.56],
  [{ residual_volatility: 0.35 }, 3.79],
  [{ beta: 1.1, residual_volatility: 0.15 }, 11.19],
  [{ reference_beta: 0.5 }, 6.39],
  [{ rated_by: 'el' }, 0.46],
  [{ rated_by: 'el', beta: 1.1, residual_volatility: 0.15 }, 3.49],
])('Table 4.6: %j', (options, gain) => {
  expectWithin(run({ bonds: 'none', ...options }).total_gain, gain, 0.01);
});

test('Table 4.7, from its published faces', () => {
  const { tranches, total_gain } = run({ faces: '93.46, 5.49, 2.66, 9.12, 8.15, 5.55' });
  expectRow(tranches, (each) => each.value, [78.37, 4.48, 2.12, 6.77, 4.82, 2.16], 0.01);
  expectRow(
    tranches,
    (each) => asYield(each.fair_spread_bp),
    [3.52, 4.09, 4.55, 5.95, 10.52, 18.87],
    0.05,
  );
  expectRow(tranches, (each) => 100 * each.pd, [0.07, 0.24, 0.42, 2.42, 10.08, 24.55], 0.05);
  expectRow(
    tranches,
    (each) => 100 * each.risk_neutral_pd,
    [1.84, 4.22, 6.11, 18.88, 42.51, 65.35],
    0.05,
  );
  expect([tranches[3].fair_spread_bp, tranches[3].implied_spread_bp].map(Math.round)).toEqual([
    245, 27,
  ]);
  expectWithin(total_gain, 4.6, 0.01);

  const moodys = run({ rated_by: 'el', faces: '80.82, 9.49, 5.86, 7.66, 14.09, 1.75' });
  expectRow(moodys.tranches, (each) => each.value, [67.81, 7.84, 4.71, 5.82, 8.71, 0.81], 0.01);
  expectWithin(moodys.total_gain, 3.11, 0.01);
});

test('solved faces, and Table 4.8', () => {
  const { tranches, total_gain } = run({});
  expectRow(tranches, (each) => each.face, [92.66, 5.85, 3.59, 8.41, 8.57, 5.33], 0.05);
  expectWithin(total_gain, 4.59, 0.02);
  expectWithin(run({ beta: 1 }).total_gain, 6.34, 0.02);
  expectWithin(run({ rating: 'BB' }).total_gain, 2.39, 0.02);
});

test("Moody's second tranche is unattainable", () => {
  const deal = parse({ rated_by: 'el' });
  expectWithin(
    faceFor(firmAssets(deal, deal.reference).physical, 'el', deal.targets[0].limit),
    14.3,
    0.01,
  );
  const [first, second] = mispricing(deal).tranches;
  expectWithin(first.face, 84.04, 0.05);
  expect(second).toEqual({ rating: 'AA', attainable: false });
});

test('faces meet their targets at extreme inputs, or are refused', () => {
  const long = { maturity: 15, beta: 2, targets: 'A=1%, B=90%' };
  const { tranches } = run({ ...long, bonds: 'none', rate: 0.25, market_premium: 0.2 });
  expectRow(tranches, (each) => each.pd, [0.01, 0.9], 1e-9);
  expect(() => run({ ...long, bonds: 10, market_volatility: 0.8 })).toThrow('so volatile');
});

test('a given face that misses its rating is marked', () => {
  const { tranches } = run({ bonds: 'none', targets: 'AAA=0.061%, B=24.46%', faces: '18, 100' });
  expect(tranches.map((each) => each.meets_target)).toEqual([true, false]);
});
