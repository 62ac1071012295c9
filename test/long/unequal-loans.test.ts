import { DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { poolAssumptions } from '../../src/credit/assumptions-in-force';
import { MODELS } from '../../src/credit/models';
import { exposuresOf } from '../../src/credit/exposures';
import { trancheLoss } from '../../src/credit/tranche';
import { poolLosses } from '../../src/risk/pool-losses';
import { drawPaths } from '../../src/risk/unequal-loans/paths';
import { sampleWeights } from '../../src/risk/unequal-loans/sample-design';
import { expectWithin, risk } from '../support/engine';
import { poolOf } from '../support/pools';

describe.each(MODELS)('%s', (model) => {
  test.each([
    ['B', 200, 5.5, 0.14, 0.18, {}],
    ['BBB', 100, 3, 0, 0.02, {}],
    ['BB', 40, 1.3, 0.01, 0.015, { recovery_concentration: 3 }],
    ['CCC', 30, 4, 0.3, 0.4, { recovery_damping: true, rate: 0.03, coupon: 0.08 }],
    ['B', 8, 2.5, 0.05, 0.2, { persistence: 1, correlation: 0.5, recovery_concentration: 'fixed' }],
    ['B', 50, 0.6, 0, 1, { correlation: 0 }],
    ['AAA', 20, 5, 0, 0.1, {}],
  ])('a tape of equal %s loans agrees with the exact engine', (credit, loans, t, a, d, more) => {
    const exact = risk(credit, t, a, d, { model, loans, ...more });
    const sampled = risk(credit, t, a, d, {
      model,
      paths: 2048,
      pool: poolOf(loans, () => ({ credit })),
      ...more,
    });
    const allowing = (error) => 3.5 * error + 2e-4;
    expectWithin(sampled.final_var_97_1y, exact.final_var_97_1y, allowing(sampled.standard_error));
    expectWithin(
      sampled.loss_var_97_1y,
      exact.loss_var_97_1y,
      allowing(sampled.loss_var_standard_error),
    );
    expectWithin(
      sampled.fair_spread_bp,
      exact.fair_spread_bp,
      allowing(sampled.fair_spread_standard_error_bp),
    );
    expectWithin(sampled.expected_portfolio_loss_1y, exact.expected_portfolio_loss_1y, 1e-9);
  });

  test('one sector with no common factor is the one-factor model', () => {
    const pool = poolOf(40, () => ({ sector: 'All' }));
    // Recoveries and the market follow the common factor, and never a sector's.
    const unlinked = model === 'market' && {
      recovery_slope: 0,
      premium_correlation: 0,
      persistence: 0,
    };
    const sampled = risk('B', 3, 0.05, 0.15, {
      model,
      ...unlinked,
      pool,
      correlation: 0,
      sector_correlation: 0.2,
      paths: model === 'market' ? 4000 : 24_000,
    });
    const exact = risk('B', 3, 0.05, 0.15, { model, ...unlinked, correlation: 0.2, loans: 40 });
    expectWithin(sampled.final_var_97_1y, exact.final_var_97_1y, 3 * sampled.standard_error);
    expect(sampled.standard_error).toBeLessThan(0.01);
  });

  test('a defaulted loan is lost, less its recovery', () => {
    const pool = poolOf(10, (i) => ({ credit: i ? 'AAA' : 'defaulted', recovery: 0.4 }));
    const result = risk('B', 3, 0, 0.2, {
      model,
      pool,
      recovery_concentration: 'fixed',
      recovery_slope: 0,
    });
    expectWithin(result.loss_var_97_1y, 0.3, 1e-12);
    expectWithin(result.expected_portfolio_loss_1y, 0.06, 1e-12);
    expectWithin(result.conditional_remaining_el, 0, 1e-6);
  });
});

test('correlated keeps every PD and expects a zero return, on unequal loans in sectors', () => {
  const terms = (i) => ({
    notional: 1 + i * i,
    credit: { pd: 0.01 * (1 + (i % 7)) },
    recovery: 0.3 + 0.1 * (i % 4),
    sector: i % 4 ? `${i % 4}` : null,
  });
  const changes = {
    model: 'correlated',
    pool: poolOf(16, terms),
    correlation: 'basel-corporate',
    sector_correlation: 0.4,
    paths: 4000,
  };
  const laterLoss = exposuresOf(changes.pool, DEFAULT_ASSUMPTIONS).reduce(
    (sum, { share, pd, recovery }) => sum + share * (1 - recovery) * (1 - pd - (1 - pd) ** 3),
    0,
  );
  const result = risk('B', 3, 0, 1, changes);
  expectWithin(result.conditional_remaining_el, laterLoss, 0.02 * laterLoss);
  expectWithin(result.expected_return_1y, 0, 1e-12);
});

test("an obligor's facilities default together, as one loan", () => {
  const split = poolOf(40, (i) => ({ obligor: `${i >> 1}`, notional: i % 2 ? 3 : 1 }));
  expect(split).toEqual(poolOf(20));
});

test('sectors reproduce the Handbook of Structured Finance, Tables 11.3 and 11.4', () => {
  const assumptions = {
    ...poolAssumptions(DEFAULT_ASSUMPTIONS),
    correlation: 0.047,
    sector_correlation: 0.1465,
    recovery: 1 - 1.67 / 2.323,
    recovery_concentration: 'fixed',
    confidence: 0.9,
  };
  const pool = poolOf(100, (i) => ({ credit: { pd: 0.02323 }, sector: `${i % 10}` }));
  const { paths, drawnLosses } = drawPaths(exposuresOf(pool, assumptions), assumptions, 1, 40_000);
  const { weights } = sampleWeights({ paths: 40_000, halves: 0 }, assumptions, drawnLosses);
  const mean = (of) =>
    100 * paths.reduce((sum, { poolLoss }, j) => sum + weights[j] * of(poolLoss), 0);
  expectWithin(
    mean((loss) => Number(loss > 0)),
    82.39,
    0.8,
  );
  expectWithin(
    mean((loss) => trancheLoss({ attach: 0, detach: 0.03 }, loss)),
    48.9,
    0.4,
  );
  expectWithin(
    mean((loss) => trancheLoss({ attach: 0.07, detach: 0.1 }, loss)),
    0.226,
    0.02,
  );
});

test('a lone risky loan carries the whole tail loss', () => {
  const pool = poolOf(4, (i) => ({ credit: i ? 'AAA' : { pd: 0.2 } }));
  const assumptions = {
    ...poolAssumptions(DEFAULT_ASSUMPTIONS),
    recovery_concentration: 'fixed',
    paths: 2000,
  };
  const { tail, histogram } = poolLosses(pool, assumptions, { attach: 0.1, detach: 0.2 });
  expectWithin(tail.trancheLoss, 0.25, 1e-9);
  expect(tail.poolLossByObligor.map((loss) => Number(loss.toFixed(9))).sort()).toEqual([
    0, 0, 0, 0.125,
  ]);
  expectWithin(histogram[0].probability, 0.8, 0.02);
});

test('more paths than memory holds are refused', () => {
  const pool = poolOf(500, () => ({ credit: 'CCC' }));
  expect(() => risk('B', 2, 0, 1, { pool, paths: 1e6 })).toThrow(/paths 1000000 .*at most/);
});
