/** Which assumptions changed between two grids, what moved, and how much is due to each. */
import { holdingsSchema } from '../book/input/holdings';
import { readHoldings } from '../book/input/read-holdings';
import type { Model } from '../credit/models';
import { IN_PLACE, type LiveEngine } from '../grid/answer-all';
import type { Grid } from '../grid/grid';
import type { ExchangeInput } from '../input/currencies';
import { parseQuantity } from '../input/numbers';
import type { TableSource } from '../input/table/source';
import { type InputChange, inputChanges, type ModelChanges, modelChanges } from './input-changes';
import {
  type Effects,
  type ExplainedMove,
  explained,
  type GridPair,
  type Move,
  movesOf,
  type QueryPair,
  standardPairs,
} from './moves';

interface HoldingMove extends ExplainedMove {
  readonly name: string;
  readonly notional: number;
  /** Not `model` if the holding names none, and the grids' defaults differ. */
  readonly old_model: Model;
}

export interface HoldingsDiff extends Pick<
  ExplainedMove,
  'old' | 'new' | 'change' | 'attribution'
> {
  readonly rows: readonly HoldingMove[];
  /** Null if neither the table nor the user names one. */
  readonly currency: string | null;
}

type GridIdentity = Pick<Grid, 'grid_id' | 'label' | 'as_of' | 'engine_version' | 'revisions'>;

export interface Diff {
  readonly old: GridIdentity;
  readonly new: GridIdentity;
  readonly models: ModelChanges;
  readonly changed_assumptions: readonly InputChange[];
  readonly largest_moves: readonly ExplainedMove[];
  /** In money; the totals are plain sums. */
  readonly holdings: HoldingsDiff | null;
  readonly cells: readonly Move[];
  /** How the holdings were read. */
  readonly warnings: readonly string[];
}

export interface DiffOptions extends ExchangeInput {
  readonly holdings?: TableSource;
  /** How many of the largest moves to explain. */
  readonly top?: string | number;
}

const MOVES_EXPLAINED = 15;

export async function diffGrids(
  grids: GridPair,
  { holdings, top = MOVES_EXPLAINED, currency, fx }: DiffOptions,
  live: LiveEngine = IN_PLACE,
): Promise<Diff> {
  const count = parseQuantity('top', top, { unit: 'count', min: 1, max: 10_000 });
  const held = holdings && (await diffHoldings(holdings, { currency, fx }, grids, live));

  const pairs = standardPairs(...grids);
  const cells = await movesOf(pairs, grids, live);
  const largest = [...cells.keys()]
    .filter((index) => cells[index].change !== 0)
    .sort((a, b) => Math.abs(cells[b].change) - Math.abs(cells[a].change))
    .slice(0, count);
  return {
    old: identityOf(grids[0]),
    new: identityOf(grids[1]),
    models: modelChanges(...grids),
    changed_assumptions: inputChanges(...grids),
    largest_moves: await explained(
      largest.map((index) => pairs[index]),
      largest.map((index) => cells[index]),
      live,
    ),
    holdings: held?.diff ?? null,
    cells,
    warnings: held?.notices ?? [],
  };
}

function identityOf({ grid_id, label, as_of, engine_version, revisions }: Grid): GridIdentity {
  return { grid_id, label, as_of, engine_version, revisions };
}

async function diffHoldings(
  source: TableSource,
  exchange: ExchangeInput,
  grids: GridPair,
  live: LiveEngine,
): Promise<{ diff: HoldingsDiff; notices: string[] }> {
  // Read once for each grid: blank cells and pools' names mean what that grid says.
  const [before, after] = grids.map(({ assumptions, pools }) =>
    readHoldings(source, holdingsSchema({ mode: 'auto', given: [], assumptions }, pools), {
      ...exchange,
      apart: true,
    }),
  );
  const pairs = after.holdings.map(({ query }, index): QueryPair => [
    before.holdings[index].query,
    query,
  ]);
  const moves = await explained(pairs, await movesOf(pairs, grids, live), live);

  const totals = { old: 0, new: 0, change: 0, attribution: {} as Effects };
  const rows = after.holdings.map(({ name, notional }, index) => {
    const { attribution: effects, ...move } = moves[index];
    for (const key of ['old', 'new', 'change'] as const) totals[key] += move[key] *= notional;
    const attribution: Effects = {};
    for (const [cause, effect] of Object.entries(effects) as [keyof Effects, number][]) {
      attribution[cause] = effect * notional;
      totals.attribution[cause] = (totals.attribution[cause] ?? 0) + effect * notional;
    }
    const old_model = pairs[index][0].assumptions.model;
    return { name, notional, ...move, old_model, attribution };
  });
  const {
    doubts,
    omissions,
    notices,
    exchange: { currency },
  } = after;
  return { diff: { ...totals, rows, currency }, notices: [...doubts, ...omissions, ...notices] };
}
