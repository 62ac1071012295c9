/** Runs the engine on every node of one surface. */
import type { Assumptions } from '../credit/assumptions';
import type { Pool } from '../credit/pool';
import { groupBy, sortedDistinct } from '../maths/arrays';
import { baseTranchePricer } from '../risk/base-tranches';
import { PricedTranche } from '../risk/measures';
import { type ModelSpec, modelSpec, poolModel } from '../risk/model-spec';
import { MODEL_RULES } from '../risk/models/rules';
import type { PoolModel } from '../risk/pool-model';
import type { RiskRequest } from '../risk/request';
import {
  cellCount,
  cellIndex,
  COMMON_FIGURES,
  FIGURE_NAMES,
  type FigureName,
  type Surface,
} from './grid';
import type { StrikeLayout } from './layout';

export interface SurfacePlan extends StrikeLayout {
  readonly names: readonly string[];
  readonly pool: Pool;
  /** With the surface's model, and no excess spread: a lookup moves its own slice. */
  readonly assumptions: Assumptions;
  readonly maturities: readonly number[];
}

export interface Cell {
  readonly index: number;
  readonly maturityNode: number;
  /** Decides which scenarios the cell uses. */
  readonly request: RiskRequest;
  readonly caps: readonly [attach: number, detach: number];
}

/** With `only`, the other cells stay empty. */
export function computeSurface(plan: SurfacePlan, only?: ReadonlySet<number>): Surface {
  const { names, assumptions, maturities, strikes, strike_offset } = plan;
  const blank = (): (number | null)[] =>
    new Array<number | null>(cellCount(maturities.length, strikes.length)).fill(null);
  const figureNames = MODEL_RULES[assumptions.model].hasPremiumCurve
    ? FIGURE_NAMES
    : COMMON_FIGURES;
  const cells = Object.fromEntries(figureNames.map((name) => [name, blank()])) as Record<
    FigureName,
    (number | null)[]
  >;
  const errors = {
    paths: 0,
    pool_loss_var: [] as number[],
    return_quantile: blank(),
    fair_spread_bp: blank(),
  };
  const pool: Pick<PoolModel, 'poolLossVar' | 'expectedPoolLoss' | 'spreadVolatility'>[] = [];

  const wanted = [...cellsOf(plan)].filter(({ index }) => !only || only.has(index));
  for (const group of groupBy(wanted, (cell) => scenarioKey(cell.request)).values()) {
    const model = poolModel(withFewerHalves(modelSpec(group[0].request)));
    const { poolLossVar, expectedPoolLoss, spreadVolatility } = model;
    const price = baseTranchePricer(model, capsOf(group), assumptions.rate);
    const returns = new Float64Array(model.weights.length);
    for (const [node, slice] of groupBy(group, (cell) => cell.maturityNode)) {
      pool[node] = { poolLossVar, expectedPoolLoss, spreadVolatility };
      const caps = capsOf(slice);
      const bases = price(maturities[node], caps);
      for (const { index, caps: ends } of slice) {
        const [lower, upper] = ends.map((cap) => bases[caps.indexOf(cap)]);
        const priced = new PricedTranche(model, lower, upper, maturities[node], assumptions);
        const figures = priced.figures(returns);
        for (const name of figureNames) cells[name][index] = rounded(name, figures[name]);

        const sampled = priced.samplingErrors(figures);
        if (!sampled) continue;
        errors.paths = sampled.paths;
        errors.pool_loss_var[node] = decimals(sampled.poolLossVar, 8);
        errors.return_quantile[index] = rounded('return_quantile', sampled.quantile);
        errors.fair_spread_bp[index] = rounded('fair_spread_bp', sampled.spreadBp);
      }
    }
  }
  return {
    names,
    model: assumptions.model,
    strikes,
    strike_offset,
    spread_volatility: decimals(pool[wanted[0].maturityNode].spreadVolatility, 10),
    pool_loss_var: pool.map(({ poolLossVar }) => decimals(poolLossVar, 10)),
    expected_pool_loss: pool.map(({ expectedPoolLoss }) => decimals(expectedPoolLoss, 10)),
    error_scale: 1,
    cells,
    sampling: errors.paths > 0 ? errors : null,
  };
}

/** A surface has one pool and one set of assumptions, so only these tell its models apart. */
function scenarioKey(request: RiskRequest): string {
  const { horizon, detail } = modelSpec(request);
  return JSON.stringify([horizon, detail]);
}

/** Every half-sample repeats a cell's work, and neighbouring cells' errors are averaged anyway. */
function withFewerHalves(spec: ModelSpec): ModelSpec {
  return spec.method === 'sampling' ? { ...spec, detail: { ...spec.detail, halves: 16 } } : spec;
}

/** By rising maturity. */
export function* cellsOf({ pool, assumptions, maturities, strikes }: SurfacePlan): Generator<Cell> {
  for (const [maturityNode, maturity] of maturities.entries()) {
    for (let upper = 0; upper < strikes.length; upper++) {
      for (let lower = 0; lower <= upper; lower++) {
        const onDiagonal = lower === upper;
        const [attach, detach] = onDiagonal
          ? [strikes[Math.max(0, lower - 1)], strikes[Math.max(1, upper)]]
          : [strikes[lower], strikes[upper]];
        yield {
          index: cellIndex(maturities.length, maturityNode, lower, upper),
          maturityNode,
          request: { pool, assumptions, tranche: { maturity, attach, detach } },
          caps: onDiagonal ? sliverAt(strikes[lower], detach - attach) : [attach, detach],
        };
      }
    }
  }
}

/** The diagonal lets cubics reach thin tranches. It holds a sliver at the strike. */
function sliverAt(strike: number, spacing: number): [number, number] {
  return strike < 1 ? [strike, strike + spacing / 32] : [1 - spacing / 32, 1];
}

function capsOf(cells: readonly Cell[]): number[] {
  return sortedDistinct(cells.flatMap((cell) => cell.caps));
}

/** Digits past these are below the engine's own accuracy, and would only swell the file. */
function rounded(name: FigureName, value: number | null): number | null {
  if (value === null) return null;
  switch (name) {
    case 'return_quantile':
    case 'expected_return':
    case 'expected_loss':
      return decimals(value, 5);
    case 'tail_return':
      return decimals(value, 4);
    case 'fair_spread_bp':
      return decimals(Number(value.toPrecision(5)), 2);
    case 'curve_premium_bp':
      return decimals(value, 1);
    case 'annuity':
      return decimals(Number(value.toPrecision(5)), 10);
  }
}

function decimals(value: number, places: number): number {
  return Math.round(value * 10 ** places) / 10 ** places + 0;
}
