import fc from 'fast-check';
import { COPULA_NAMES } from '../../src/credit/copula-families';
import { parseCopula } from '../../src/input/copula';
import { baseCorrelations, compoundCorrelations } from '../../src/pricing/calibration';
import { defaultProbability, shifted } from '../../src/pricing/curve';
import { trancheGreeks } from '../../src/pricing/greeks';
import { PoolLoss } from '../../src/pricing/pool-loss';
import { priceTranche } from '../../src/pricing/price';
import { expectedLoss } from '../../src/pricing/pricing-pool';
import { ratingMeasures } from '../../src/pricing/rating-measures';
import { expectedLosses, layersOf } from '../../src/pricing/tranche-losses';
import { expectWithin, risk } from '../support/engine';
import { poolOf } from '../support/pools';
import { expectNear, HULL_WHITE, price, setupOf, slicesAt } from '../support/pricing';

const MEZZANINE = { attach: 0.03, detach: 0.06 };
const unequal = (i) => ({
  notional: 1 + Math.sqrt(i),
  credit: { pd: 0.004 * (1 + (i % 7)) },
  recovery: 0.3 + 0.1 * (i % 4),
});
const CORRELATIONS = [0, 0.02, 0.3, 0.6, 0.9, 0.99];

describe.each(COPULA_NAMES)('%s', (copula) => {
  test.each(CORRELATIONS)('quadrature is converged at correlation %s', (correlation) => {
    const layers = layersOf(setupOf({ ...HULL_WHITE, copula, correlation }).pool, MEZZANINE);
    const [usual, fine] = [undefined, 3].map((refinement) =>
      expectedLosses(layers, [1, 5], refinement),
    );
    usual.forEach((loss, k) => expectNear(loss, fine[k], 3e-4, 1e-6));
  });

  test.each([0.0005, 0.05, 0.7])('a loan keeps a PD of %s', (pd) => {
    // Thresholds from the usual nodes, integrated on far finer ones.
    const { pool } = setupOf({ loans: 1, cumulative_pd: pd, copula, correlation: 0.45 });
    const [usual, fine] = [new PoolLoss(pool, 1), new PoolLoss(pool, 1, 7)];
    const [threshold] = usual.thresholds(() => pd);
    expectNear(
      fine.states.reduce(
        (sum, state) => sum + state.weight * fine.conditionalPd(0, threshold, state, 0),
        0,
      ),
      pd,
      1e-4,
    );
  });

  test('the VaR keeps the PD in both periods, and its two engines agree', () => {
    const given = { model: 'correlated', copula: parseCopula(copula), loans: 30 };
    const whole = risk('B', 3, 0, 1, given);
    expectWithin(whole.expected_tranche_loss_1y, 0.5 * 0.0287, 1e-6);
    expectWithin(whole.base_remaining_el, 0.5 * (1 - 0.0287 - (1 - 0.0287) ** 3), 1e-6);
    const [exact, sampled] = [{}, { pool: poolOf(30), paths: 2048 }].map((more) =>
      risk('B', 3, 0.08, 0.2, { ...given, ...more }),
    );
    expectWithin(
      sampled.final_var_97_1y,
      exact.final_var_97_1y,
      4 * sampled.standard_error + 0.002,
    );
    expectNear(
      sampled.fair_spread_bp,
      exact.fair_spread_bp,
      0.005,
      4 * sampled.fair_spread_standard_error_bp,
    );
  });
});

test('PDs of 1%, 1%, 50% and 99% give no negative probability, and the exact mean', () => {
  const pool = poolOf(4, (i) => ({ credit: { pd: [0.01, 0.01, 0.5, 0.99][i] } }));
  for (const correlation of CORRELATIONS) {
    const { mass, first, last } = new PoolLoss(setupOf({ pool, correlation }).pool, 1).distribution(
      1,
    );
    const probabilities = [...mass.subarray(first, last + 1)];
    expect(Math.min(...probabilities)).toBeGreaterThanOrEqual(0);
    expectWithin(
      probabilities.reduce((sum, p, k) => sum + p * (first + k), 0),
      1.51,
      1e-8,
    );
  }
});

