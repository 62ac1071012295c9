/** The shape that a grid file must have. */
import * as z from 'zod/mini';
import {
  ASSUMPTION_NAMES,
  ASSUMPTIONS,
  type AssumptionName,
  isLegalAssumption,
} from '../credit/assumptions';
import { MODELS } from '../credit/models';
import { RATINGS } from '../credit/ratings';
import { cellCount, COMMON_FIGURES, FIGURE_NAMES, GRID_FORMAT_VERSION } from './grid';

const assumption = (name: AssumptionName): z.ZodMiniType =>
  z.custom((value) => isLegalAssumption(name, value));

const SHARE = z.number().check(z.gte(0), z.lte(1));
const RATING = z.enum(RATINGS);

const FACILITY = z.object({
  share: SHARE,
  credit: z.union([
    RATING,
    z.literal('defaulted'),
    z.object({ pd: SHARE }),
    z.object({ spread: z.number() }),
  ]),
  recovery: z.nullable(SHARE),
  correlation: z.nullable(assumption('correlation')),
  firm_sales: assumption('firm_sales'),
});

const name = z.optional(z.string());
export const POOL_SCHEMA = z.discriminatedUnion('kind', [
  z.object({ name, kind: z.literal('rating'), rating: RATING }),
  z.object({ name, kind: z.literal('pd'), pd: SHARE }),
  z.object({ name, kind: z.literal('warf'), warf: z.number() }),
  z.object({
    name,
    kind: z.literal('mix'),
    parts: z.array(z.object({ rating: RATING, share: SHARE })),
  }),
  z.object({
    name,
    kind: z.literal('loans'),
    digest: z.string(),
    obligors: z.array(
      z.object({
        sector: z.nullable(z.int()),
        facilities: z.array(FACILITY).check(z.minLength(1)),
      }),
    ),
  }),
]);

export const ASSUMPTIONS_SCHEMA = z.object(
  Object.fromEntries(
    ASSUMPTION_NAMES.map((name) => [
      name,
      'absent' in ASSUMPTIONS[name] ? z.optional(assumption(name)) : assumption(name),
    ]),
  ),
);

const AXIS = z.array(z.number()).check(
  z.minLength(4),
  z.refine((nodes) => nodes.every((node, index) => index === 0 || node > nodes[index - 1])),
);

// A schema for each element would be slow over a million cells.
const CELLS = z.custom<(number | null)[]>(
  (cells) => Array.isArray(cells) && cells.every((cell) => cell === null || Number.isFinite(cell)),
);

const SURFACE_SCHEMA = z.object({
  names: z.array(z.string()),
  model: z.enum(MODELS),
  strikes: AXIS.check(z.refine((nodes) => nodes[0] === 0 && nodes.at(-1) === 1)),
  strike_offset: z.number().check(z.positive()),
  spread_volatility: z.number(),
  pool_loss_var: z.array(z.number()),
  expected_pool_loss: z.array(z.number()),
  error_scale: z.number().check(z.gte(1)),
  cells: z
    .partialRecord(z.enum(FIGURE_NAMES), CELLS)
    .check(z.refine((cells) => COMMON_FIGURES.every((name) => name in cells))),
  sampling: z.nullable(
    z.object({
      paths: z.int(),
      pool_loss_var: z.array(z.number()),
      return_quantile: CELLS,
      fair_spread_bp: CELLS,
    }),
  ),
});

export const GRID_SCHEMA = z
  .object({
    format_version: z.int().check(z.gte(1), z.lte(GRID_FORMAT_VERSION)),
    engine_version: z.string(),
    revisions: z.optional(z.partialRecord(z.enum(MODELS), z.int())),
    label: z.nullable(z.string()),
    as_of: z.nullable(z.string()),
    sources: z.record(z.string(), z.string()),
    assumptions: ASSUMPTIONS_SCHEMA,
    check: z.object({ sampled: z.number(), interpolated: z.number(), largest_error: z.number() }),
    maturities: AXIS,
    pools: z.array(
      POOL_SCHEMA.check(z.refine((pool) => pool.name !== undefined, { path: ['name'] })),
    ),
    surfaces: z.array(SURFACE_SCHEMA),
  })
  .check(
    z.refine(({ maturities: { length }, surfaces }) =>
      surfaces.every(({ strikes, cells, sampling, pool_loss_var, expected_pool_loss }) => {
        const series = [
          pool_loss_var,
          expected_pool_loss,
          ...(sampling ? [sampling.pool_loss_var] : []),
        ];
        const tables = [
          ...Object.values(cells),
          ...(sampling ? [sampling.return_quantile, sampling.fair_spread_bp] : []),
        ];
        return (
          series.every((each) => each.length === length) &&
          tables.every((each) => each.length === cellCount(length, strikes.length))
        );
      }),
    ),
  );
