import fc from 'fast-check';
import { betaStrataMeans } from '../../src/maths/beta';
import { blurredLowerTail } from '../../src/maths/blurred-tail';
import { CappedMeans } from '../../src/maths/capped-means';
import { Counts } from '../../src/maths/counts';
import { betaSums } from '../../src/maths/independent-sums';
import { normalCdf } from '../../src/maths/normal';
import { solveIncreasing } from '../../src/maths/roots';
import { cubicStencil } from '../../src/maths/stencil';
import { expectWithin } from '../support/engine';

const UNIFORM = { mean: 0.5, concentration: 2 };

function binomial(trials, probability) {
  const counts = new Counts(2000);
  counts.setBinomial(trials, probability);
  return counts;
}

test('the binomial has its textbook terms and mean, even where they underflow', () => {
  expectWithin(binomial(10, 0.3).mass[3], 120 * 0.3 ** 3 * 0.7 ** 7, 1e-15);
  expectWithin(new CappedMeans(2000).set(binomial(2000, 0.9)).at(2000), 1800, 1e-9);
});

test('binomials add, and lose a trial, as they should', () => {
  const sum = new Counts(2000);
  sum.setSum(binomial(30, 0.2), binomial(11, 0.2), 2000);
  sum.dropTrial(41);
  for (const count of [0, 8, 20])
    expectWithin(sum.mass[count], binomial(40, 0.2).mass[count], 1e-14);
});

test('a sum piles what is past the top on the top', () => {
  const sum = new Counts(2);
  sum.setSum(binomial(2, 0.5), binomial(2, 0.5), 2);
  expect([...sum.mass]).toEqual([1 / 16, 4 / 16, 11 / 16]);
});

test('sums of uniforms follow Irwin and Hall', () => {
  const three = betaSums(UNIFORM).of(3);
  expectWithin(three.cdf(0.9), 0.9 ** 3 / 6, 2e-5);
  expectWithin(three.cappedMean(0.9), 0.9 - 0.9 ** 4 / 24, 2e-5);
  expectWithin(three.partialMean(1 / 6), 1 / 8, 2e-5);
});

test.each([
  [0.02, 1],
  [0.5, 20],
  [0.97, 3],
  [0.4, 10_000],
])('sums of Beta(%d, %d) keep their mean', (mean, concentration) => {
  const sums = betaSums({ mean, concentration });
  for (const count of [1, 2, 17, 200, 2000]) {
    expectWithin(sums.of(count).partialMean(1) / count, mean, 1e-7);
  }
});

test('the strata of a uniform are its midpoints', () => {
  betaStrataMeans(UNIFORM, 5).forEach((mean, k) => expectWithin(mean, 0.1 + 0.2 * k, 1e-12));
});

test('the blurred quantile solves the full sum, at any blur', () => {
  const values = fc.array(fc.integer({ min: -2000, max: 500 }), { minLength: 1, maxLength: 80 });
  fc.assert(
    fc.property(values, fc.constantFrom(1e-5, 0.01, 0.3), (list, blur) => {
      const points = Float64Array.from(list, (value) => value / 1000);
      const weights = points.map(() => 1 / points.length);
      const { quantile } = blurredLowerTail(points, weights, blur, 0.03);
      const cdf = (r) =>
        points.reduce((sum, m, j) => sum + weights[j] * normalCdf((r - m) / blur), 0);
      expectWithin(cdf(quantile), 0.03, 2e-6);
    }),
    { seed: 1 },
  );
});

test('with no blur it is the weighted quantile', () => {
  const tail = blurredLowerTail(
    Float64Array.of(5, -3, -1),
    Float64Array.of(0.9, 0.02, 0.08),
    0,
    0.03,
  );
  expectWithin(tail.quantile, -1, 1e-8);
  expectWithin(tail.mean, (-3 * 0.02 - 0.01) / 0.03, 1e-8);
});

test('roots are found on smooth functions and at jumps', () => {
  expectWithin(
    solveIncreasing((x) => x ** 3 - 2, 0, 9, 1e-12),
    Math.cbrt(2),
    1e-12,
  );
  expectWithin(
    solveIncreasing((x) => (x >= 0.3 ? 1 : -1e-9), 0, 1, 1e-12),
    0.3,
    1e-12,
  );
});

test('a stencil is exact for cubics, and sees no error in quadratics', () => {
  const axis = [0, 0.5, 2, 2.5, 4, 7];
  for (const x of [0.1, 2, 2.2, 6.9]) {
    const { nodes, weights, errorWeights } = cubicStencil(axis, x);
    const apply = (w, power) => nodes.reduce((sum, node, k) => sum + w[k] * axis[node] ** power, 0);
    expectWithin(apply(weights, 3), x ** 3, 1e-11);
    expectWithin(apply(errorWeights, 2), 0, 1e-11);
    expect(apply(errorWeights, 3) === 0).toBe(x === 2);
  }
});
