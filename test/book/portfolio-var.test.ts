import { portfolioVar } from '../../src/book/portfolio-var';
import { byClass, expectWithin, request, risk } from '../support/engine';
import { poolOf } from '../support/pools';

const position = (notional, deal, ...args) => ({ notional, deal, request: request(...args) });
const sum = (values) => values.reduce((total, value) => total + value);

test.each([
  ['B', 5.5, 0.14, 0.18, {}],
  ['B', 0.5, 0.01, 0.05, { model: 'correlated' }],
  ['CCC', 9, 0, 0.1, { model: 'correlated' }],
  ['CCC', 5.5, 0, 0.1, {}],
  ['AA', 5, 0.5, 1, { coupon: 0.5 }],
  ['B', 3, 0.05, 0.15, { pool: poolOf(20), paths: 400 }],
  ['B', 7, 0.12, 0.18, { model: 'market', coupon: 0.04, price: 0.9, excess_spread: 0.006 }],
  ['B', 0.5, 0, 0.05, { model: 'market' }],
  ['B', 3, 0.05, 0.15, { model: 'market', pool: poolOf(20), paths: 400 }],
  ['CCC', 5.5, 0, 0.1, { price: 0.2 }],
])("a portfolio of one holding gives that holding's VaR: %s %d %d %d", (...args) => {
  const result = portfolioVar([position(1e6, null, ...args)]);
  expectWithin(result.portfolio_var, 1e6 * risk(...args).final_var_97_1y, 0.01);
  expectWithin(result.sum_of_vars, result.portfolio_var, 0.01);
});

test('a worthless second holding changes nothing, though the deals are then sampled', () => {
  const tranche = ['B', 5.5, 0.14, 0.18, { model: 'correlated' }];
  const result = portfolioVar([
    position(1, null, ...tranche),
    position(0, null, 'BB', 0.7, 0, 0.1),
  ]);
  expectWithin(result.portfolio_var, 0.377198, 3.5 * result.standard_error + 1e-4);
  expect(result.standard_error).toBeLessThan(0.002);
});

test("a deal's tranches add up to its pool; separate deals diversify", () => {
  const terms = { coupon: 0, repricing: false, spread_volatility: byClass(0), loans: 30 };
  const slices = (deal) => [
    position(0.05, deal, 'B', 3, 0, 0.05, terms),
    position(0.95, deal, 'B', 3, 0.05, 1, terms),
  ];
  const poolVar = risk('B', 3, 0, 1, terms).loss_var_97_1y;
  expectWithin(portfolioVar(slices('one')).portfolio_var, poolVar, 2e-4);
  expect(portfolioVar(slices(null)).portfolio_var).toBeLessThan(poolVar - 0.003);
});

test('two deals of 50 loans are one pool of 100', () => {
  const terms = { coupon: 0, repricing: false, spread_volatility: byClass(0) };
  const half = position(0.5, null, 'B', 1, 0, 1, { ...terms, loans: 50 });
  const result = portfolioVar([half, half]);
  expectWithin(
    result.portfolio_var,
    risk('B', 1, 0, 1, { loans: 100 }).loss_var_97_1y,
    3.5 * result.standard_error,
  );
});

test('spread shocks are tied, so pure spread risks add', () => {
  const result = portfolioVar([
    position(100, null, 'AAA', 2, 0.5, 1),
    position(50, null, 'AAA', 7, 0.2, 1),
  ]);
  expectWithin(result.portfolio_var, 1.880794 * 0.0051 * 550, 1e-4);
  expectWithin(result.contributions[0], 1.880794 * 0.0051 * 200, 1e-4);
});

test('contributions sum to the total, in any order', () => {
  const positions = [
    position(5, 'x', 'B', 5, 0.05, 0.1),
    position(9, 'x', 'B', 5, 0.3, 1),
    position(2, null, 'CCC', 3, 0, 0.1),
    position(7, null, 'BB', 4, 0, 0.04),
  ];
  const [result, reversed] = [positions, positions.toReversed()].map((each) => portfolioVar(each));
  expectWithin(sum(result.contributions), result.portfolio_var, 1e-12);
  expectWithin(reversed.contributions[3], result.contributions[0], 1e-6);
  expect(result.portfolio_var).toBeLessThan(result.sum_of_vars);
});

test('one deal cannot have two pools', () => {
  expect(() =>
    portfolioVar([position(1, 'x', 'B', 5, 0, 0.1), position(1, 'x', 'BB', 5, 0.1, 1)]),
  ).toThrow(/different pools/);
});

describe('in the market model', () => {
  const model = 'market';

  test.each([
    ['a mezzanine note', ['B', 5.5, 0.14, 0.18, { model }]],
    ['equity that matures within the year', ['B', 0.8, 0, 0.08, { model }]],
    ['a note on a tape', ['B', 4, 0.05, 0.15, { model, pool: poolOf(30), paths: 512 }]],
    [
      'a note whose market is its defaults',
      ['B', 4, 0.05, 0.15, { model, premium_correlation: 1 }],
    ],
    ["another model's note, beside one in this", ['B', 5.5, 0.14, 0.18, { model: 'correlated' }]],
  ])('sampling the deals leaves %s its own VaR and shortfall', (_, args) => {
    const result = portfolioVar([
      position(1, null, ...args),
      position(0, null, 'BB', 3, 0, 0.1, { ...args[4], model, pool: undefined }),
    ]);
    const alone = risk(...args);
    expectWithin(result.portfolio_var, alone.final_var_97_1y, 3 * result.standard_error + 5e-4);
    expectWithin(result.expected_shortfall, alone.expected_shortfall_97_1y, 0.005);
    expect(result.standard_error).toBeLessThan(0.02 * result.portfolio_var);
  });

  test('all deals share the market, so senior notes do not diversify', () => {
    const result = portfolioVar([
      position(100, null, 'B', 3, 0.6, 1, { model }),
      position(50, null, 'BB', 7, 0.6, 1, { model }),
    ]);
    expectWithin(result.portfolio_var / result.sum_of_vars, 1, 0.001);
    expectWithin(result.contributions[0], 100 * result.standalone[0].final_var_97_1y, 0.01);
  });

  test('like notes in separate deals contribute alike, and less than alone', () => {
    const equity = position(1, null, 'B', 6, 0, 0.08, { model, price: 0.6 });
    const result = portfolioVar([equity, equity, equity, equity]);
    const { contributions, standalone } = result;
    expect(Math.max(...contributions) - Math.min(...contributions)).toBeLessThan(
      0.02 * contributions[0],
    );
    expect(Math.max(...contributions)).toBeLessThan(standalone[0].final_var_97_1y);
    expect(result.sum_of_vars - result.portfolio_var).toBeGreaterThan(4 * result.standard_error);
  });
});
