/** Everything that a price needs but the tranche's points, the same from flags and formulas. */
import type { Assumptions } from '../../credit/assumptions';
import type { Quantity } from '../../credit/quantity';
import { MIN_THICKNESS, POOL_SHARE } from '../../credit/tranche';
import type { PricingSetup } from '../price';
import { loanCount } from '../pricing-pool';
import type { BaseCorrelations } from '../tranche-losses';
import { parseMarket } from './conventions';
import { parseQuantity } from '../../input/numbers';
import { noticesOf } from '../../input/table/reading';
import { parsePoints } from './points';
import { SOLVED_FOR, type Typed } from './pricing-options';
import { parsePricingPool, type PoolSource } from './pricing-pool';
import { readOption, refuseRivals } from './typed-options';

export const CORRELATION: Quantity = { unit: 'fraction', min: 0, max: 0.99 };
const NOTIONAL: Quantity = { unit: 'number', min: 1e-6, max: 1e15 };

/** What a front end hands to pricing and sizing. */
export interface PricingInput {
  /** Null where an option, such as cds, describes the pool. */
  readonly source: PoolSource | null;
  readonly maturity: unknown;
  readonly typed: Typed;
  readonly assumptions: Assumptions;
}

const IDLE_SECTORS =
  'sector-correlation changes nothing here: it needs a tape with industries, and must exceed correlation.';

/** Its notices say how the pool was read. */
export function parsePricing(input: PricingInput): PricingSetup & { readonly notices: string[] } {
  const { source, maturity, typed, assumptions } = input;
  const market = parseMarket(maturity, typed, assumptions.rate);
  const pool = parsePricingPool(source, typed, assumptions, market);
  const hasIdleSectors =
    assumptions.sector_correlation !== null && pool.kinds.every(({ sector }) => sector === null);
  return {
    pool,
    conventions: market.conventions,
    baseCorrelations: typed('base_correlation') === undefined ? null : parseBaseCorrelations(typed),
    coupon: assumptions.coupon,
    notional: readOption(typed, 'notional', NOTIONAL, 1_000_000),
    notices: [
      ...(source && 'tapes' in source && source.reading ? noticesOf(source.reading) : []),
      ...(hasIdleSectors ? [IDLE_SECTORS] : []),
    ],
  };
}

/** Of a tranche whose detachment has no say. */
export function parseAttachment(typed: unknown): number {
  return parseQuantity('attach', typed, { ...POOL_SHARE, max: 1 - MIN_THICKNESS });
}

export function parseDefaults(typed: Typed, { pool }: PricingSetup): number {
  return readOption(typed, 'defaults', { unit: 'count', min: 1, max: loanCount(pool) }, 1);
}

function parseBaseCorrelations(typed: Typed): BaseCorrelations {
  refuseRivals(typed, 'base_correlation', SOLVED_FOR);
  const parseDetach = (key: string): number => parseQuantity('detach', key, POOL_SHARE);
  const points = parsePoints(
    'base-correlation',
    typed('base_correlation'),
    CORRELATION,
    parseDetach,
  );
  return points.map(({ at, value }) => ({ detach: at, correlation: value }));
}
