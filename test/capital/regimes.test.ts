import shipped from '../../assets/capital-constants.json';
import { irbCapital } from '../../src/capital/basel2';
import { expiryWarning, parseConstants, SHIPPED_CONSTANTS } from '../../src/capital/constants';
import { capitalCharges } from '../../src/capital/regimes';
import { assetCorrelation } from '../../src/credit/correlation';
import { parseTerms } from '../../src/capital/input/regulatory-terms';
import { expectWithin, request } from '../support/engine';

function charges(attach, detach, terms, maturity = 6, rating = 'B', changes = {}) {
  const parsed = parseTerms(new Map(Object.entries(terms)));
  return capitalCharges(
    request(rating, maturity, attach, detach, changes),
    parsed,
    SHIPPED_CONSTANTS,
  );
}
const weight = ({ charge }) => charge * 1250;

describe('Basel III', () => {
  test.each([
    [0.05, 0.15, 1122.8],
    [0.15, 0.25, 488.44],
    [0.3, 1, 25.12],
    [0, 0.1, 1250],
    [0.9, 1, 15],
  ])('SEC-SA %d–%d', (attach, detach, expected) => {
    expectWithin(
      weight(charges(attach, detach, { k_sa: '8%', delinquent: '5%' })['sec-sa']),
      expected,
      0.005,
    );
  });

  const IRBA = { k_irb: 0.08, effective_loans: 100, pool_lgd: 0.45 };

  test('SEC-IRBA', () => {
    expectWithin(weight(charges(0.1, 0.15, IRBA)['sec-irba']), 474.73, 0.005);
  });

  test.each([
    [{ tranche_rating: 'BBB' }, 0.1, 0.15, 3.5, 251.75],
    [{ tranche_rating: 'Aaa (sf)', sts: 'yes' }, 0.3, 1, 1, 10],
    [{ tranche_rating: 'AA', senior: 'no' }, 0.3, 1, 1, 25],
    [{ tranche_rating: 'CC' }, 0.3, 1, 1, 1250],
  ])('SEC-ERBA %j', (terms, attach, detach, maturity, expected) => {
    expectWithin(weight(charges(attach, detach, terms, maturity)['sec-erba']), expected, 1e-9);
  });

  test.each([
    [{ ...IRBA, tranche_rating: 'A', k_sa: 0.08 }, 'sec-irba'],
    [{ tranche_rating: 'A', k_sa: 0.08 }, 'sec-erba'],
    [{ tranche_rating: 'NR', k_sa: 0.08 }, 'sec-sa'],
    [{ ...IRBA, tranche_rating: 'A', k_sa: 0.08, resecuritisation: true }, 'sec-sa'],
  ])('the hierarchy for %j picks %s', (terms, approach) => {
    const all = charges(0.1, 0.15, terms);
    expect(all.basel3).toEqual(all[approach]);
    expect(all.basel3.charge).not.toBeNull();
  });

  test("an approved K_IRB beside the model's own LGD or N is marked", () => {
    expect(charges(0.1, 0.15, IRBA).basel3.unverified).toEqual([]);
    expect(charges(0.1, 0.15, { k_irb: 0.08 }).basel3.unverified.join()).toMatch(/pool-lgd/);
  });

  test('unrated with no K is 1250%; a rating merely left out is asked for', () => {
    expect(charges(0.1, 0.15, { tranche_rating: 'NR' }).basel3.charge).toBe(1);
    expect(charges(0.1, 0.15, { k_sa: 0.08 }).basel3.reason).toMatch(/needs tranche-rating/);
  });
});

test.each([
  [{ tranche_rating: 'AA', sts: 'yes', senior: 'yes' }, 7, 0.074, false],
  [{ tranche_rating: 'AAA' }, 5, 0.625, true],
  [{ tranche_rating: 'AAA' }, 0.5, 0.125, true],
  [{ tranche_rating: 'BBB-', sts: 'yes' }, 5, 0.395, false],
  [{ tranche_rating: 'BBB+', sts: 'yes' }, 6, 0.442, true],
  [{ tranche_rating: 'BB' }, 5, 1, true],
  [{ tranche_rating: 'NR' }, 5, 1, true],
])('Solvency II %j at duration %d', (terms, duration, expected, unverified) => {
  const { solvency2 } = charges(0.1, 0.2, terms, 9, 'B', { spread_duration: duration });
  expectWithin(solvency2.charge, expected, 1e-12);
  expect(solvency2.unverified.length > 0).toBe(unverified);
});

