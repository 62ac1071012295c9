import { DEFAULT_ASSUMPTIONS as DEFAULTS } from '../../src/credit/assumptions';
import { assetCorrelation } from '../../src/credit/correlation';
import { PRESETS } from '../../src/credit/presets';
import { qualityOfPd, qualityOfRating, RATINGS } from '../../src/credit/ratings';
import { expectWithin } from '../support/engine';

test.each([
  ['AAA', 0, 51],
  ['AA+', 0.0001, 61.5],
  ['BBB', 0.0013, 103],
  ['BB-', 0.0055 ** (2 / 3) * 0.0287 ** (1 / 3), 117 - 7 / 3],
  ['CCC+', 0.0287 ** (1 / 3) * 0.2612 ** (2 / 3), 475 - 365 / 3],
  ['CCC-', 0.2612, 475],
])('%s lies on the curve between classes', (rating, pd, bp) => {
  const quality = qualityOfRating(rating, DEFAULTS);
  expectWithin(quality.pd, pd, 1e-15);
  expectWithin(quality.spreadVolatility, bp / 1e4, 1e-15);
});

test("a notch's PD finds that notch's σ", () => {
  for (const rating of RATINGS) {
    const { pd, spreadVolatility } = qualityOfRating(rating, DEFAULTS);
    expectWithin(qualityOfPd(pd, DEFAULTS).spreadVolatility, spreadVolatility, 1e-12);
  }
});

test('a PD past CCC, or shared by two classes, takes the worse σ', () => {
  expect(qualityOfPd(0.6, DEFAULTS).spreadVolatility).toBe(0.0475);
  expect(qualityOfPd(0.0038, PRESETS['crisis-2008'].assumptions).spreadVolatility).toBe(0.0097);
});

test.each([
  ['basel-corporate', 0.01, null, 0.192784],
  ['basel-corporate', 0.01, 2, 0.152784],
  ['basel-corporate', 0.01, 27.5, 0.172784],
  ['basel-corporate', 0.01, 80, 0.192784],
  ['basel-retail', 0, null, 0.16],
  ['basel-retail', 0.01, null, 0.121609],
  ['basel-mortgage', 0.01, null, 0.15],
  ['basel-revolving', 0.01, null, 0.04],
])('%s at PD %d and sales %p', (rule, pd, sales, expected) => {
  expectWithin(assetCorrelation(rule, pd, sales), expected, 1e-6);
});
