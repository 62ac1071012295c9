import { describePool, type PoolResult } from '../review/describe-pool';
import { inLibraryTerms } from './errors';
import { type GridOptions, settingsFrom } from './options';
import { poolFrom, type PoolInput } from './pools';
import type { SliceInput } from './tranche';

/**
 * What `tranchevar pool --json` prints: what a loan tape holds, what it may lose in a year, and
 * through whom. With `attach` and `detach`, also who drives that tranche's losses.
 *
 * @example
 * ```js
 * import { poolRisk } from 'tranchevar';
 *
 * const tape = [
 *   { obligor: 'Alder', notional: 3e6, rating: 'B' },
 *   { obligor: 'Birch', notional: 1e6, rating: 'B' },
 * ];
 * const pool = await poolRisk({ tape });
 * pool.effective_loans; // => 1.6
 * pool.by_obligor[0].name; // => 'Alder'
 * ```
 */
export function poolRisk(
  pool: PoolInput & Partial<SliceInput>,
  options: GridOptions = {},
): Promise<PoolResult> {
  return inLibraryTerms(() => {
    const { assumptions } = settingsFrom(options);
    return describePool(poolFrom(pool, assumptions, options.grid?.pools), pool, assumptions);
  });
}
