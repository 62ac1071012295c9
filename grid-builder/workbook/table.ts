/** The part of a grid that a workbook holds: every strike, and as many maturities as fit. */
import type { Model } from '../../src/credit/models';
import { RATINGS } from '../../src/credit/ratings';
import {
  cellCount,
  cellIndex,
  findSurface,
  type Grid,
  gridModels,
  type Surface,
} from '../../src/grid/grid';
import { readSurface, tame } from '../../src/grid/read-surface';
import { SUMMARY_MATURITIES } from '../../src/grid/summary-table';
import { fallbackAnnuity } from '../../src/risk/figures';
import { boxError, type Interval, lineError, roundedUp, wipeOutError } from './box-errors';

/** About 4 MB. Each model has its own, so that a further one does not coarsen the others. */
const ROWS_PER_MODEL = 82_500;
/** The data of Raw_Import start under its headings. */
export const FIRST_ROW = 2;
export const AS_CCC = ['CC', 'C', 'C/Unrated', 'Unrated', 'NR'];

export const FIGURES = ['quantile', 'annuity', 'expected_return'] as const;
export type Figure = (typeof FIGURES)[number];

/** NaN marks a figure that does not exist. An error is that of the box which starts at the node. */
export type Nodes = Record<
  'maturity' | 'attach' | 'detach' | Figure | `${Figure}_error` | 'standard_error',
  number[]
> & { pool: string[]; model: Model[] };

/** Where one pool's data start under one model, as rows of Raw_Import. */
export interface Entry {
  readonly name: string;
  readonly model: Model;
  readonly nodeRow: number;
  readonly strikeRow: number;
  readonly strikeCount: number;
  readonly poolLossRow: number;
}

export interface Table {
  readonly grid: Grid;
  readonly models: readonly Model[];
  readonly maturities: readonly number[];
  /** Surface after surface, each in the order of `cellIndex`, and without excess spread. */
  readonly nodes: Nodes;
  readonly strikes: readonly number[];
  /** The pool's loss VaR, by surface and then maturity. */
  readonly poolLoss: readonly number[];
  readonly poolLossError: readonly number[];
  /** Every name under the first model, then under each of the others. */
  readonly entries: readonly Entry[];
}

export function tabulate(grid: Grid, rowsPerModel = ROWS_PER_MODEL): Table {
  const models = gridModels(grid);
  const kept = keptMaturities(grid, rowsPerModel * models.length);
  const intervals = kept.map((node, k): Interval => [node, kept[k + 1] ?? node]);
  const kink = grid.maturities.indexOf(grid.assumptions.horizon);
  // prettier-ignore
  const nodes: Nodes = {
    pool: [], model: [], maturity: [], attach: [], detach: [],
    quantile: [], annuity: [], expected_return: [],
    quantile_error: [], annuity_error: [], expected_return_error: [], standard_error: [],
  };
  const [strikes, poolLoss, poolLossError]: number[][] = [[], [], []];
  const places = new Map<Surface | undefined, Omit<Entry, 'name' | 'model'>>();

  for (const surface of grid.surfaces) {
    places.set(surface, {
      nodeRow: FIRST_ROW + nodes.pool.length,
      strikeRow: FIRST_ROW + strikes.length,
      strikeCount: surface.strikes.length,
      poolLossRow: FIRST_ROW + poolLoss.length,
    });
    appendNodes(nodes, grid, surface, intervals);
    strikes.push(...surface.strikes);
    const lossAt = (node: number): number => surface.pool_loss_var[node];
    for (const interval of intervals) {
      poolLoss.push(lossAt(interval[0]));
      poolLossError.push(roundedUp(lineError(grid.maturities, lossAt, interval, kink)));
    }
  }

  const entries = models.flatMap((model) =>
    surfaceNames(grid).flatMap(([name, surfaceName]) => {
      const place = places.get(findSurface(grid, surfaceName, model));
      return place ? [{ name, model, ...place }] : [];
    }),
  );
  const maturities = kept.map((node) => tidy(grid.maturities[node]));
  return { grid, models, maturities, nodes, strikes, poolLoss, poolLossError, entries };
}

