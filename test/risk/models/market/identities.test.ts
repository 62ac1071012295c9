/** What the market model must satisfy, whatever its numerical method. */
import fc from 'fast-check';
import { normalCdf, normalQuantile } from '../../../../src/maths/normal';
import { stressReturns } from '../../../../src/risk/models/market/stress-returns';
import { NAMED_STRESSES } from '../../../../src/risk/models/market/stresses';
import { returnDistribution } from '../../../../src/risk/return-distribution';
import { byClass, expectWithin, PLAIN_POOL, request, risk } from '../../../support/engine';
import { poolOf } from '../../../support/pools';

const market = (rating, maturity, attach, detach, changes = {}) =>
  risk(rating, maturity, attach, detach, { model: 'market', ...changes });
const Z_97 = 1.8807936081512509;
const B_PD_BY = (years) => 1 - (1 - 0.0287) ** (years > 1 ? years ** 1.1 : years);

test('the expected return is the premium on what survives, and is the mean of the scenarios', () => {
  const terms = fc.record({
    coupon: fc.constantFrom(null, 0.03, 0.12),
    price: fc.constantFrom(0.7, 1, 1.02),
    rate: fc.constantFrom(0, 0.04),
    horizon: fc.constantFrom(0.5, 1, 2),
    loans: fc.constantFrom(20, 100),
  });
  const attach = fc.constantFrom(0, 0.06, 0.2);
  fc.assert(
    fc.property(attach, terms, (a, changes) => {
      const result = market('B', 4.5, a, a + 0.1, changes);
      const premium = (result.risk_premium_bp / 1e4) * changes.horizon;
      expectWithin(
        result.expected_return_1y,
        premium * (1 - result.expected_tranche_loss_1y),
        1e-10,
      );
    }),
    { seed: 1, numRuns: 12 },
  );
  const { bins } = returnDistribution(request('B', 5.5, 0.14, 0.18, { model: 'market' }));
  const mean = bins.reduce((sum, bin) => sum + (bin.probability * (bin.from + bin.to)) / 2, 0);
  // The bins leave out the worst 0.1%, which loses about 70%.
  expectWithin(mean - 0.0007, 0.037183, 3e-4);
});

test.each([
  ['B', 5.5, 0.14, 0.18, {}],
  ['B', 1.25, 0.03, 0.07, {}],
  ['B', 0.75, 0.02, 0.06, {}],
  ['BB', 9, 0, 0.05, { price: 0.8, rate: 0.03 }],
  ['CCC', 3, 0.3, 0.45, { loans: 40, recovery_concentration: 5 }],
  ['B-', 4, 0.1, 0.2, { correlation: 0.4, recovery: 0.4, persistence: 0.9 }],
  ['B', 3, 0.05, 0.15, { loans: 25, persistence: 1 }],
  ['B', 6, 0.1, 0.2, { horizon: 2, confidence: 0.995 }],
])('with its additions switched off it is correlated: %s %d %d %d %j', (rating, t, a, d, more) => {
  const changes = {
    ...{ correlation: 0.2, recovery: 0.5, coupon: 0.04, ...more },
    ...{ premium_correlation: 1, recovery_slope: 0, pd_shape: byClass(1) },
    ...{ premium_volatility: 0, spread_volatility: byClass(0) },
  };
  const ours = market(rating, t, a, d, changes);
  const theirs = risk(rating, t, a, d, { ...changes, model: 'correlated' });
  expectWithin(ours.return_var_raw_97_1y, theirs.return_var_raw_97_1y, 0.001);
  expectWithin(ours.loss_var_97_1y, theirs.loss_var_97_1y, 0.001);
  expectWithin(ours.expected_shortfall_97_1y, theirs.expected_shortfall_97_1y, 0.002);
  expectWithin(ours.expected_return_1y, theirs.expected_return_1y, 0.0002);
  expectWithin(ours.fair_spread_bp, theirs.fair_spread_bp, 0.003 * theirs.fair_spread_bp);
});

