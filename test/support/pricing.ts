import { ASSUMPTION_NAMES, DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import { parseOptions } from '../../src/input/options';
import { parsePricing } from '../../src/pricing/input/pricing';
import { priceTranche } from '../../src/pricing/price';

/** From options as typed. `pool` and `maturity` may be among them. */
export function setupOf({ pool = null, maturity = 5, ...options }) {
  const assumed = Object.entries(options).filter(([name]) => ASSUMPTION_NAMES.includes(name));
  const { assumptions } = parseOptions([['model', 'correlated'], ...assumed], DEFAULT_ASSUMPTIONS);
  return parsePricing({
    source: pool && { pool },
    maturity,
    typed: (name) => options[name],
    assumptions,
  });
}

export const price = (options, attach, detach) =>
  priceTranche(setupOf(options), { attach, detach });

export const HULL_WHITE = { loans: 100, hazard: 0.01, recovery: 0.4, rate: 0.05, correlation: 0.3 };
/** De Servigny and Jobst's. */
export const BASE_POOL = { loans: 100, cumulative_pd: 0.0691741, recovery: 0.4, correlation: 0.2 };

export const slicesAt = (...points) => points.slice(1).map((detach, k) => [points[k], detach]);

export function expectNear(actual, expected, relative, absolute = 0) {
  const tolerance = Math.max(absolute, relative * Math.abs(expected));
  expect(actual).toBeGreaterThanOrEqual(expected - tolerance);
  expect(actual).toBeLessThanOrEqual(expected + tolerance);
}
