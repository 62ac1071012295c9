import { asKey } from '../credit/advice';
import { wording } from '../credit/input-error';
import type { Answer } from '../grid/answer';
import type { Grid } from '../grid/grid';
import { answerLive } from '../grid/live';
import { lookUp } from '../grid/look-up';
import { parseQuery, parseTranche, toQuery } from '../input/query';
import { parseStresses } from '../input/stresses';
import { analyseTranche, type TrancheResult } from '../tranche/analyse-tranche';
import { inLibraryTerms } from './errors';
import {
  type AssumptionOptions,
  type GridOptions,
  settingsFrom,
  type StressOptions,
  type Typed,
} from './options';
import { poolFrom, type PoolInput } from './pools';

export interface SliceInput {
  /** Years. */
  readonly maturity: Typed;
  readonly attach: Typed;
  readonly detach: Typed;
}

export interface TrancheInput extends SliceInput {
  /** Of the pool's loans, not of the tranche. */
  readonly rating: Typed;
}

/**
 * A tranche's one-year risk in one model, at once: the quick call, for loops. It uses the grid,
 * if one is given, wherever the grid is accurate.
 *
 * @example
 * ```js
 * import { trancheRisk } from 'tranchevar';
 *
 * const tranche = { rating: 'B', maturity: 5.5, attach: '14%', detach: '18%' };
 * const risk = trancheRisk(tranche, { model: 'correlated' });
 * risk.final_var_97_1y; // => 0.377
 * ```
 */
export function trancheRisk(
  tranche: TrancheInput,
  options: AssumptionOptions = {},
  grid: Grid | null = null,
): Answer {
  return wording(asKey, () => {
    const settings = settingsFrom({ ...options, grid: grid ?? undefined });
    const query = parseQuery(tranche, settings, grid?.pools);
    return lookUp(query, grid) ?? answerLive([query], grid?.grid_id ?? null)[0];
  });
}

/**
 * What `tranchevar var --json` prints: a tranche's risk, its VaR in every model, its return in
 * any `stress`, and warnings. The pool is a rating or a loan tape.
 * The warnings start with how a tape was read.
 *
 * @example
 * ```js
 * import { trancheVar } from 'tranchevar';
 *
 * const tranche = { rating: 'B', maturity: 5.5, attach: '14%', detach: '18%' };
 * const risk = await trancheVar(tranche, { model: 'market' });
 * risk.model; // => 'market'
 * risk.models.correlated.final_var_97_1y; // => 0.377
 * ```
 */
export function trancheVar(
  tranche: PoolInput & SliceInput,
  { stress, ...options }: GridOptions & StressOptions = {},
): Promise<TrancheResult> {
  return inLibraryTerms(() => {
    const { grid = null } = options;
    const settings = settingsFrom(options);
    const { pool, notices } = poolFrom(tranche, settings.assumptions, grid?.pools);
    const query = toQuery(pool, parseTranche(tranche), settings, tranche.rating);
    const stresses = parseStresses(stress);
    return analyseTranche({ query, grid, notices, stresses, spelling: asKey });
  });
}
