/** A grid's build in three steps: plan its surfaces, build each one anywhere, assemble them. */
import seedrandom from 'seedrandom';
import { type Assumptions, MODELS } from '../credit/assumptions';
import { exposuresOf, poolMean } from '../credit/exposures';
import { asLoanPool, equalLoans, isUnequal, type NamedPool, type Pool } from '../credit/pool';
import { qualityOfRating, RATINGS } from '../credit/ratings';
import { groupBy } from '../maths/arrays';
import { computeRisk } from '../risk/engine';
import { ENGINE_VERSION } from '../version';
import { computeSurface, type SurfacePlan } from './compute-surface';
import { sealGrid } from './file';
import {
  type BuildCheck,
  type Grid,
  GRID_FORMAT,
  GRID_FORMAT_VERSION,
  type GridNotes,
  NO_NOTES,
  type Surface,
} from './grid';
import { lossReach, maturityNodes, type PoolProfile, strikeNodes } from './layout';
import { ERROR_LIMIT } from './query';
import { randomTranche } from './random-tranches';
import { readSurface } from './read-surface';

const CHECKS_PER_SURFACE = 16;

export interface CheckedSurface {
  readonly surface: Surface;
  readonly check: BuildCheck;
}

/** Unless the assumptions fix their number: a whole surface cannot run to one tranche's target. */
const PATHS = 8192;

/** Roughly from the quickest to the slowest. */
export function planSurfaces(assumptions: Assumptions, pools: readonly NamedPool[]): SurfacePlan[] {
  const maturities = maturityNodes(assumptions.horizon);
  const alike = groupBy(RATINGS, (rating) => JSON.stringify(qualityOfRating(rating, assumptions)));
  const subjects: { names: readonly string[]; pool: Pool }[] = [
    ...[...alike.values()].map((names) => ({
      names,
      pool: { kind: 'rating', rating: names[0] } as const,
    })),
    ...pools.filter((pool) => pool.kind !== 'rating').map((pool) => ({ names: [pool.name], pool })),
  ];
  return subjects.flatMap(({ names, pool }) => {
    const layout = strikeNodes(poolProfile(pool, assumptions));
    return MODELS.map((model) => ({
      names,
      pool,
      assumptions: { ...assumptions, model, paths: assumptions.paths ?? PATHS },
      maturities,
      ...layout,
    }));
  });
}

export function poolProfile(pool: Pool, assumptions: Assumptions): PoolProfile {
  if (!isUnequal(pool))
    return { ...equalLoans(pool, assumptions), lossGivenDefault: 1 - assumptions.recovery };
  const exposures = exposuresOf(asLoanPool(pool, assumptions), assumptions);
  return {
    pd: Math.min(
      1,
      poolMean(exposures, (loan) => loan.pd),
    ),
    correlation: poolMean(exposures, (loan) => loan.correlation + loan.sectorVariance),
    lossGivenDefault: poolMean(exposures, (loan) => 1 - loan.recovery),
  };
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

export function assembleGrid(
  assumptions: Assumptions,
  pools: readonly NamedPool[],
  built: readonly CheckedSurface[],
  notes: GridNotes = NO_NOTES,
): Grid {
  const checks = built.map(({ check }) => check);
  return sealGrid({
    format: GRID_FORMAT,
    format_version: GRID_FORMAT_VERSION,
    engine_version: ENGINE_VERSION,
    ...notes,
    assumptions,
    check: {
      sampled: checks.reduce((sum, check) => sum + check.sampled, 0),
      interpolated: checks.reduce((sum, check) => sum + check.interpolated, 0),
      largest_error: Math.max(...checks.map((check) => check.largest_error)),
    },
    maturities: maturityNodes(assumptions.horizon),
    pools,
    surfaces: built.map(({ surface }) => surface),
  });
}
