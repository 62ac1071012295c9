import fc from 'fast-check';
import { ASSUMPTION_NAMES } from '../../src/credit/assumptions';
import { usesAssumption } from '../../src/credit/assumptions-in-force';
import { MODELS } from '../../src/credit/models';
import { BASEL_RULES } from '../../src/credit/correlation';
import { RATINGS } from '../../src/credit/ratings';
import { computeRisk } from '../../src/risk/engine';
import { poolOf } from '../support/pools';
import { byClass, expectWithin, request, risk } from '../support/engine';

fc.configureGlobal({ seed: 123, numRuns: 25 });

const steps = (low, high, count = 1000) =>
  fc.integer({ min: 0, max: count }).map((step) => low + ((high - low) * step) / count);
const rating = fc.constantFrom(...RATINGS);
const maturity = steps(0.1, 8);
const slice = fc.tuple(steps(0, 0.3), steps(0.005, 0.7)).map(([a, width]) => [a, a + width]);
const pool = fc.record({
  model: fc.constantFrom(...MODELS),
  loans: fc.integer({ min: 1, max: 60 }),
  correlation: steps(0, 0.7),
  recovery: steps(0.1, 0.9),
  recovery_concentration: fc.constantFrom('fixed', 2, 20, 500),
});

test("tranche losses add up to the pool's", () => {
  fc.assert(
    fc.property(
      rating,
      maturity,
      steps(0.04, 0.2),
      steps(0.25, 0.9),
      pool,
      (r, t, a, d, changes) => {
        const slices = [
          [0, a],
          [a, d],
          [d, 1],
        ];
        const results = slices.map(([from, to]) => risk(r, t, from, to, changes));
        const total = (name) =>
          results.reduce((sum, x, i) => sum + x[name] * (slices[i][1] - slices[i][0]), 0);
        const whole = risk(r, t, 0, 1, changes);
        expectWithin(total('expected_tranche_loss_1y'), whole.expected_portfolio_loss_1y, 1e-5);
        expectWithin(total('loss_var_97_1y'), whole.loss_var_97_1y, 1e-9);
        expectWithin(total('conditional_remaining_el'), whole.conditional_remaining_el, 1e-5);
      },
    ),
  );
});

test('loss VaR and expected loss rise with PD and fall with seniority', () => {
  fc.assert(
    fc.property(steps(0, 0.3), steps(0.002, 0.2), slice, pool, (pd, more, [a, d], changes) => {
      const base = risk(pd, 1, a, d, changes);
      const riskier = risk(pd + more, 1, a, d, changes);
      const senior = risk(pd, 1, a + (1 - d) / 5, d + (1 - d) / 5, changes);
      for (const name of ['loss_var_97_1y', 'expected_tranche_loss_1y']) {
        expect(riskier[name]).toBeGreaterThanOrEqual(base[name] - 1e-8);
        expect(senior[name]).toBeLessThanOrEqual(base[name] + 1e-8);
      }
    }),
  );
});

test('correlated expects a zero return at the fair spread, at any rate and horizon', () => {
  const terms = fc.record({
    rate: steps(-0.02, 0.1),
    horizon: fc.constantFrom(0.5, 1, 2.25),
    persistence: steps(0, 1),
  });
  fc.assert(
    fc.property(rating, maturity, slice, pool, terms, (r, t, [a, d], changes, more) => {
      const result = risk(r, t, a, d, { ...changes, ...more, model: 'correlated' });
      expectWithin(result.expected_return_1y, 0, 1e-9);
    }),
  );
});

test('with a coupon and a price, correlated expects the risk premium on what survives', () => {
  const terms = { model: 'correlated', coupon: 0.06, price: 0.92, rate: 0.03 };
  const result = risk('B', 5.5, 0.14, 0.18, terms);
  const premium = result.risk_premium_bp / 1e4;
  const value = (0.06 - premium - result.fair_spread_bp / 1e4) * result.premium_annuity;
  expectWithin(value, -0.08, 1e-12);
  expectWithin(result.initial_value, -0.08, 1e-12);
  expectWithin(result.expected_return_1y, premium * (1 - result.expected_tranche_loss_1y), 1e-10);
});

