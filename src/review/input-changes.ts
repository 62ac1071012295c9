/** How two grids' inputs differ: their models, assumptions and pools. */
import { changedAssumptions } from '../credit/assumptions';
import type { Model } from '../credit/models';
import { type NamedPool, poolKey } from '../credit/pool';
import { type Grid, gridModels } from '../grid/grid';
import { formatAssumption } from '../input/assumption-values';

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
