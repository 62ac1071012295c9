/** Recomputing a grid from its own assumptions, to see that it holds what they give. */
import seedrandom from 'seedrandom';
import { buildSurface, planSurfaces } from '../grid/build';
import { cellsOf, computeSurface, type SurfacePlan } from '../grid/compute-surface';
import {
  cellCount,
  FIGURE_NAMES,
  type Cells,
  type Grid,
  gridModels,
  type Surface,
} from '../grid/grid';

export interface RecheckTask {
  readonly plan: SurfacePlan;
  readonly stored: Surface;
  /** Indices of the cells to recompute, or null for all. */
  readonly cells: readonly number[] | null;
}

export interface Mismatch {
  readonly where: string;
  readonly stored: unknown;
  readonly recomputed: unknown;
}

export interface Recheck {
  readonly cells: number;
  readonly mismatches: number;
  /** The first few. */
  readonly examples: readonly Mismatch[];
}

const MOST_EXAMPLES = 5;

/** Null if the grid's pools and nodes are not those that its assumptions call for. */
export function planRecheck(grid: Grid, sample: number | null, seed: number): RecheckTask[] | null {
  const plans = planSurfaces(grid.assumptions, grid.pools, gridModels(grid));
  const planned = plans.map((p) => [
    p.names,
    p.assumptions.model,
    p.maturities,
    p.strikes,
    p.strike_offset,
  ]);
  const found = grid.surfaces.map((s) => [
    s.names,
    s.model,
    grid.maturities,
    s.strikes,
    s.strike_offset,
  ]);
  if (JSON.stringify(planned) !== JSON.stringify(found)) return null;

  const random = seedrandom(`verify ${seed}`);
  return plans.map((plan, index) => {
    const count = cellCount(plan.maturities.length, plan.strikes.length);
    const length = Math.ceil((sample ?? 0) / plans.length);
    const cells = new Set(Array.from({ length }, () => Math.floor(random() * count)));
    return { plan, stored: grid.surfaces[index], cells: sample === null ? null : [...cells] };
  });
}

export function recheckSurface({ plan, stored, cells }: RecheckTask): Recheck {
  const chosen = cells && new Set(cells);
  const fresh = chosen ? computeSurface(plan, chosen) : buildSurface(plan).surface;
  const mismatches: Mismatch[] = [];
  const compare = (
    where: () => string,
    read: (surface: Surface) => number | null | undefined,
  ): void => {
    const [was, is] = [read(stored) ?? null, read(fresh) ?? null];
    if (!agree(was, is))
      mismatches.push({
        where: `${stored.names[0]}, ${stored.model}, ${where()}`,
        stored: was,
        recomputed: is,
      });
  };

  compare(
    () => 'spread_volatility',
    (surface) => surface.spread_volatility,
  );
  compare(
    () => 'paths',
    (surface) => surface.sampling?.paths,
  );
  if (!chosen)
    compare(
      () => 'error_scale',
      (surface) => surface.error_scale,
    );

  const maturityNodes = new Set<number>();
  let count = 0;
  for (const { index, maturityNode, caps } of cellsOf(plan)) {
    if (chosen && !chosen.has(index)) continue;
    count++;
    maturityNodes.add(maturityNode);
    for (const [name, table] of CELL_TABLES) {
      const where = (): string =>
        `${plan.maturities[maturityNode]} years, ${caps.join(' to ')}, ${name}`;
      compare(where, (surface) => table(surface)?.[index]);
    }
  }
  for (const node of maturityNodes) {
    for (const [name, series] of SERIES) {
      compare(
        () => `${plan.maturities[node]} years, ${name}`,
        (surface) => series(surface)?.[node],
      );
    }
  }
  return {
    cells: count,
    mismatches: mismatches.length,
    examples: mismatches.slice(0, MOST_EXAMPLES),
  };
}

type Reader = readonly [name: string, read: (surface: Surface) => Cells | undefined];

const CELL_TABLES: readonly Reader[] = [
  ...FIGURE_NAMES.map((name): Reader => [name, (surface) => surface.cells[name]]),
  ['standard error of return_quantile', (surface) => surface.sampling?.return_quantile],
  ['standard error of fair_spread_bp', (surface) => surface.sampling?.fair_spread_bp],
];

const SERIES: readonly Reader[] = [
  ['pool_loss_var', (surface) => surface.pool_loss_var],
  ['expected_pool_loss', (surface) => surface.expected_pool_loss],
  ['standard error of pool_loss_var', (surface) => surface.sampling?.pool_loss_var],
];

/** Allows for the order of floating-point sums, and is far below a cell's rounding. */
function agree(stored: number | null, fresh: number | null): boolean {
  if (stored === null || fresh === null) return stored === fresh;
  return Math.abs(stored - fresh) <= 2e-10 + 1e-6 * Math.abs(fresh);
}