test('a small pool with one factor and a fixed recovery matches a sum over its binomials', () => {
  // By direct summation over 6,000 values of the factor. Nothing smooths this pool's steps.
  const result = market('B', 3, 0.05, 0.15, {
    ...PLAIN_POOL,
    ...{ loans: 25, recovery_concentration: 'fixed', coupon: 0.04 },
    ...{ premium_correlation: 1, persistence: 1, premium_volatility: 0 },
  });
  expectWithin(result.final_var_97_1y, 0.83314, 0.001);
  expectWithin(result.fair_spread_bp, 493.0, 0.3);
});

test.each([0, 0.15, 0.6])(
  "a recovery slope of %d leaves the pool's expected loss alone",
  (slope) => {
    const result = market('B', 6.5, 0, 1, { recovery_slope: slope });
    expectWithin(result.expected_tranche_loss_1y, 0.35 * 0.0287, 2e-6);
    expectWithin(result.conditional_remaining_el, 0.35 * (B_PD_BY(6.5) - 0.0287), 1e-5);
  },
);

test('so it does on a tape in sectors, where each loan has its own curve and recovery', () => {
  const loans = [
    { credit: 'B', recovery: 0.7, later: B_PD_BY(3) - 0.0287 },
    { credit: 'CCC', recovery: 0.3, later: 1 - 0.2612 - (1 - 0.2612) ** (3 ** 0.45) },
  ];
  const pool = poolOf(12, (i) => ({ ...loans[i % 2], sector: `${i % 3}` }));
  const result = market('B', 3, 0, 1, {
    pool,
    sector_correlation: 0.4,
    recovery_slope: 0.6,
    paths: 2048,
  });
  // Within sampling noise.
  const later = loans.reduce((sum, loan) => sum + (loan.later * (1 - loan.recovery)) / 2, 0);
  expectWithin(result.conditional_remaining_el, later, 0.02 * later);
  const first = (0.0287 * 0.3 + 0.2612 * 0.7) / 2;
  expectWithin(result.expected_tranche_loss_1y, first, 0.02 * first);
});

describe('a note that cannot lose', () => {
  // Ḡ by a quadrature of the test's own.
  const lossAt = (w, duration, premium = 0.013) => {
    const g = (x) => Math.exp(-premium * (Math.exp(-0.5 * x) - 1) * duration);
    let mean = 0;
    for (let x = -8; x < 8; x += 0.01) mean += g(x + 0.005) * (normalCdf(x + 0.01) - normalCdf(x));
    return 1 - g(w) / mean - premium;
  };

  test.each([0.9, 0.97, 0.999])("loses at the market's %d quantile", (confidence) => {
    const result = market('AAA', 8, 0.1, 0.2, { confidence });
    expectWithin(result.final_var_97_1y, lossAt(-normalQuantile(confidence), 7), 1e-4);
    expect(result).toMatchObject({
      fair_spread_bp: 0,
      curve_premium_bp: 130,
      expected_spread_mtm: 0,
    });
    expectWithin(result.coupon_bp, 130, 1e-9);
  });

  test('scales its duration by a spread duration, up to that', () => {
    const shorter = market('AAA', 8, 0.1, 0.2, { spread_duration: 4 });
    expectWithin(shorter.final_var_97_1y, lossAt(-Z_97, 3.5), 1e-4);
  });

  test('keeps its spread term with repricing off, and has none if it matures first', () => {
    expectWithin(
      market('AAA', 8, 0.1, 0.2, { repricing: false }).final_var_97_1y,
      lossAt(-Z_97, 7),
      1e-4,
    );
    expect(market('AAA', 1, 0.1, 0.2)).toMatchObject({
      final_var_97_1y: 0,
      spread_mtm_volatility: 0,
    });
  });

  test('is no safer for a coupon under the curve, and moves no more than 20% of one over it', () => {
    expectWithin(
      market('AAA', 8, 0.1, 0.2, { coupon: 0 }).final_var_97_1y,
      lossAt(-Z_97, 7) + 0.013,
      1e-4,
    );
    const distressed = market('AAA', 3, 0.1, 0.2, { coupon: 0.3 });
    expectWithin(distressed.final_var_97_1y, lossAt(-Z_97, 2, 0.2) + 0.2 - 0.3, 2e-4);
  });
});

