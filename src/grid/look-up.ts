/** Choosing between the grid and the engine. */
import {
  type AssumptionName,
  ASSUMPTIONS,
  changedAssumptions,
  optionName,
} from '../credit/assumptions';
import { usesAssumption } from '../credit/assumptions-in-force';
import { InputError } from '../credit/input-error';
import type { Model } from '../credit/models';
import { type Pool, poolKey, poolLabel } from '../credit/pool';
import { movedSlice } from '../risk/excess-spread';
import { type Answer, toAnswer } from './answer';
import { findSurface, type Grid, type Surface } from './grid';
import { ERROR_LIMIT, type Query } from './query';
import { readSurface } from './read-surface';

/** The grid's answer, or null if the engine must give it. Mode `grid` throws instead of null. */
export function lookUp(query: Query, grid: Grid | null): Answer | null {
  if (query.mode === 'live') return null;
  const surface = grid ? surfaceFor(query, grid) : 'no grid is given';
  if (!grid || typeof surface === 'string') {
    if (query.mode === 'auto') return null;
    throw new InputError(`mode is grid, but ${surface as string}.`, 'Use mode auto or live.');
  }
  const { tranche, assumptions } = query;
  const { outputs, onNode, error } = readSurface(
    surface,
    grid.maturities,
    movedSlice(tranche, assumptions),
    assumptions,
  );
  if (query.mode === 'auto' && !(error <= ERROR_LIMIT)) return null;
  const method = onNode ? 'exact' : 'interpolated';
  return toAnswer(query, outputs, {
    method,
    error_estimate: error + outputs.standard_error,
    grid_id: grid.grid_id,
  });
}

/** The surface that holds the query, or why none does. */
function surfaceFor({ pool, tranche, assumptions }: Query, grid: Grid): Surface | string {
  const { model } = assumptions;
  if (!(model in grid.revisions)) return `the grid was built without the ${model} model`;
  const changed = changedAssumptions(grid.assumptions, assumptions).filter((name) =>
    bindsSurface(name, model),
  );
  if (changed.length > 0)
    return `the grid was built with another ${changed.map(optionName).join(', ')}`;

  const [shortest, longest] = [grid.maturities[0], grid.maturities[grid.maturities.length - 1]];
  if (tranche.maturity < shortest || tranche.maturity > longest) {
    return `maturity ${tranche.maturity} is outside the grid's ${shortest} to ${longest} years`;
  }
  const name = nameInGrid(pool, grid);
  const surface = name !== undefined && findSurface(grid, name, model);
  return surface || `rating ${poolLabel(pool)} is not in the grid`;
}

/**
 * Whether a surface answers only for the grid's own value. Excess spread just moves the slice. What
 * was added for another model never binds, or it would send a released formula to the engine.
 */
function bindsSurface(name: AssumptionName, model: Model): boolean {
  if (name === 'model' || name === 'excess_spread') return false;
  return usesAssumption(model, name) || !('absent' in ASSUMPTIONS[name]);
}

/** A pool is found by what it holds, so another tape under the same name gets none of its numbers. */
function nameInGrid(pool: Pool, grid: Grid): string | undefined {
  if (pool.kind === 'rating') return pool.rating;
  const key = poolKey(pool);
  return grid.pools.find((stored) => poolKey(stored) === key)?.name;
}
