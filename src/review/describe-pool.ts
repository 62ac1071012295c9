/** What a pool holds, what it may lose, and through whom. */
import type { Assumptions } from '../credit/assumptions';
import { poolAssumptions } from '../credit/assumptions-in-force';
import { MATURITY } from '../credit/tranche';
import { unusedSectorWarnings } from '../grid/warnings';
import { parseQuantity } from '../input/numbers';
import { parseSlice, type TypedArguments } from '../input/query';
import type { SourcedPool } from '../input/tape/tape';
import { ENGINE_VERSION } from '../version';
import { type PoolReport, reportOnPool } from './pool-report';

export interface PoolResult extends PoolReport {
  /** Those that the pool's `reading` does not hold. */
  readonly warnings: readonly string[];
  readonly engine_version: string;
  readonly assumptions: Assumptions;
}

/** `tranche` may be empty. Its maturity matters only if it is before the horizon. */
export function describePool(
  source: SourcedPool,
  tranche: TypedArguments,
  assumptions: Assumptions,
): PoolResult {
  const { maturity, attach, detach } = tranche;
  const slice = (attach ?? detach) === undefined ? undefined : parseSlice(tranche);
  const years = maturity === undefined ? Infinity : parseQuantity('maturity', maturity, MATURITY);
  const horizon = Math.min(assumptions.horizon, years);
  return {
    ...reportOnPool(source, { ...poolAssumptions(assumptions), horizon }, slice),
    warnings: unusedSectorWarnings([source.pool], assumptions),
    engine_version: ENGINE_VERSION,
    assumptions,
  };
}