describe('Basel II', () => {
  test('the corporate risk weight', () => {
    const rho = assetCorrelation('basel-corporate', 0.01, null);
    expectWithin(1250 * irbCapital(0.01, 0.45, rho, 2.5), 92.32, 0.005);
    expectWithin(
      weight(charges(0, 1, {}, 5, 0.01, { recovery: 0.55 })['basel2-irb']),
      92.32,
      0.005,
    );
  });

  test.each([
    [0.04, 6.05, 59.05, 6.5, 81.27, 10.07],
    [0.04, 1.76, 64.63, 3.03, 37.83, 4.16],
    [0.04, 27.7, 80.75, 18.87, 235.89, 41.24],
    [0.15, 0.53, 11.57, 0.75, 9.4, 0.81],
    [0.15, 15.08, 12.79, 5.37, 67.1, 7.3],
  ])("the Handbook's retail row R %d, PD %d", (rho, pd, lgd, k, riskWeight, kIrb) => {
    const ours = 100 * irbCapital(pd / 100, lgd / 100, rho, null);
    expectWithin(ours, k, 0.03);
    expectWithin(12.5 * ours, riskWeight, 0.03);
    expectWithin(ours + (pd * lgd) / 100, kIrb, 0.03);
  });

  test("the Handbook's card deal under the ratings-based approach", () => {
    const rba = (tranche_rating, attach, detach, more = {}) =>
      weight(charges(attach, detach, { tranche_rating, ...more })['basel2-rba']);
    const notes =
      0.88 * rba('AAA', 0.12, 1) + 0.06 * rba('A', 0.06, 0.12) + 0.06 * rba('BBB', 0, 0.06);
    expectWithin(0.93 * notes + 0.07 * 89.54, 17.3, 0.05);
    expect([rba('AAA', 0.1, 1, { effective_loans: 5 }), rba('B+', 0.1, 1)]).toEqual([20, 1250]);
  });

  test.each([
    [10, 90, 10.07, 0.785],
    [10, 90, 13.67, 4.95],
    [10, 90, 11.1, 1.98],
    [10, 90, 14.69, 6.12],
    [18.5, 18, 29.1, 66.12],
    [18.5, 18, 31.54, 79.92],
    [36.5, 22, 38.62, 16.835],
    [36.5, 22, 41.24, 29.07],
  ])('the Supervisory Formula, L %d, T %d, K %d', (attach, thickness, k, expected) => {
    const terms = { k_irb: `${k}%`, effective_loans: 1e9, pool_lgd: 0.8 };
    expectWithin(
      100 * charges(attach / 100, (attach + thickness) / 100, terms)['basel2-sf'].charge,
      expected,
      0.005,
    );
  });

  test('the same for a finite pool, marked unverified', () => {
    const result = charges(0.1, 0.15, { k_irb: 0.08, pool_lgd: 0.45, effective_loans: 100 })[
      'basel2-sf'
    ];
    expectWithin(100 * result.charge, 5.0476, 5e-5);
    expect(result.unverified).toHaveLength(1);
  });
});

test.each([
  ['AAA', 0.5],
  [0.99, 0],
  ['B', 1],
])('no charge is NaN on a %s pool with recovery %d', (rating, recovery) => {
  const all = charges(0.2, 0.9, { tranche_rating: 'B', k_sa: 0 }, 3, rating, {
    recovery,
    loans: 1,
  });
  expect(Object.values(all).filter(({ charge }) => Number.isNaN(charge))).toEqual([]);
});

test('a table warns once its validity has ended', () => {
  expect(expiryWarning(SHIPPED_CONSTANTS, 'solvency2', '2027-01-29')).toBeNull();
  expect(expiryWarning(SHIPPED_CONSTANTS, 'solvency2', '2027-01-30')).toMatch(/until 2027-01-29/);
});

test.each([
  [{ format_version: 2 }, /format_version/],
  [{ finnish: { ...shipped.finnish, tau: '3' } }, /finnish\.tau must be a number/],
  [{ finnish: { ...shipped.finnish, tao: 3 } }, /finnish\.tao is unknown/],
  [{ finnish: { ...shipped.finnish, stress: [1] } }, /17 numbers/],
  [{ finnish: { ...shipped.finnish, floor: 5 } }, /finnish\.floor must be a fraction/],
  [{ basel3: { ...shipped.basel3, irba_least_p: -0.3 } }, /0 or more/],
  [
    { solvency2: { ...shipped.solvency2, sts_senior: shipped.solvency2.sts_senior.slice(1) } },
    /band from year 0/,
  ],
])('edited constants are checked: %#', (edit, message) => {
  expect(() => parseConstants({ ...shipped, ...edit })).toThrow(message);
});
