import { usualSpread } from '../../../../src/risk/models/market/usual-spread';
import { request, risk } from '../../../support/engine';

test.each([
  ['B', 6, 0.37, 1],
  ['B', 7, 0.12, 0.18],
  ['B', 7, 0.18, 0.24],
  ['BB', 4, 0.08, 0.12],
])("is near the market model's own coupon for %s, %d years, %d to %d", (...tranche) => {
  const own = risk(...tranche, { model: 'market' }).coupon_bp / 10_000;
  expect(Math.abs(usualSpread(request(...tranche)) / own - 1)).toBeLessThan(0.15);
});
