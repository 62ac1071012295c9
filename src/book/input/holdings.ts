/** A table of holdings: the columns of a batch, with each position's size and its deal. */
import type { NamedPool } from '../../credit/pool';
import type { Query } from '../../grid/query';
import { parseAssumption } from '../../input/assumption-values';
import { batchSchema, type BatchValues } from '../../input/batch';
import { parseQuantity } from '../../input/numbers';
import type { Settings } from '../../input/options';
import type { Schema } from '../../input/table/schema';
import { nameKey } from '../../input/typed-value';

export interface Holding {
  readonly name: string;
  /** The tranche's notional that is held, in any one currency. */
  readonly notional: number;
  /** Holdings of one deal share its pool's defaults. Null for a deal of its own. */
  readonly deal: string | null;
  readonly query: Query;
}

export interface HoldingValues extends BatchValues {
  readonly notional: number;
  readonly deal: string | null;
  readonly spread_duration: number | null;
}

// prettier-ignore
const NOTIONAL_HEADINGS = [
  'nominal', 'par', 'par amount', 'face value', 'current balance', 'amount', 'position',
  'nimellisarvo', 'määrä',
];

export function holdingsSchema(
  settings: Settings,
  pools: readonly NamedPool[],
): Schema<HoldingValues, Holding> {
  const batch = batchSchema(settings, pools);
  return {
    columns: {
      ...batch.columns,
      name: { ...batch.columns.name, headings: [...batch.columns.name.headings, 'holding'] },
      notional: {
        headings: NOTIONAL_HEADINGS,
        required: true,
        unit: 'amount',
        parse: (typed) => parseQuantity('notional', typed, { unit: 'number', min: 0, max: 1e15 }),
      },
      deal: {
        headings: ['deal name', 'transaction', 'järjestely'],
        freeText: true,
        parse: (typed) => (typed === null ? null : nameKey(String(typed))),
      },
      spread_duration: {
        // Not "modified duration": a floating note's is a quarter of a year, whatever its spread risk.
        headings: ['credit duration'],
        unit: 'years',
        parse: (typed) =>
          typed === null
            ? settings.assumptions.spread_duration
            : (parseAssumption('spread_duration', typed, settings.assumptions) as number | null),
      },
    },
    refused: batch.refused?.filter(({ headings }) => !headings.includes('spread_duration')),
    toRow(values) {
      const { name, notional, deal, spread_duration } = values;
      const { query } = batch.toRow(values);
      return {
        name,
        notional,
        deal,
        query: { ...query, assumptions: { ...query.assumptions, spread_duration } },
      };
    },
  };
}