test('every legal input gives finite, consistent outputs', () => {
  const anything = fc.record({
    model: fc.constantFrom(...MODELS),
    loans: fc.constantFrom(1, 2, 7, 30),
    correlation: fc.constantFrom(0, 0.3, 0.99, ...BASEL_RULES),
    persistence: fc.constantFrom(0, 0.5, 1),
    recovery: fc.constantFrom(0, 0.001, 0.4, 0.999, 1),
    recovery_concentration: fc.constantFrom('fixed', 1, 20, 10_000),
    spread_volatility: fc.constantFrom(0, 100, 10_000).map(byClass),
    confidence: fc.constantFrom(0.5, 0.97, 0.9999),
    horizon: fc.constantFrom(0.01, 1, 10),
    rate: fc.constantFrom(-0.05, 0, 0.25),
    coupon: fc.constantFrom(null, 0, 1),
    price: fc.constantFrom(0.001, 1, 2),
    repricing: fc.boolean(),
    recovery_states: fc.constantFrom(1, 5, 50),
    loss_steps: fc.constantFrom(8, 256),
    recovery_damping: fc.boolean(),
    fallback_published: fc.constantFrom(0, 1),
    recovery_slope: fc.constantFrom(0, 0.15, 1),
    pd_shape: fc.constantFrom(0.1, 1, 3).map(byClass),
    premium_volatility: fc.constantFrom(0, 0.5, 2),
    premium_correlation: fc.constantFrom(0, 0.25, 0.999, 1),
    premium_floor: fc.constantFrom(0, 130, 2000),
    premium_scale: fc.constantFrom(0, 0.09, 1),
    spread_duration: fc.constantFrom(null, null, 0, 50),
  });
  const pd = fc.constantFrom(0, 1e-12, 0.03, 0.5, 0.99);
  const years = fc.constantFrom(0.01, 1, 1.000001, 3.3, 50);
  const edges = fc.constantFrom([0, 1], [0, 0.0001], [0.9999, 1], [0.1, 0.2]);
  fc.assert(
    fc.property(pd, years, edges, anything, (p, t, [a, d], changes) => {
      const { var_decomposition: terms, ...result } = risk(p, t, a, d, changes);
      const numbers = Object.values({ ...result, ...terms }).filter((x) => typeof x === 'number');
      expect(numbers.filter((x) => !Number.isFinite(x))).toEqual([]);
      const { price } = changes;
      for (const name of ['final_var_97_1y', 'loss_var_97_1y', 'expected_shortfall_97_1y']) {
        expectWithin(result[name] ?? 0, price / 2, price / 2);
      }
      if (!terms) return;
      const quantile = Object.values(terms).reduce((sum, term) => sum + term);
      expectWithin(result.return_var_raw_97_1y, Math.max(0, -quantile), 1e-6);
      expect(result.expected_shortfall_97_1y).toBeGreaterThanOrEqual(
        result.return_var_97_1y - 1e-9,
      );
    }),
    { numRuns: 150 },
  );
});

