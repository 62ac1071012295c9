/** What Raw_Import says of its build: single facts that formulas use, and the assumptions. */
import { ASSUMPTION_NAMES, ASSUMPTIONS } from '../../src/credit/assumptions';
import type { Model } from '../../src/credit/models';
import { poolLabel } from '../../src/credit/pool';
import type { Grid } from '../../src/grid/grid';
import { readSurface } from '../../src/grid/read-surface';
import { formatAssumption } from '../../src/input/assumption-values';
import { MODEL_RULES } from '../../src/risk/models/rules';
import { measureAccuracy } from './accuracy';
import { firstAndLater, layoutFor } from './first-release';
import type { Value } from './look-up';
import { NONE } from './messages';
import type { Table } from './table';

export const NOT_GIVEN = 'not given';

export interface Fact {
  readonly value: Value;
  readonly label: string;
  readonly format?: string;
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- it defines Facts
export function factsOf(table: Table) {
  const { grid, maturities } = table;
  const { assumptions } = grid;
  const accuracy = measureAccuracy(table);
  const fact = (label: string, value: Value, format?: string): Fact => ({ label, value, format });
  const thetas = (models: Model[]): Record<`theta_${string}`, Fact> =>
    Object.fromEntries(
      models.map((model) => [
        `theta_${model}`,
        fact(`θ, ${model}`, assumptions[MODEL_RULES[model].fallback]),
      ]),
    );
  const [firstModels, laterModels] = firstAndLater(table.models);
  return {
    layout: fact('Layout', layoutFor(assumptions)),
    label: fact('Label', grid.label || NOT_GIVEN),
    as_of: fact('As of', grid.as_of ?? NOT_GIVEN),
    grid_id: fact('Grid id', grid.grid_id),
    release: fact('Built by release', grid.engine_version),
    rows: fact('Rows of the table', table.nodes.pool.length, '#,##0'),
    entries: fact('Directory entries', table.entries.length),
    maturities: fact('Maturity nodes', maturities.length),
    shortest: fact('Shortest maturity, years', maturities[0]),
    longest: fact('Longest maturity, years', Math.max(...maturities)),
    model: fact('Default model', assumptions.model),
    confidence: fact('Confidence', assumptions.confidence, '0.00%'),
    horizon: fact('Horizon, years', assumptions.horizon),
    coupon: fact('Coupon', assumptions.coupon ?? 'fair', '0.00%'),
    ...thetas(firstModels),
    sampled: fact('Random tranches compared', accuracy.sampled, '#,##0'),
    unflagged: fact('Share with status OK', accuracy.unflagged / accuracy.sampled, '0%'),
    largest_unflagged: fact('Largest error with status OK', accuracy.largestUnflagged, '0.00%'),
    mean_flagged: fact('Mean error where flagged', accuracy.meanFlagged, '0.00%'),
    largest_flagged: fact('Largest error where flagged', accuracy.largestFlagged, '0.00%'),
    grid_error: fact('Full grid against the engine', grid.check.largest_error, '0.00%'),
    price: fact('Price, which caps every VaR', assumptions.price, '0.00%'),
    excess_spread: fact('Excess spread, a year', assumptions.excess_spread, '0.00%'),
    nodes: fact('Rows of Raw_Import are', 'before any move by excess spread'),
    horizon_caution: fact('Caution on the horizon', horizonCaution(grid) || NONE),
    ...thetas(laterModels),
  };
}
export type Facts = ReturnType<typeof factsOf>;

/** What the models say of the build's horizon. It holds for every tranche, so any one can ask. */
function horizonCaution({ surfaces, maturities, assumptions: built }: Grid): string {
  const wholePool = { maturity: maturities[0], attach: 0, detach: 1 };
  const messages = surfaces.flatMap((surface) => {
    const assumptions = { ...built, model: surface.model };
    const { outputs } = readSurface(surface, maturities, wholePool, assumptions);
    const cautions = MODEL_RULES[surface.model].cautions?.(outputs, assumptions) ?? [];
    return cautions.filter(({ code }) => code === 'other_horizon').map(({ message }) => message);
  });
  return [...new Set(messages)].join(' ');
}

export const ASSUMPTION_FIELDS = ['name', 'value', 'meaning', 'source'] as const;
export type AssumptionRow = Record<(typeof ASSUMPTION_FIELDS)[number], string>;

export function assumptionRows({ assumptions, sources, pools }: Grid): AssumptionRow[] {
  return [
    ...ASSUMPTION_NAMES.map((name) => ({
      name,
      value: formatAssumption(name, assumptions[name]),
      meaning: ASSUMPTIONS[name].help,
      source: sources[name] || NOT_GIVEN,
    })),
    ...pools.map((pool) => ({
      name: pool.name,
      value: poolLabel({ ...pool, name: undefined }),
      meaning: 'A named pool; grid.json describes it in full',
      source: NOT_GIVEN,
    })),
  ];
}
