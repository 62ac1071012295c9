/** Everything that a price needs but the tranche's points, the same from flags and formulas. */
import { type Assumptions, optionName } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import type { Quantity } from '../../credit/quantity';
import { MIN_THICKNESS, POOL_SHARE } from '../../credit/tranche';
import type { PricingSetup } from '../price';
import type { BaseCorrelations } from '../tranche-losses';
import { parseMarket } from './conventions';
import { parseQuantity } from '../../input/numbers';
import { parsePoints } from './points';
import { SOLVED_FOR, type Typed } from './pricing-options';
import { parsePricingPool, type PoolSource } from './pricing-pool';

export const CORRELATION: Quantity = { unit: 'fraction', min: 0, max: 0.99 };
const NOTIONAL: Quantity = { unit: 'number', min: 1e-6, max: 1e15 };

export function parsePricing(
  source: PoolSource | null,
  maturity: unknown,
  typed: Typed,
  assumptions: Assumptions,
): PricingSetup {
  const market = parseMarket(maturity, typed, assumptions.rate);
  return {
    pool: parsePricingPool(source, typed, assumptions, market),
    conventions: market.conventions,
    baseCorrelations: typed('base_correlation') === undefined ? null : parseBaseCorrelations(typed),
    coupon: assumptions.coupon,
    notional: parseQuantity('notional', typed('notional') ?? 1_000_000, NOTIONAL),
  };
}

/** Of a tranche whose detachment has no say. */
export function parseAttachment(typed: unknown): number {
  return parseQuantity('attach', typed, { ...POOL_SHARE, max: 1 - MIN_THICKNESS });
}

export function parseDefaults(typed: Typed, { pool }: PricingSetup): number {
  const max = pool.kinds.reduce((sum, { names }) => sum + names.length, 0);
  return parseQuantity('defaults', typed('defaults') ?? 1, { unit: 'count', min: 1, max });
}

function parseBaseCorrelations(typed: Typed): BaseCorrelations {
  const rival = SOLVED_FOR.find((name) => typed(name) !== undefined);
  if (rival)
    throw new InputError(`${optionName(rival)} and base-correlation are both given.`, 'Keep one.');
  const parseDetach = (key: string): number => parseQuantity('detach', key, POOL_SHARE);
  const points = parsePoints(
    'base-correlation',
    typed('base_correlation'),
    CORRELATION,
    parseDetach,
  );
  return points.map(({ at, value }) => ({ detach: at, correlation: value }));
}
