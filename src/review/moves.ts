/** Two grids side by side. Their nodes differ, so both are asked the same standard tranches. */
import type { Model } from '../credit/models';
import { type Pool, poolLabel } from '../credit/pool';
import { RATINGS } from '../credit/ratings';
import type { Tranche } from '../credit/tranche';
import { completeLive, type LiveEngine } from '../grid/answer-all';
import type { Grid } from '../grid/grid';
import { lookUp } from '../grid/look-up';
import type { Query } from '../grid/query';
import { type Cause, planAttribution } from './attribution';
import { modelChanges } from './input-changes';

export const COMPARED_MATURITIES = [1, 2.5, 5.5, 9];
export const COMPARED_SLICES = [
  [0, 0.03],
  [0, 0.1],
  [0.03, 0.07],
  [0.07, 0.1],
  [0.1, 0.14],
  [0.14, 0.18],
  [0.18, 0.25],
  [0.25, 0.35],
  [0.35, 0.6],
  [0.6, 1],
].map(([attach, detach]) => ({ attach, detach }));

export type GridPair = readonly [before: Grid, after: Grid];

/** One tranche, as each grid would be asked it. */
export type QueryPair = readonly [before: Query, after: Query];

/** Final VaRs, as fractions of tranche notional or in money. */
export interface Move extends Tranche {
  readonly rating: string;
  readonly model: Model;
  readonly old: number;
  readonly new: number;
  readonly change: number;
}

/** `other` is interpolation, sampling and any change in the engine. With it they sum to the change. */
export type Effects = Partial<Record<Cause | 'other', number>>;

export interface ExplainedMove extends Move {
  readonly attribution: Effects;
}

/** Every rating, and every named pool that both grids have, in each model that both hold. */
export function standardPairs(before: Grid, after: Grid): QueryPair[] {
  const pools: (readonly [Pool, Pool])[] = [
    ...RATINGS.map(
      (rating) =>
        [
          { kind: 'rating', rating },
          { kind: 'rating', rating },
        ] as const,
    ),
    ...after.pools.flatMap((pool) =>
      before.pools.filter(({ name }) => name === pool.name).map((old) => [old, pool] as const),
    ),
  ];
  const tranches = COMPARED_MATURITIES.flatMap((maturity) =>
    COMPARED_SLICES.map((slice) => ({ maturity, ...slice })),
  );
  return modelChanges(before, after).compared.flatMap((model) =>
    pools.flatMap(([was, is]) =>
      tranches.map((tranche): QueryPair => [
        { pool: was, tranche, mode: 'auto', assumptions: { ...before.assumptions, model } },
        { pool: is, tranche, mode: 'auto', assumptions: { ...after.assumptions, model } },
      ]),
    ),
  );
}

/** What a formula gave with each grid. */
export async function movesOf(
  pairs: readonly QueryPair[],
  grids: GridPair,
  live: LiveEngine,
): Promise<Move[]> {
  const queries = pairs.flat();
  const found = queries.map((query, index) => lookUp(query, grids[index % 2]));
  const answers = await completeLive(queries, found, null, live);
  const vars = answers.map((answer) => answer.final_var_97_1y);
  return pairs.map(([, { pool, tranche, assumptions }], index) => {
    const [was, is] = [vars[2 * index], vars[2 * index + 1]];
    return {
      rating: poolLabel(pool),
      model: assumptions.model,
      ...tranche,
      old: was,
      new: is,
      change: is - was,
    };
  });
}

export async function explained(
  pairs: readonly QueryPair[],
  moves: readonly Move[],
  live: LiveEngine,
): Promise<ExplainedMove[]> {
  const plans = pairs.map((pair) => planAttribution(...pair));
  const answers = await live(
    plans.flatMap((plan) => plan.requests),
    null,
  );
  let next = 0;
  return plans.map((plan, index) => {
    const effects = plan.effects(plan.requests.map(() => answers[next++].final_var_97_1y));
    const accounted = Object.values(effects).reduce((sum, effect) => sum + effect, 0);
    return { ...moves[index], attribution: { ...effects, other: moves[index].change - accounted } };
  });
}
