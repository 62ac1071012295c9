/** A grid's build in three steps: plan its surfaces, build each one anywhere, assemble them. */
import seedrandom from 'seedrandom';
import { type Assumptions } from '../credit/assumptions';
import { poolAssumptions } from '../credit/assumptions-in-force';
import { type Model, MODELS } from '../credit/models';
import { exposuresOf, poolMean } from '../credit/exposures';
import { asLoanPool, equalLoans, isUnequal, type NamedPool, type Pool } from '../credit/pool';
import { qualityOfRating, RATINGS } from '../credit/ratings';
import { groupBy } from '../maths/arrays';
import { computeRisk } from '../risk/engine';
import { MODEL_ENGINES } from '../risk/models/engines';
import { MODEL_RULES } from '../risk/models/rules';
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

/** Roughly from the quickest to the slowest. */
export function planSurfaces(
  given: Assumptions,
  pools: readonly NamedPool[],
  models: readonly Model[] = MODELS,
): SurfacePlan[] {
  const maturities = maturityNodes(given.horizon);
  const order = [...RATINGS, ...pools.map(({ name }) => name)];
  const plans = models.flatMap((model) => {
    const paths = given.paths ?? MODEL_ENGINES[model].unequalLoans.surfacePaths;
    const assumptions = { ...given, model, paths, excess_spread: 0 };
    return subjectsOf(assumptions, pools).map(({ names, pool }) => ({
      names,
      pool,
      assumptions,
      maturities,
      ...strikeNodes(poolProfile(pool, assumptions), MODEL_ENGINES[model].strikeSteps),
    }));
  });
  return plans.sort((a, b) => order.indexOf(a.names[0]) - order.indexOf(b.names[0]));
}

/** Ratings that the model cannot tell apart share a surface. */
function subjectsOf(
  assumptions: Assumptions,
  pools: readonly NamedPool[],
): { names: readonly string[]; pool: Pool }[] {
  const tables = poolAssumptions(assumptions);
  const alike = groupBy(RATINGS, (rating) => JSON.stringify(qualityOfRating(rating, tables)));
  return [
    ...[...alike.values()].map((names) => ({
      names,
      pool: { kind: 'rating', rating: names[0] } as const,
    })),
    ...pools.filter((pool) => pool.kind !== 'rating').map((pool) => ({ names: [pool.name], pool })),
  ];
}

export function poolProfile(pool: Pool, given: Assumptions): PoolProfile {
  const assumptions = poolAssumptions(given);
  if (!isUnequal(pool))
    return { ...equalLoans(pool, assumptions), lossGivenDefault: 1 - assumptions.recovery };
  const exposures = exposuresOf(asLoanPool(pool, assumptions), assumptions);
  return {
    pd: Math.min(
      1,
      poolMean(exposures, (loan) => loan.pd),
    ),
    // Summed as a difference, so that shapes of 1 give exactly 1.
    pdShape: 1 + poolMean(exposures, (loan) => loan.pdShape - 1),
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
    revisions: Object.fromEntries(
      built.map(({ surface: { model } }) => [model, MODEL_RULES[model].revision]),
    ),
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
