/** A grid in memory has the shape of its file. docs/reference/file-formats.md describes it. */
import type { AssumptionName, Assumptions } from '../credit/assumptions';
import { type Model, MODELS } from '../credit/models';
import type { NamedPool } from '../credit/pool';
import type { TrancheFigures } from '../risk/figures';

export const GRID_FORMAT = 'tranchevar-grid';
export const GRID_FORMAT_VERSION = 2;

export type FigureName = keyof TrancheFigures;
/** Every surface has these. */
export const COMMON_FIGURES = [
  'return_quantile',
  'tail_return',
  'expected_return',
  'expected_loss',
  'fair_spread_bp',
  'annuity',
] as const satisfies readonly FigureName[];
/** A surface may lack the others, which then read as null. */
export const FIGURE_NAMES = [...COMMON_FIGURES, 'curve_premium_bp'] as const;

export type Cells = readonly (number | null)[];

/** One pool under one model, over maturity × attach × detach. */
export interface Surface {
  /** The ratings that share it, or the name of one of the grid's pools. */
  readonly names: readonly string[];
  readonly model: Model;
  /** Nodes of both attach and detach, from 0 to 1. They interpolate in log(strike + offset). */
  readonly strikes: readonly number[];
  readonly strike_offset: number;
  readonly spread_volatility: number;
  /** By maturity, since one inside the horizon shortens it. */
  readonly pool_loss_var: readonly number[];
  readonly expected_pool_loss: readonly number[];
  /** Multiplies the error estimates. Above 1 where the build's check found them too small. */
  readonly error_scale: number;
  /** Each is indexed by `cellIndex`. */
  readonly cells: Readonly<
    Record<(typeof COMMON_FIGURES)[number], Cells> & Partial<Record<FigureName, Cells>>
  >;
  /** Monte Carlo standard errors; null for equal loans. */
  readonly sampling: {
    readonly paths: number;
    readonly pool_loss_var: readonly number[];
    readonly return_quantile: Cells;
    readonly fair_spread_bp: Cells;
  } | null;
}

/** How interpolation compared with the engine on random tranches during the build. */
export interface BuildCheck {
  readonly sampled: number;
  /** How many of them `auto` would have interpolated, and the largest error among those. */
  readonly interpolated: number;
  readonly largest_error: number;
}

/** What the team says of a build. */
export interface GridNotes {
  /** Such as 2027Q1. */
  readonly label: string | null;
  /** The date that the assumptions describe, as YYYY-MM-DD. */
  readonly as_of: string | null;
  /** Where each assumption came from. */
  readonly sources: Readonly<Partial<Record<AssumptionName, string>>>;
}

export const NO_NOTES: GridNotes = { label: null, as_of: null, sources: {} };

export interface GridContent extends GridNotes {
  readonly format: typeof GRID_FORMAT;
  /** That of its file. Whatever an earlier version lacks has been filled in. */
  readonly format_version: number;
  readonly engine_version: string;
  /** Of each model that it holds, at the time of the build. */
  readonly revisions: Readonly<Partial<Record<Model, number>>>;
  readonly assumptions: Assumptions;
  readonly check: BuildCheck;
  readonly maturities: readonly number[];
  readonly pools: readonly NamedPool[];
  readonly surfaces: readonly Surface[];
}

export interface Grid extends GridContent {
  /** A hash of all the rest. */
  readonly grid_id: string;
}

/** By detach, then attach up to it, then maturity. The two strikes may come in either order. */
export function cellIndex(
  maturities: number,
  maturity: number,
  one: number,
  other: number,
): number {
  const detach = Math.max(one, other);
  return ((detach * (detach + 1)) / 2 + Math.min(one, other)) * maturities + maturity;
}

export function cellCount(maturities: number, strikes: number): number {
  return cellIndex(maturities, 0, 0, strikes);
}

/** The models that a grid holds. One built by an earlier release may lack some. */
export function gridModels({ revisions }: Pick<Grid, 'revisions'>): Model[] {
  return MODELS.filter((model) => model in revisions);
}

export function findSurface(grid: GridContent, name: string, model: Model): Surface | undefined {
  return grid.surfaces.find((surface) => surface.model === model && surface.names.includes(name));
}

/** "2027Q1 (3f9c…)", with the id in full. */
export function gridTitle({ label, grid_id }: Pick<Grid, 'label' | 'grid_id'>): string {
  return label === null ? grid_id : `${label} (${grid_id})`;
}