describe('the premium curve', () => {
  const curve = (a, d, changes = {}) =>
    market('B', 5, a, d, { loans: 5, ...changes }).curve_premium_bp;

  test.each([0.001, 0.12, 0.9])('is additive, and the mean of its definition, at ρ = %d', (rho) => {
    const edges = [0, 0.03, 0.055, 0.2, 0.349, 1];
    const slices = edges
      .slice(1)
      .map((d, k) => (d - edges[k]) * curve(edges[k], d, { correlation: rho }));
    const whole = curve(0, 1, { correlation: rho });
    expectWithin(
      slices.reduce((sum, each) => sum + each),
      whole,
      0.001,
    );
    let total = 0;
    for (let k = 5e-6; k < 0.35; k += 1e-5) {
      const gap = normalQuantile(B_PD_BY(5)) - Math.sqrt(1 - rho) * normalQuantile(k / 0.35);
      total += 1e-5 * (normalCdf(gap / Math.sqrt(rho)) / 5) ** 0.2;
    }
    expectWithin(whole, 130 + 900 * total, 0.01);
  });

  test('is a step without correlation, and its floor at full recovery', () => {
    const share = (0.35 * B_PD_BY(5)) / 0.1;
    expectWithin(curve(0, 0.1, { correlation: 0 }), 130 + (900 * share) / 5 ** 0.2, 1e-6);
    expect(curve(0, 0.1, { recovery: 1 })).toBe(130);
  });

  test('stops the coupon at 0 for a note priced far under what its risk explains', () => {
    const result = market('B', 5, 0.4, 1, { price: 0.8 });
    expect(result.coupon_bp).toBe(0);
    expectWithin(result.risk_premium_bp, 400, 0.01);
  });
});

test.each([
  ['dollar', [0.35, 0.245, 0.18, 0.125, 0.08]],
  ['euro', [0.38, 0.28, 0.225, 0.155, 0.115, 0.08]],
])("a typical %s deal's VaR rises from its AAA note down, at any usual life", (_, attachments) => {
  for (const life of [3, 6, 9]) {
    const vars = attachments.map(
      (attach, k) =>
        market('B', life, attach, attachments[k - 1] ?? 1, { excess_spread: 0.006 })
          .final_var_97_1y,
    );
    vars.slice(1).forEach((junior, k) => expect(junior).toBeGreaterThan(vars[k] - 1e-6));
  }
});

describe('a stress', () => {
  const stresses = Object.values(NAMED_STRESSES);

  test('loses what its default rate says on the whole pool, at a flat recovery', () => {
    const [returns] = stressReturns([request('B', 1, 0, 1, { recovery_slope: 0 })], stresses);
    returns.forEach(({ realised_loss, spread_mtm }, k) => {
      expectWithin(realised_loss, -0.35 * stresses[k].default_rate, 1e-6);
      expect(spread_mtm).toBe(0);
    });
  });

  test('is the same on a tape of equal loans', () => {
    const note = (changes) => request('B', 4, 0.08, 0.14, { loans: 50, coupon: 0.06, ...changes });
    const [exact, sampled] = stressReturns(
      [note({}), note({ pool: poolOf(50), paths: 1024 })],
      stresses,
    );
    exact.forEach((each, k) => expectWithin(sampled[k].return, each.return, 0.004));
  });

  test('never loses more than the price', () => {
    const note = request('B', 4, 0.02, 0.04, { coupon: 0.09, price: 0.025, horizon: 0.5 });
    for (const { return: total } of stressReturns([note], stresses)[0]) {
      expect(total).toBeGreaterThanOrEqual(-0.025 - 1e-12);
    }
  });

  test('is null without a fair spread', () => {
    expect(stressReturns([request(0.99, 5, 0, 0.001)], stresses.slice(0, 1))).toEqual([[null]]);
  });
});
