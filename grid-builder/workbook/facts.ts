/** What Raw_Import says of its build: single facts that formulas use, and the assumptions. */
import { ASSUMPTION_NAMES, ASSUMPTIONS } from '../../src/credit/assumptions';
import { poolLabel } from '../../src/credit/pool';
import type { Grid } from '../../src/grid/grid';
import { formatAssumption } from '../../src/input/assumption-values';
import { measureAccuracy } from './accuracy';
import type { Value } from './look-up';
import type { Table } from './table';

/** Change it with the columns of Raw_Import, so that an older workbook refuses a newer table. */
export const LAYOUT = 'tranchevar-workbook 1';
export const NOT_GIVEN = 'not given';

export interface Fact {
  readonly value: Value;
  readonly label: string;
  readonly format?: string;
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- it defines Facts
export function factsOf(table: Table) {
  const { grid, maturities } = table;
  const { assumptions } = grid;
  const accuracy = measureAccuracy(table);
  const fact = (label: string, value: Value, format?: string): Fact => ({ label, value, format });
  return {
    layout: fact('Layout', LAYOUT),
    label: fact('Label', grid.label || NOT_GIVEN),
    as_of: fact('As of', grid.as_of ?? NOT_GIVEN),
    grid_id: fact('Grid id', grid.grid_id),
    release: fact('Built by release', grid.engine_version),
    rows: fact('Rows of the table', table.nodes.pool.length, '#,##0'),
    entries: fact('Directory entries', table.entries.length),
    maturities: fact('Maturity nodes', maturities.length),
    shortest: fact('Shortest maturity, years', maturities[0]),
    longest: fact('Longest maturity, years', Math.max(...maturities)),
    model: fact('Default model', assumptions.model),
    confidence: fact('Confidence', assumptions.confidence, '0.00%'),
    horizon: fact('Horizon, years', assumptions.horizon),
    coupon: fact('Coupon', assumptions.coupon ?? 'fair', '0.00%'),
    theta_published: fact('θ, published', assumptions.fallback_published),
    theta_correlated: fact('θ, correlated', assumptions.fallback_correlated),
    sampled: fact('Random tranches compared', accuracy.sampled, '#,##0'),
    unflagged: fact('Share with status OK', accuracy.unflagged / accuracy.sampled, '0%'),
    largest_unflagged: fact('Largest error with status OK', accuracy.largestUnflagged, '0.00%'),
    mean_flagged: fact('Mean error where flagged', accuracy.meanFlagged, '0.00%'),
    largest_flagged: fact('Largest error where flagged', accuracy.largestFlagged, '0.00%'),
    grid_error: fact('Full grid against the engine', grid.check.largest_error, '0.00%'),
  };
}
export type Facts = ReturnType<typeof factsOf>;

export const ASSUMPTION_FIELDS = ['name', 'value', 'meaning', 'source'] as const;
export type AssumptionRow = Record<(typeof ASSUMPTION_FIELDS)[number], string>;

export function assumptionRows({ assumptions, sources, pools }: Grid): AssumptionRow[] {
  return [
    ...ASSUMPTION_NAMES.map((name) => ({
      name,
      value: formatAssumption(name, assumptions[name]),
      meaning: ASSUMPTIONS[name].help,
      source: sources[name] || NOT_GIVEN,
    })),
    ...pools.map((pool) => ({
      name: pool.name,
      value: poolLabel({ ...pool, name: undefined }),
      meaning: 'A named pool; grid.json describes it in full',
      source: NOT_GIVEN,
    })),
  ];
}
