/** What may change from one run of a deal to the next. */
import { InputError } from '../../credit/input-error';
import type { Quantity } from '../../credit/quantity';
import { POOL_SHARE } from '../../credit/tranche';
import { splitList } from '../../input/lists';
import { parseQuantity } from '../../input/numbers';
import type { Deal } from '../deal';

export interface RunOptions {
  /** In place of the deal's own, as is `seed`. */
  readonly paths?: string | number;
  readonly seed?: string | number;
  /** False skips the one-year VaRs. */
  readonly var?: boolean;
  /** For the cash flows: each year's defaults, as shares of the initial par. */
  readonly defaults?: string | readonly (string | number)[];
}

const PATHS: Quantity = { unit: 'count', min: 1000, max: 10_000_000 };
const SEED: Quantity = { unit: 'count', min: 0, max: 2 ** 32 - 1 };

export function withSampling(deal: Deal, { paths, seed }: RunOptions): Deal {
  return {
    ...deal,
    paths: paths === undefined ? deal.paths : parseQuantity('paths', paths, PATHS),
    seed: seed === undefined ? deal.seed : parseQuantity('seed', seed, SEED),
  };
}

export function parseDefaults(
  typed: NonNullable<RunOptions['defaults']>,
  { maturity }: Deal,
): number[] {
  const entries = typeof typed === 'string' ? splitList('defaults', typed) : typed;
  const shares = entries.map((share) => parseQuantity('defaults', share, POOL_SHARE));
  if (shares.length > Math.ceil(maturity))
    throw new InputError(
      `defaults has ${shares.length} years, and the deal ${maturity}.`,
      'Give fewer.',
    );
  if (shares.reduce((sum, share) => sum + share, 0) > 1 + 1e-9)
    throw new InputError(
      'defaults add up to over 100%.',
      "Give each year's own, not a running total.",
    );
  return shares;
}
