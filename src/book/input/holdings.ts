/** A table of holdings: the columns of a batch, with each position's size and its deal. */
import type { NamedPool, Pool } from '../../credit/pool';
import type { Query } from '../../grid/query';
import { parseAssumption } from '../../input/assumption-values';
import { batchSchema, type BatchValues, type HeldRow, withAmounts } from '../../input/batch';
import { HEADINGS } from '../../input/note-headings';
import type { Settings } from '../../input/options';
import type { Schema } from '../../input/table/schema';
import type { AmountCells } from '../../input/tranches/amounts';
import { nameKey } from '../../input/typed-value';

export interface Holding {
  readonly name: string;
  /** The current face that is held, in the currency of the result. */
  readonly notional: number;
  /** Holdings of one deal share its pool's defaults. Null for a deal of its own. */
  readonly deal: string | null;
  readonly query: Query;
}

export type HoldingRow = HeldRow & Pick<Holding, 'deal'>;

export interface HoldingValues extends BatchValues, AmountCells {
  readonly deal: string | null;
  readonly spread_duration: number | null;
}

export function holdingsSchema(
  settings: Settings,
  pools: readonly NamedPool[],
  commonPool?: Pool,
): Schema<HoldingValues, HoldingRow> {
  const batch = withAmounts(batchSchema(settings, pools, commonPool));
  return {
    ...batch,
    columns: {
      ...batch.columns,
      name: {
        ...batch.columns.name,
        headings: [...batch.columns.name.headings, 'holding'],
        fallbacks: [...HEADINGS.name.patterns, ...HEADINGS.description.patterns],
        ranked: true,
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
      const { deal, spread_duration } = values;
      const row = batch.toRow(values);
      const assumptions = { ...row.query.assumptions, spread_duration };
      return { ...row, deal, query: { ...row.query, assumptions } };
    },
  };
}
