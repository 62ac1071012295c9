import { returnDistribution } from '../../src/risk/return-distribution';
import { expectWithin, request } from '../support/engine';

test('the bins hold the distribution, with 3% of it below the VaR', () => {
  const { bins, quantile } = returnDistribution(
    request('B', 5.5, 0.14, 0.18, { model: 'correlated' }),
  );
  const total = (some) => some.reduce((sum, bin) => sum + bin.probability, 0);
  expectWithin(quantile, -0.377198, 0.001);
  expectWithin(total(bins), 0.998, 0.0002);
  expect(total(bins.filter(({ to }) => to <= quantile)) + 0.001).toBeLessThanOrEqual(0.03);
  expect(total(bins.filter(({ from }) => from <= quantile)) + 0.001).toBeGreaterThanOrEqual(0.03);
});

test('a tranche with no fair spread has none', () => {
  expect(returnDistribution(request('CCC', 5, 0.01, 0.04))).toBeNull();
});