test("tranches of any pool add up to the pool's expected loss", () => {
  const loan = fc.record({
    notional: fc.integer({ min: 1, max: 999 }),
    recovery: fc.constantFrom(0, 0.37, 0.9, 1),
    credit: fc.constantFrom('AAA', 'BB', 'CCC', 'defaulted'),
    sector: fc.constantFrom('a', 'b', null),
  });
  const extras = fc.constantFrom(
    {},
    { recovery_concentration: 5 },
    { sector_correlation: 0.4 },
    { copula: 'stochastic' },
  );
  fc.assert(
    fc.property(fc.array(loan, { minLength: 1, maxLength: 6 }), extras, (loans, extra) => {
      const setup = setupOf({
        pool: poolOf(loans.length, (i) => loans[i]),
        maturity: 1,
        frequency: 1,
        ...extra,
      });
      const prices = slicesAt(0, 0.11, 0.5, 0.999).map(([attach, detach]) => ({
        ...priceTranche(setup, { attach, detach }),
        width: detach - attach,
      }));
      expectWithin(
        prices.reduce((sum, each) => sum + each.width * each.tranche_el, 0),
        expectedLoss(setup.pool, 1),
        0.00101,
      );
      for (const each of prices) {
        expect(Object.values(each).filter(Number.isNaN)).toEqual([]);
        expect(each.tranche_el).toBeLessThanOrEqual(each.tranche_pd + 1e-3);
      }
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('unequal loans match a sum over every set of defaults', () => {
  const setup = setupOf({ pool: poolOf(12, unequal), correlation: 0 });
  let outcomes = [{ loss: 0, probability: 1 }];
  for (const { share, recovery, hazard } of setup.pool.kinds) {
    const pd = defaultProbability(hazard, 5);
    outcomes = outcomes.flatMap(({ loss, probability }) => [
      { loss, probability: probability * (1 - pd) },
      { loss: loss + share * (1 - recovery), probability: probability * pd },
    ]);
  }
  const mean = (of) =>
    outcomes.reduce((sum, { loss, probability }) => sum + probability * of(loss), 0);
  const result = priceTranche(setup, { attach: 0.08, detach: 0.15 });
  expectNear(
    result.tranche_el,
    mean((loss) => Math.min(1, Math.max(0, loss - 0.08) / 0.07)),
    2e-4,
  );
  expectNear(
    result.tranche_pd,
    mean((loss) => Number(loss > 0.08)),
    0.01,
  );
  expectNear(
    priceTranche(setup, { attach: 0, detach: 0.15 }).tranche_pd,
    1 - outcomes[0].probability,
    1e-9,
  );
});

test('unequal notionals give the same price in any row order', () => {
  const [forwards, backwards] = [unequal, (i) => unequal(29 - i)].map((loan) =>
    price({ pool: poolOf(30, loan) }, 0.03, 0.06),
  );
  expect(backwards).toEqual(forwards);
});

test("with Beta recoveries, one year's expected loss is the VaR engine's, on both lattices", () => {
  const expected = risk('B', 1, 0.03, 0.06, { loans: 50 }).expected_tranche_loss_1y;
  for (const pool of [poolOf(50), poolOf(50, (i) => ({ notional: 1 + 1e-7 * i }))]) {
    expectNear(
      price({ pool, maturity: 1, recovery_concentration: 20 }, 0.03, 0.06).tranche_el,
      expected,
      1e-3,
    );
  }
});

test('a large finite pool nears the large-pool limit', () => {
  const { fair_spread_bp, large_pool_spread_bp } = price(
    { ...HULL_WHITE, loans: 2000 },
    0.03,
    0.06,
  );
  expectNear(fair_spread_bp, large_pool_spread_bp, 0.003);
});

test("buyer's and seller's values are opposite, and the upfront makes up the difference", () => {
  const result = price({ ...HULL_WHITE, coupon: 0.01, notional: 100 }, 0.03, 0.06);
  expect(result.buyer_value).toBe(-result.seller_value);
  expectNear(result.upfront, (0.047412 - 0.01) * result.risky_annuity, 1e-4);
  expectNear(result.buyer_value, 100 * (result.protection_leg - result.premium_leg), 1e-12);
});

test('a zero annuity gives a message, and still an upfront', () => {
  const options = { pool: poolOf(5, () => ({ credit: 'defaulted' })), loss_timing: 'end' };
  expect(price(options, 0, 0.1)).toMatchObject({
    fair_spread_bp: null,
    upfront: null,
    warnings: [expect.stringMatching('no fair spread')],
  });
  expectWithin(price({ ...options, coupon: 0.05 }, 0, 0.1).upfront, 1, 1e-9);
  expect(() => trancheGreeks(setupOf(options), MEZZANINE)).toThrow('no fair spread');
});

test('a flat zero curve is the flat rate', () => {
  const { rate, ...options } = HULL_WHITE;
  expectNear(
    price({ ...options, zero_curve: `1Y=${rate}, 3Y=${rate}` }, 0.03, 0.06).fair_spread_bp,
    474.12,
    1e-5,
  );
});

describe('bootstrapping', () => {
  const options = { loans: 1, recovery: 0.6, rate: 0.03 };
  test('recovery 60% with spreads of 1,200 to 2,800 bp reprices every quote', () => {
    const quotes = { 1: 2800, 2: 2300, 3: 2000, 5: 1650, 7: 1450, 10: 1350 };
    for (const curve of [quotes, { 1: 1200, 2: 1900, 3: 2300 }, { 0.5: 1200, 1: 2000, 2: 2800 }]) {
      const cds = Object.entries(curve)
        .map(([tenor, spread]) => `${tenor}Y=${spread}`)
        .join(', ');
      for (const [maturity, spread] of Object.entries(curve)) {
        // The 0–40% tranche of one loan is its CDS on 40% of the notional.
        expectNear(0.4 * price({ ...options, cds, maturity }, 0, 0.4).fair_spread_bp, spread, 1e-7);
      }
    }
  });

  test('an impossible curve is refused, by its tenor', () => {
    expect(() => setupOf({ ...options, cds: '1Y=2800, 5Y=300' })).toThrow(
      /5Y CDS spread of 300 bp.*negative hazard/,
    );
    expect(() => setupOf({ ...options, cds: '5Y=100, 6Y=5000' })).toThrow(/6Y.*certain default/);
  });
});

test.each([{}, { sector_correlation: 0.35 }, { base_correlation: '3%=0.2, 6%=0.25' }])(
  "each name's sensitivities are those of repricing: %j",
  (extra) => {
    const pool = poolOf(7, (i) => ({ ...unequal(i), sector: i < 6 ? `${i % 3}` : null }));
    const setup = setupOf({ pool, maturity: 2, frequency: 1, coupon: 0.05, ...extra });
    const greeks = trancheGreeks(setup, MEZZANINE);
    setup.pool.kinds.forEach((kind, k) => {
      const kinds = setup.pool.kinds.with(k, {
        ...kind,
        hazard: shifted(kind.hazard, 0.0001 / (1 - kind.recovery)),
      });
      const gain =
        priceTranche({ ...setup, pool: { ...setup.pool, kinds } }, MEZZANINE).seller_value -
        priceTranche(setup, MEZZANINE).seller_value;
      expectNear(greeks.names.find(({ share }) => share === kind.share).cs01, gain, 1e-5);
    });
    expectNear(greeks.names[0].jump_to_default, greeks.jump_to_default, 1e-6);
  },
);

test('a loan already in default cannot jump', () => {
  const pool = poolOf(2, (i) => ({ credit: i ? 'B' : 'defaulted' }));
  const setup = setupOf({ pool, coupon: 0.05, rate: 0.05 });
  const { names, jump_to_default } = trancheGreeks(setup, { attach: 0, detach: 0.4 }, 2);
  expect(names[1]).toMatchObject({ cs01: 0, jump_to_default: 0 });
  expectNear(jump_to_default, names[0].jump_to_default, 1e-9);
});

describe('ratings', () => {
  test('a pool that cannot default meets a limit of zero', () => {
    const { implied_rating, ratings } = ratingMeasures(setupOf({ hazard: 0 }).pool, 0.01, 1);
    expect([implied_rating, ratings[0].slr]).toEqual(['AAA', 0]);
  });

  test("a rated pool's PD is shown on the scale that rates its tranche", () => {
    const warningsOf = (options) => ratingMeasures(setupOf(options).pool, 0.12, 5).warnings;
    // 1 − (1 − 0.55%)^5, where the curves give BB 10.4%.
    expect(warningsOf({ pool: { kind: 'rating', rating: 'BB' } })).toEqual([
      expect.stringMatching('2.72% by maturity, which the default curves rate BBB-'),
    ]);
    expect(warningsOf({ cumulative_pd: 0.104 })).toEqual([]);
  });
});

describe('calibration', () => {
  const { correlation, ...market } = HULL_WHITE;
  const setup = setupOf(market);

  test('base correlations reprice their own quotes', () => {
    const quotes = slicesAt(0, 0.03, 0.06, 0.1).map(([attach, detach], k) => ({
      attach,
      detach,
      spread: [0.05, 0.03, 0.012][k],
      upfront: k ? 0 : 0.4,
    }));
    const base_correlation = baseCorrelations(setup, quotes)
      .map((point) => `${point.detach}=${point.correlation}`)
      .join('; ');
    for (const { attach, detach, spread, upfront } of quotes) {
      expectWithin(
        price({ ...market, base_correlation, coupon: spread }, attach, detach).upfront,
        upfront,
        1e-7,
      );
    }
  });

  test('a mezzanine has two compound correlations, even close together, or none', () => {
    const rootsAt = (spread) => compoundCorrelations(setup, { ...MEZZANINE, spread, upfront: 0 });
    expect(rootsAt(0.047412)).toEqual([expect.any(Number), expect.closeTo(correlation, 3)]);
    const peak = Math.max(
      ...[0.2, 0.21, 0.22, 0.23].map(
        (each) => price({ ...market, correlation: each }, 0.03, 0.06).fair_spread_bp,
      ),
    );
    expect(rootsAt(peak / 10_000 - 1e-6)).toHaveLength(2);
    expect(rootsAt(0.06)).toEqual([]);
  });

  test('gaps, unattainable quotes, extrapolation and arbitrage are named', () => {
    const notes = (quote) => baseCorrelations(setup, [{ spread: 0.9, upfront: 0, ...quote }])[0];
    expect(notes(MEZZANINE)).toMatchObject({
      correlation: null,
      notes: [expect.stringMatching('every tranche below')],
    });
    expect(notes({ attach: 0, detach: 0.03 }).notes[0]).toMatch('too wide');
    const { warnings } = price({ ...market, base_correlation: '3%=0.05, 3.5%=0.9' }, 0.03, 0.04);
    expect(warnings).toEqual([
      expect.stringMatching('4% is extrapolated'),
      expect.stringMatching('Arbitrage.*below zero'),
    ]);
  });
});
