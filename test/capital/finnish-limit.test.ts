import { parse } from 'yaml';
import { SHIPPED_CONSTANTS } from '../../src/capital/constants';
import { finnishView } from '../../src/capital/finnish-view';
import { parseFundInputs } from '../../src/capital/input/fund-inputs';
import { expectWithin } from '../support/engine';

const NOTHING_ELSE = { special_classes: 'none', concentration_addon: 0 };
const view = (tranches, inputs) =>
  finnishView(tranches, parseFundInputs({ ...NOTHING_ELSE, ...inputs }), SHIPPED_CONSTANTS.finnish);
const bond = (spread, more = {}) => ({
  exposure: 100,
  debtPortion: 0,
  issuer: null,
  collateral: 0,
  places: [{ riskClass: 6, duration: 0.25 }, spread],
  ...more,
});
const BBB = { riskClass: 9, duration: 5 };

test("a sole BBB holding's classes", () => {
  const [rate, spread] = view([bond(BBB)], {}).classes;
  expectWithin(rate.expected_return, 2.740551, 1e-6);
  expectWithin(rate.risk, -2.240551, 1e-6);
  expectWithin(spread.expected_return, 1, 1e-6);
  expectWithin(spread.risk, 11.5, 1e-6);
});

test.each([
  [BBB, 0, 8.769445, 8.769445],
  [BBB, 1, 9.259449, 9.259449],
  [{ ...BBB, stress: 0.2, expectedReturn: 0.02 }, 0, 17.26513, 17.26513],
  [{ riskClass: 8, duration: 2 }, 0, -0.19917, 5],
])('the limit of %j at correlation %d', (spread, rho, beforeFloor, limit) => {
  const result = view([bond(spread)], { correlations: { '9/6': rho, '6/8': rho } });
  expectWithin(result.limit_before_floor, beforeFloor, 1e-6);
  expectWithin(result.limit, limit, 1e-6);
});

test('leverage, a short position and equities over 65%', () => {
  const other_investments = {
    long: { classes: 1, exposure: 120, debt_portion: 0.5 },
    short: { classes: 1, exposure: -20 },
  };
  // μ = 120·(0.08 + 0.5·0.047) − 20·0.08; V = 120·2.5·0.32 − 20·0.32; B = 20; K = 35.
  const [mu, v] = [10.82, 89.6];
  expectWithin(
    view([], { other_investments }).limit,
    -mu + Math.hypot(v + mu, 0.08 * 20) + 35,
    1e-9,
  );
});

test.each([
  ['investments', 'whole-excess', 100, 0.15 * 50],
  ['investments', 'whole-excess', 200, 150],
  ['investments', 'part-above', 200, 0.15 * 100 + 50],
  ['limit', 'whole-excess', 100, 50],
  ['limit', 'part-above', 100, 0.15 * 7.5 + 42.5],
])(
  'a breach judged by %s and charged on the %s, at %d of 1,000',
  (large_breach_of, full_charge_on, exposure, charge) => {
    const holdings = [
      bond(BBB, { exposure: exposure + 10, collateral: 10, issuer: 'x' }),
      bond(BBB, { exposure: 990 - exposure }),
    ];
    expectWithin(
      view(holdings, { correlations: { '6/9': 0 }, large_breach_of, full_charge_on }).concentration,
      charge,
      1e-9,
    );
  },
);

test('nothing that has no source is assumed', () => {
  const result = finnishView(
    [bond(BBB, { issuer: 'x' })],
    parseFundInputs({}),
    SHIPPED_CONSTANTS.finnish,
  );
  expect(result.limit).toBeNull();
  expect(result.missing.join()).toMatch(
    /6\/9.*special_classes.*concentration_addon.*large_breach_of/,
  );
});

test.each([
  [{ correlations: { '6/9': 2 } }, /"6\/9".*out of range/],
  [{ correlations: { '6/9': 0, '9/6': 1 } }, /twice/],
  [
    { other_investments: { bonds: { classes: [6, 7], exposure: 1 } } },
    /"bonds".*rate_duration is blank/,
  ],
  [{ other_investments: { own: { classes: 18, exposure: 1 } } }, /stress is blank/],
  [{ other_investments: { Equities: null } }, /"Equities": it must hold/],
  [{ special_classes: { insurance: null } }, /"insurance": it must hold/],
  [{ other_investments: { a: { classes: [], exposure: 1 } } }, /classes is empty/],
  [{ other_investments: { a: { classes: 1, exposure: 1, spread_duration: 3 } } }, /7 to 10/],
  [{ other_investments: { a: { classes: 1, exposure: 1, rate_duration: 3 } } }, /for class 6/],
  [{ corelations: null }, /"corelations". Use format_version/],
])('%j is refused', (inputs, message) => {
  expect(() => parseFundInputs(inputs)).toThrow(message);
});

test.each([
  'other_investments: { a: { classes: 1, exposure: 1,500,000 } }',
  'other_investments: { a: { classes: 6, exposure: 9, rate_duration: 5,5 } }',
  'correlations: { 6/9: 0,25 }',
])('a comma that YAML takes for a separator is refused: %s', (text) => {
  expect(() => parseFundInputs(parse(text))).toThrow(/a comma splits a number/);
});