describe('every assumption changes some result', () => {
  const SAMPLED = { pool: poolOf(30, (i) => ({ credit: 'CCC', sector: `${i % 2}` })), paths: 200 };
  const MARKET = { model: 'market' };
  /** The new value, then whatever else must hold for it to matter. */
  const CHANGES = {
    model: ['correlated'],
    pd: [byClass(0.2)],
    spread_volatility: [byClass(900)],
    loans: [25],
    sector_correlation: [0.6, SAMPLED],
    paths: [208, SAMPLED],
    seed: [1, SAMPLED],
    target_error: [0.1, { ...SAMPLED, paths: null, target_error: 0.0007 }],
    correlation: [0.4],
    firm_sales: [5, { correlation: 'basel-corporate' }],
    copula: ['nig alpha=1 beta=-0.3', { model: 'correlated' }],
    persistence: [0.9, { model: 'correlated' }],
    recovery: [0.4],
    recovery_concentration: [3],
    confidence: [0.9],
    horizon: [0.5],
    rate: [0.05],
    coupon: [0.02],
    price: [0.8],
    spread_duration: [1],
    repricing: [false],
    recovery_states: [1],
    loss_steps: [16],
    recovery_damping: [
      true,
      { pd: byClass(0.9), recovery: 0.7, horizon: 0.1, fallback_published: 0 },
    ],
    fallback_published: [0, { pd: byClass(0.6) }],
    fallback_correlated: [1, { pd: byClass(0.6), model: 'correlated', confidence: 0.5 }],
    market_correlation: [0.3, MARKET],
    market_recovery: [0.5, MARKET],
    recovery_slope: [0.3, MARKET],
    pd_shape: [byClass(1), MARKET],
    premium_volatility: [0.2, MARKET],
    premium_correlation: [0.8, MARKET],
    premium_floor: [300, MARKET],
    premium_scale: [0.02, MARKET],
    excess_spread: [0.01],
  };

  test.each(ASSUMPTION_NAMES)('%s', (name) => {
    const [value, given] = CHANGES[name];
    const [before, after] = [{}, { [name]: value }].map(
      (change) => risk('CCC', 3, 0.25, 0.32, { loans: 40, ...given, ...change }).final_var_97_1y,
    );
    expect(Math.abs(after - before)).toBeGreaterThan(1e-5);
  });

  const idle = MODELS.flatMap((model) =>
    ASSUMPTION_NAMES.filter((name) => !usesAssumption(model, name)).map((name) => [name, model]),
  );
  test.each(idle)('but %s changes none in %s', (name, model) => {
    const asked = request('B', 3, 0.05, 0.12, { loans: 20, model });
    const changed = { ...asked, assumptions: { ...asked.assumptions, [name]: CHANGES[name][0] } };
    expect(computeRisk([changed])).toEqual(computeRisk([asked]));
  });
});

test('a result does not depend on what else is computed with it', () => {
  const requests = MODELS.flatMap((model) => [
    request('B+', 6.2, 0.1, 0.15, { model }),
    request('B+', 3.4, 0.02, 0.1, { model, coupon: 0.1 }),
    request('B+', 3, 0.3, 1, { model }),
    request('B+', 0.7, 0, 0.05, { model }),
  ]);
  computeRisk(requests).forEach((together, index) => {
    const [alone] = computeRisk([requests[index]]);
    expectWithin(together.final_var_97_1y, alone.final_var_97_1y, 1e-10);
    expectWithin(together.fair_spread_bp, alone.fair_spread_bp, 1e-7);
  });
});

describe.each(MODELS)('in %s', (model) => {
  test('no loss exceeds the price, below par or above it', () => {
    const doomed = (price) =>
      risk('CCC+', 3, 0.1, 0.12, { model, price, coupon: 0.05, fallback_published: 0 });
    for (const price of [0.3, 1.15]) {
      expect(doomed(price)).toMatchObject({ final_var_source: 'return' });
      expect(doomed(price).final_var_97_1y).toBeLessThanOrEqual(price);
      expectWithin(doomed(price).final_var_97_1y, price, 0.001);
    }
    const hopeless = risk(0.9, 5, 0, 0.01, { model, price: 0.05 });
    expect(hopeless).toMatchObject({ final_var_source: 'tranche_loss', final_var_97_1y: 0.05 });
  });

  test('excess spread moves a slice up by the year, stops at the top, and leaves equity alone', () => {
    const protectedNote = (a, d) =>
      risk('B', 4, a, d, { model, loans: 50, excess_spread: 0.0078125 });
    const slice = (a, d) => risk('B', 4, a, d, { model, loans: 50 });
    expect(protectedNote(0.125, 0.25)).toEqual(slice(0.15625, 0.28125));
    expect(protectedNote(0.375, 1)).toEqual(slice(0.40625, 1));
    expect(protectedNote(0, 0.08)).toEqual(slice(0, 0.08));
    expect(() => protectedNote(0.98, 1)).toThrow(/moves attach 98% past the top/);
  });
});
