/** Packham's (2020) example, independently recomputed. */
import { parseLhPlusPlus } from '../../src/pricing/input/lh-plus-plus';
import { lhPlusPlusFigures, optimalWeight } from '../../src/pricing/lh-plus-plus/analysis';
import { exceedance } from '../../src/pricing/lh-plus-plus/pool';
import { expectWithin } from '../support/engine';

const EXAMPLE = {
  maturity: 10,
  cumulative_pd: 0.199,
  correlation: 0.1758,
  recovery: 0.25,
  large_pd: 0.2421,
  large_correlation: 0.117,
  large_loans: 9,
  large_weight: 0.1061,
};
const ON = { bank_exposure: 0.01 };
const parse = (changes) => parseLhPlusPlus((name) => ({ ...EXAMPLE, ...changes })[name]);
const MEZZANINE = { attach: 0.1, detach: 0.2 };
const HIGH = { ...ON, large_loans: 5, correlation: Math.SQRT1_2, large_correlation: Math.SQRT1_2 };

test.each([
  ['loan_pv01_bp', {}, -8.72809, 1e-4],
  ['tranche_pd', { attach: 0.2 }, 0.263234, 1e-5],
  ['tranche_el', MEZZANINE, 0.449648, 1e-5],
  ['fair_spread_bp', MEZZANINE, 541.37, 0.05],
  ['fair_spread_bp', { ...MEZZANINE, rate: 0.02 }, 522.75, 0.05],
  ['optimal_attach', {}, 0.31136, 5e-5],
  ['optimal_attach', { criterion: 'hit-probability' }, 0.4355, 5e-5],
  ['granular_pd', ON, 0.199421, 2e-6],
  ['granular_correlation', ON, 0.178594, 2e-6],
  ['optimal_attach', ON, 0.31388, 5e-5],
  ['optimal_attach', { ...ON, large_loans: 5 }, 0.31502, 5e-5],
  ['tranche_pv01_bp', { ...ON, large_loans: 5 }, -0.1, 5e-4],
  ['fair_spread_bp', { ...ON, large_loans: 5 }, 5.2558, 5e-4],
  ['optimal_attach', HIGH, 0.67084, 5e-5],
  ['tranche_pv01_bp', HIGH, -0.0344, 5e-4],
])('%s with %j', (name, changes, expected, tolerance) => {
  const { deal, slice } = parse(changes);
  expectWithin(lhPlusPlusFigures(deal, slice)[name], expected, tolerance);
});

// By adaptive quadrature in SciPy, over the factor and then over time.
test.each([
  [0.01, 0.001, 398686.9985],
  [0.05, 0.01, 31536.197],
])('a first tranche that is gone early: correlation %s, 0 to %s', (correlation, detach, spread) => {
  const options = { maturity: 10, cumulative_pd: 0.2, recovery: 0, correlation, attach: 0, detach };
  const { deal, slice } = parseLhPlusPlus((name) => options[name]);
  expect(lhPlusPlusFigures(deal, slice)).toMatchObject({
    fair_spread_bp: expect.closeTo(spread, 1),
    loan_pv01_bp: null,
    delta: null,
  });
});

test('a loss that equals the attachment does not hit the tranche', () => {
  const { deal } = parse({ large_loans: 10, large_weight: 1, large_recovery: 0.7 });
  for (const level of [0.03, 0.06, 0.09, 0.12]) {
    expectWithin(exceedance(deal, level), exceedance(deal, level + 0.001), 1e-12);
  }
});

test.each([
  [{ large_loans: 1, large_weight: 1, large_recovery: 0 }, 'no senior tranche'],
  [{ maturity: 0.01, cumulative_pd: 0.9, large_pd: 0.01, bank_exposure: 0.2 }, 'breaks down'],
  [{ large_loans: 0, large_weight: undefined }, '--large-pd needs --large-loans'],
  [{ recovery: undefined }, 'recovery is missing'],
])('%j is refused', (changes, message) => {
  expect(() => lhPlusPlusFigures(parse(changes).deal, null)).toThrow(message);
});

test('the optimal weight, or that there is none', () => {
  const { deal } = parse({ large_loans: 5 });
  expectWithin(optimalWeight(deal, 0.35), 0.4138, 5e-4);
  expect(optimalWeight(deal, 0.1)).toBeNull();
});

test('without a granular pool or correlation, the loss is binomial', () => {
  const { deal } = parse({ large_loans: 2, large_weight: 1, large_correlation: 0 });
  expectWithin(exceedance(deal, 0.5), 0.2421 ** 2, 1e-10);
  expectWithin(exceedance(deal, 0), 1 - (1 - 0.2421) ** 2, 1e-10);
});

test('a weight without large loans is refused', () => {
  expect(() => parse({ large_loans: 0 })).toThrow('--large-weight needs --large-loans');
});
