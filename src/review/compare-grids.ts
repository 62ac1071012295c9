/** Two grids side by side. Their nodes differ, so both are asked the same standard tranches. */
import { changedAssumptions } from '../credit/assumptions';
import type { Model } from '../credit/models';
import { type NamedPool, type Pool, poolKey, poolLabel } from '../credit/pool';
import { RATINGS } from '../credit/ratings';
import type { Tranche } from '../credit/tranche';
import type { Answer } from '../grid/answer';
import { type Cause, planAttribution } from './attribution';
import { type Grid, gridModels } from '../grid/grid';
import { lookUp } from '../grid/look-up';
import type { Query } from '../grid/query';
import { formatAssumption } from '../input/assumption-values';
import type { Flags } from '../../grid-builder/cli/flags';
import { answerLiveOnThreads } from '../../grid-builder/threads/live-answers';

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

export interface InputChange {
  readonly name: string;
  readonly old: string;
  readonly new: string;
  readonly source: string | null;
}

/** The models that both grids hold, that only the new one does, and that only the old one does. */
export type ModelChanges = Readonly<Record<'compared' | 'added' | 'removed', readonly Model[]>>;

export function modelChanges(before: Grid, after: Grid): ModelChanges {
  const [was, is] = [before, after].map(gridModels);
  return {
    compared: is.filter((model) => was.includes(model)),
    added: is.filter((model) => !was.includes(model)),
    removed: was.filter((model) => !is.includes(model)),
  };
}

export function inputChanges(before: Grid, after: Grid): InputChange[] {
  const assumptions = changedAssumptions(before.assumptions, after.assumptions).flatMap((name) => {
    const source = after.sources[name] ?? null;
    const [was, is] = [before, after].map((grid) =>
      formatAssumption(name, grid.assumptions[name]).split(', '),
    );
    const differing = (parts: string[]): string =>
      parts.filter((_, k) => was[k] !== is[k]).join(', ');
    return { name, old: differing(was), new: differing(is), source };
  });
  const names = new Set([...before.pools, ...after.pools].map(({ name }) => name));
  const pools = [...names].flatMap((name) => {
    const [was, is] = [before, after].map((grid) =>
      describe(grid.pools.find((pool) => pool.name === name)),
    );
    return was === is ? [] : { name: `pool ${name}`, old: was, new: is, source: null };
  });
  return [...assumptions, ...pools, ...engineChanges(before, after)];
}

/** A new release changes no number unless it revises a model. */
function engineChanges(before: Grid, after: Grid): InputChange[] {
  const revised = modelChanges(before, after).compared.filter(
    (model) => before.revisions[model] !== after.revisions[model],
  );
  const [was, is] = [before, after].map(({ revisions }) =>
    revised.map((model) => `${model} revision ${revisions[model]}`).join(', '),
  );
  return revised.length > 0 ? [{ name: 'engine', old: was, new: is, source: null }] : [];
}

function describe(pool?: NamedPool): string {
  if (!pool) return 'none';
  return pool.kind === 'loans'
    ? `${pool.obligors.length} obligors (${pool.digest.slice(0, 8)})`
    : poolKey(pool);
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
  grids: readonly Grid[],
  flags: Flags,
): Promise<Move[]> {
  const queries = pairs.flat();
  const found = queries.map((query, index) => lookUp(query, grids[index % 2]));
  const live = await answerLiveOnThreads(
    queries.filter((_, index) => !found[index]),
    null,
    flags,
  );
  let next = 0;
  const vars = found.map((answer: Answer | null) => (answer ?? live[next++]).final_var_97_1y);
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

export async function effectsOf(
  pairs: readonly QueryPair[],
  moves: readonly Move[],
  flags: Flags,
): Promise<Effects[]> {
  const plans = pairs.map((pair) => planAttribution(...pair));
  const answers = await answerLiveOnThreads(
    plans.flatMap((plan) => plan.requests),
    null,
    flags,
  );
  let next = 0;
  return plans.map((plan, index) => {
    const effects = plan.effects(plan.requests.map(() => answers[next++].final_var_97_1y));
    const explained = Object.values(effects).reduce((sum, effect) => sum + effect, 0);
    return { ...effects, other: moves[index].change - explained };
  });
}
