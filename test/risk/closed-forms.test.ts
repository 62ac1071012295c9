/** Inputs off the reference tables, against values that need no engine. */
import betaQuantile from '@stdlib/math-base-special-betaincinv';
import { MODELS } from '../../src/credit/models';
import { byClass, expectWithin, PLAIN_POOL, risk } from '../support/engine';

const Z_97 = 1.8807936081512509;
const DENSITY_AT_Z_97 = 0.06804195141;

describe.each(['published', 'correlated'])('the normal spread shock of %s', (model) => {
  test.each([0.25, 1, 3.7, 30])('AAA has only spread risk, at %d years', (maturity) => {
    const result = risk('AAA', maturity, 0, 0.03, { model });
    const deviation = maturity * 0.0051 * Math.sqrt(Math.min(1, maturity));
    expectWithin(result.final_var_97_1y, Z_97 * deviation, 1e-7);
    expectWithin(result.expected_shortfall_97_1y, (deviation * DENSITY_AT_Z_97) / 0.03, 1e-7);
    expect(result).toMatchObject({ fair_spread_bp: 0, loss_var_97_1y: 0, expected_return_1y: 0 });
    expectWithin(result.var_decomposition.spread_mtm, -result.final_var_97_1y, 1e-12);
  });
});

describe.each(MODELS)('%s', (model) => {
  test.each([0, 0.04])('0–100% is priced by the mean loss alone, at rate %d', (rate) => {
    const pd = Math.sqrt(0.0287 * 0.2612) * (0.0287 / 0.2612) ** (1 / 6); // B-
    const loss = (years) => 0.5 * (1 - (1 - pd) ** years);
    let [annuity, protection, previous] = [0, 0, 0];
    for (const date of [1, 2, 3, 3.3]) {
      annuity += (date - previous) * Math.exp(-rate * date) * (1 - loss(date));
      protection += Math.exp(-rate * date) * (loss(date) - loss(previous));
      previous = date;
    }
    const result = risk('B-', 3.3, 0, 1, { ...PLAIN_POOL, model, rate });
    expectWithin(result.premium_annuity, annuity, 1e-6);
    expectWithin(result.fair_spread_bp, (1e4 * protection) / annuity, 0.002);
    expectWithin(result.base_remaining_el, loss(3.3) - loss(1), 1e-6);
  });

  test.each([
    [0.5, 20],
    [0.2, 3],
    [0.7, 1],
  ])('one loan loses a quantile of its Beta(%d, %d)', (recovery, concentration) => {
    const changes = {
      model,
      loans: 1,
      recovery_slope: 0,
      recovery,
      recovery_concentration: concentration,
    };
    const result = risk(0.1, 1, 0, 1, { ...changes, coupon: 0, spread_volatility: byClass(0) });
    const loss = betaQuantile(0.7, (1 - recovery) * concentration, recovery * concentration);
    expectWithin(result.loss_var_97_1y, loss, 1e-4);
    expectWithin(result.final_var_97_1y, loss, 1e-3);
  });

  test('independent loans with a fixed recovery lose a binomial quantile', () => {
    // Binomial(100, 5%): P(≤8) = 0.9369 and P(≤9) = 0.9718.
    const changes = {
      ...PLAIN_POOL,
      model,
      loans: 100,
      correlation: 0,
      market_correlation: 0,
      recovery_concentration: 'fixed',
    };
    expectWithin(risk(0.05, 2, 0, 0.1, changes).loss_var_97_1y, 0.45, 1e-9);
  });

  test.each([
    ['A-', 1],
    ['BB+', 0.75],
    ['B', 1],
    ['CCC+', 0.5],
  ])('with no carry or spread risk, a thin %s tranche loses its loss VaR', (rating, maturity) => {
    const changes = { model, coupon: 0, spread_volatility: byClass(0), fallback_published: 0 };
    const poolVar = risk(rating, maturity, 0, 1, changes).loss_var_97_1y;
    for (const thickness of [0.001, 0.01]) {
      const attach = Math.max(0, poolVar - 0.4 * thickness);
      const result = risk(rating, maturity, attach, attach + thickness, changes);
      expectWithin(result.return_var_97_1y, (poolVar - attach) / thickness, 0.001);
    }
  });

  test('a large pool nears the Vasicek quantile, even at high correlation', () => {
    // 0.5·Φ((Φ⁻¹(0.0287) + √0.8·1.880794)/√0.2)
    expectWithin(
      risk('B', 1, 0, 1, { model, loans: 2000, correlation: 0.8, recovery: 0.5, recovery_slope: 0 })
        .loss_var_97_1y,
      0.1564,
      0.0003,
    );
  });
});

test('the published VaR jumps where the fallback ends', () => {
  const [below, above] = [0.0182, 0.0184].map((attach) => risk('B-', 5.5, attach, attach + 0.04));
  expect(below).toMatchObject({
    final_var_97_1y: 1,
    final_var_source: 'tranche_loss',
    final_var_fallback_reason: 'thin_premium_annuity',
  });
  expect(above).toMatchObject({ final_var_source: 'return', final_var_fallback_reason: null });
  expectWithin(above.final_var_97_1y, 0.53, 0.01);
});

test('a tranche with no annuity has no spread, but still a VaR', () => {
  expect(risk('CCC', 5, 0.01, 0.04)).toMatchObject({
    final_var_97_1y: 1,
    fair_spread_bp: null,
    expected_return_1y: null,
    return_var_97_1y: null,
    var_decomposition: null,
  });
});

test('a fine lattice narrows the published spread to about 11 bp', () => {
  expectWithin(risk('B', 9, 0.14, 0.18, { loss_steps: 4096 }).fair_spread_bp, 11, 0.7);
});
