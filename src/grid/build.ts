/** A grid's build in three steps: plan its surfaces, build each one anywhere, assemble them. */
import seedrandom from 'seedrandom';
import { type Assumptions, MODELS } from '../credit/assumptions';
import { equalLoans, type Pool } from '../credit/pool';
import { qualityOfRating, RATINGS } from '../credit/ratings';
import { groupBy } from '../maths/arrays';
import { computeRisk } from '../risk/engine';
import { ENGINE_VERSION } from '../version';
import { computeSurface, type SurfacePlan } from './compute-surface';
import { sealGrid } from './file';
import { type BuildCheck, type Grid, GRID_FORMAT, GRID_FORMAT_VERSION, type Surface } from './grid';
import { lossReach, maturityNodes, type PoolProfile, strikeNodes } from './layout';
import { ERROR_LIMIT } from './query';
import { randomTranche } from './random-tranches';
import { readSurface } from './read-surface';

const CHECKS_PER_SURFACE = 16;

export interface CheckedSurface {
  readonly surface: Surface;
  readonly check: BuildCheck;
}

export function planSurfaces(assumptions: Assumptions): SurfacePlan[] {
  const maturities = maturityNodes(assumptions.horizon);
  const alike = groupBy(RATINGS, (rating) => JSON.stringify(qualityOfRating(rating, assumptions)));
  return [...alike.values()].flatMap((names) => {
    const pool: Pool = { kind: 'rating', rating: names[0] };
    const layout = strikeNodes(poolProfile(pool, assumptions));
    return MODELS.map((model) => ({
      names,
      pool,
      assumptions: { ...assumptions, model },
      maturities,
      ...layout,
    }));
  });
}

export function poolProfile(pool: Pool, assumptions: Assumptions): PoolProfile {
  return { ...equalLoans(pool, assumptions), lossGivenDefault: 1 - assumptions.recovery };
}

export function buildSurface(plan: SurfacePlan): CheckedSurface {
  return checkSurface(plan, computeSurface(plan));
}

/**
 * Tests a surface's error estimates against the engine. If `auto` would have passed an error
 * above its limit, all the surface's estimates are scaled up to cover that miss.
 */
export function checkSurface(plan: SurfacePlan, surface: Surface): CheckedSurface {
  const { pool, assumptions, maturities, names } = plan;
  const random = seedrandom(`check ${names[0]} ${assumptions.model}`);
  const reach = lossReach(poolProfile(pool, assumptions));
  const accepted = Array.from({ length: CHECKS_PER_SURFACE }, () => randomTranche(random, reach))
    .map((tranche) => ({ tranche, ...readSurface(surface, maturities, tranche, assumptions) }))
    .filter(({ error }) => error <= ERROR_LIMIT);
  const live = computeRisk(accepted.map(({ tranche }) => ({ pool, tranche, assumptions })));
  const misses = accepted.map(({ outputs }, index) =>
    Math.abs(outputs.final_var_97_1y - live[index].final_var_97_1y),
  );
  const scales = misses.map((miss, index) =>
    miss > ERROR_LIMIT ? Math.ceil(miss / Math.max(accepted[index].error, 1e-5)) : 1,
  );
  return {
    surface: { ...surface, error_scale: Math.max(1, ...scales) },
    check: {
      sampled: CHECKS_PER_SURFACE,
      interpolated: accepted.length,
      largest_error: Number(Math.max(0, ...misses).toFixed(6)),
    },
  };
}

export function assembleGrid(assumptions: Assumptions, built: readonly CheckedSurface[]): Grid {
  const checks = built.map(({ check }) => check);
  return sealGrid({
    format: GRID_FORMAT,
    format_version: GRID_FORMAT_VERSION,
    engine_version: ENGINE_VERSION,
    assumptions,
    check: {
      sampled: checks.reduce((sum, check) => sum + check.sampled, 0),
      interpolated: checks.reduce((sum, check) => sum + check.interpolated, 0),
      largest_error: Math.max(...checks.map((check) => check.largest_error)),
    },
    maturities: maturityNodes(assumptions.horizon),
    surfaces: built.map(({ surface }) => surface),
  });
}
