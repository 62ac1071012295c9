/** The pool and options that pricing and sizing share. */
import type { Grid } from '../grid/grid';
import { byName } from '../input/options';
import type { PricingInput } from '../pricing/input/pricing';
import { CREDIT_OPTIONS, CYCLE_OPTION, POOL_ASSUMPTIONS } from '../pricing/input/pricing-options';
import { readPricingTape } from '../pricing/input/pricing-tape';
import { type GridOptions, settingsFrom, type Typed } from './options';
import { poolFrom, type PoolInput } from './pools';
import { tableSource } from './tables';

/** Give one of `rating`, `tape`, `cds`, `hazard` and `cumulative_pd`. */
export interface PricedPool extends PoolInput {
  /** Each loan's CDS spread in bp, or a curve to bootstrap: "3Y=12, 5Y=25". */
  readonly cds?: Typed;
  /** Each loan's flat hazard rate, such as "1%". */
  readonly hazard?: Typed;
  /** Each loan's PD to maturity, or a curve: "1Y=1%, 5Y=8%". */
  readonly cumulative_pd?: Typed;
  /** In years, or a date together with the option `valuation_date`. */
  readonly maturity: Typed;
}

export type PricedPoolOptions = Pick<
  GridOptions,
  'grid' | 'config' | (typeof POOL_ASSUMPTIONS)[number]
> & {
  /** Preset PDs and correlation, for the rating BBB or BB. */
  readonly cycle?: 'growth' | 'recession' | 'hybrid';
};

const POOL_FIELDS = ['rating', 'tape', 'maturity', ...Object.keys(CREDIT_OPTIONS)];

/** The names that a call takes besides those of every pool. Any other is refused. */
interface OwnNames {
  readonly fields?: readonly string[];
  readonly assumptions?: readonly string[];
  readonly options: readonly string[];
}

export function pricingInputFrom(
  pool: PricedPool,
  { grid, ...options }: PricedPoolOptions,
  own: OwnNames,
): PricingInput {
  const assumed = ['config', ...POOL_ASSUMPTIONS, ...(own.assumptions ?? [])];
  const given = new Map([
    ...givenIn(pool, [...POOL_FIELDS, ...(own.fields ?? [])]),
    ...givenIn(options, [...assumed, ...Object.keys(CYCLE_OPTION), ...own.options]),
  ]);
  const changes = Object.fromEntries([...given].filter(([name]) => assumed.includes(name)));
  // Pricing always keeps correlation, whatever model a grid has for the VaR.
  const { assumptions } = settingsFrom({ ...changes, grid, model: 'correlated' });
  return {
    source: sourceOf(pool, assumptions, grid),
    maturity: pool.maturity,
    typed: (name) => given.get(name),
    assumptions,
  };
}

function givenIn(values: object, names: readonly string[]): Map<string, unknown> {
  return byName(
    Object.entries(values).filter(([, value]) => value !== undefined),
    names,
  );
}

function sourceOf(
  { rating, tape }: PoolInput,
  assumptions: PricingInput['assumptions'],
  grid: Grid | undefined,
): PricingInput['source'] {
  if (rating !== undefined)
    return { pool: poolFrom({ rating, tape }, assumptions, grid?.pools).pool };
  return tape === undefined ? null : readPricingTape(tableSource('tape', tape), assumptions);
}
