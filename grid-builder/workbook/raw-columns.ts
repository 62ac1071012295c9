/**
 * The columns of Raw_Import: the long-form table, then all else that belongs to one build, then a
 * seal by which Model_Data tells a whole paste from a partial, sorted or edited one.
 */
import { ASSUMPTION_FIELDS, assumptionRows, type Facts } from './facts';
import type { Value } from './look-up';
import { FIRST_ROW, type Table } from './table';

export interface RawColumn {
  readonly heading: string;
  /** NaN is written as n/a. */
  readonly values: readonly Value[];
}

/** Checksums weigh each number by 1 + its row modulo this, so that order matters. */
export const CHECKSUM_CYCLE = 97;

export function dataColumns(table: Table, facts: Facts): RawColumn[] {
  const { entries } = table;
  const assumptions = assumptionRows(table.grid);
  const columns: Record<string, readonly Value[]> = {
    ...table.nodes,
    maturities: table.maturities,
    strikes: table.strikes,
    pool_loss: table.poolLoss,
    pool_loss_error: table.poolLossError,
    entry_name: entries.map((entry) => entry.name),
    entry_model: entries.map((entry) => entry.model),
    entry_node_row: entries.map((entry) => entry.nodeRow),
    entry_strike_row: entries.map((entry) => entry.strikeRow),
    entry_strikes: entries.map((entry) => entry.strikeCount),
    entry_pool_loss_row: entries.map((entry) => entry.poolLossRow),
    fact_name: Object.keys(facts),
    fact_value: Object.values(facts).map((fact) => fact.value),
    ...Object.fromEntries(
      ASSUMPTION_FIELDS.map((key) => [`assumption_${key}`, assumptions.map((row) => row[key])]),
    ),
  };
  return Object.entries(columns).map(([heading, values]) => ({ heading, values }));
}

/** A row for each data column. */
export function sealColumns(data: readonly RawColumn[], gridId: string): RawColumn[] {
  return [
    { heading: 'seal_count', values: data.map(({ values }) => values.length) },
    { heading: 'seal_checksum', values: data.map(checksum) },
    { heading: 'seal_grid_id', values: [gridId] },
  ];
}

export function checksum({ values }: RawColumn): number {
  const term = (value: Value, index: number): number =>
    Number.isFinite(value) ? Number(value) * (1 + ((FIRST_ROW + index) % CHECKSUM_CYCLE)) : 0;
  return values.reduce<number>((sum, value, index) => sum + term(value, index), 0);
}