/** To ten decimals, so that a computed 0.14000000000000001 is on the node 0.14. */
export function tidy(value: number): number {
  return Number(value.toFixed(10));
}

/** Every name that a user may type, with the name of the surface that answers for it. */
function surfaceNames({ pools }: Grid): [string, string][] {
  return [
    ...RATINGS.map((rating): [string, string] => [rating, rating]),
    ...AS_CCC.map((name): [string, string] => [name, 'CCC']),
    ...pools.map((pool): [string, string] => [
      pool.name,
      pool.kind === 'rating' ? pool.rating : pool.name,
    ]),
  ];
}

/** Drops the most crowded maturity until the table fits; never an end, the kink or the summary's. */
function keptMaturities({ maturities, surfaces, assumptions }: Grid, rowBudget: number): number[] {
  const pairs = surfaces.reduce((sum, { strikes }) => sum + cellCount(1, strikes.length), 0);
  const fixed = [assumptions.horizon, ...SUMMARY_MATURITIES];
  const kept = [...maturities.keys()];
  // Risk bends more at short maturities, so a year counts for more there.
  const position = (k: number): number => Math.sqrt(maturities[kept[k]]);
  const gapWithout = (k: number): number => position(k + 1) - position(k - 1);
  while (kept.length * pairs > rowBudget) {
    const spare = [...kept.keys()].slice(1, -1).filter((k) => !fixed.includes(maturities[kept[k]]));
    if (spare.length === 0) break;
    kept.splice(spare.sort((j, k) => gapWithout(j) - gapWithout(k))[0], 1);
  }
  return kept;
}

function appendNodes(nodes: Nodes, grid: Grid, surface: Surface, intervals: Interval[]): void {
  const { maturities } = grid;
  const { model, strikes, names, sampling } = surface;
  const assumptions = { ...grid.assumptions, model };
  const cells = figureCells(grid, surface);
  const from = (node: number): Interval => [node, Math.min(node + 1, strikes.length - 1)];

  for (const [d, detach] of strikes.entries()) {
    for (const [a, attach] of strikes.slice(0, d + 1).entries()) {
      for (const interval of intervals) {
        const tranche = { maturity: maturities[interval[0]], attach, detach };
        const cell = cellIndex(maturities.length, interval[0], a, d);
        nodes.pool.push(names[0]);
        nodes.model.push(model);
        nodes.maturity.push(tidy(tranche.maturity));
        nodes.attach.push(attach);
        nodes.detach.push(detach);
        const box = [interval, from(a), from(d)] as const;
        for (const figure of FIGURES) {
          const atKink =
            figure === 'quantile' ? wipeOutError(grid, surface, cells[figure], box) : 0;
          nodes[figure].push(cells[figure][cell]);
          nodes[`${figure}_error`].push(
            Math.max(boxError(grid, surface, cells[figure], box), atKink),
          );
        }
        const sampled = sampling && a < d && readSurface(surface, maturities, tranche, assumptions);
        nodes.standard_error.push(sampled ? roundedUp(sampled.outputs.standard_error) : 0);
      }
    }
  }
}

function figureCells(grid: Grid, { cells, model }: Surface): Record<Figure, Float64Array> {
  const thetas = grid.maturities.map((t) => fallbackAnnuity(t, { ...grid.assumptions, model }));
  const annuity = Float64Array.from(cells.annuity, (years) => years ?? 0);
  return {
    annuity,
    quantile: Float64Array.from(cells.return_quantile, (quantile) =>
      quantile === null ? NaN : Number(tame(quantile).toFixed(5)),
    ),
    expected_return: Float64Array.from(cells.expected_return, (mean, cell) =>
      mean === null || annuity[cell] < thetas[cell % thetas.length] ? NaN : mean,
    ),
  };
}
