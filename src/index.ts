/** The library's public API. */
import { DEFAULT_ASSUMPTIONS } from './credit/assumptions';
import type { Answer } from './grid/answer';
import type { Grid } from './grid/grid';
import { answerLive } from './grid/live';
import { lookUp } from './grid/look-up';
import { parseOptions } from './input/options';
import { parseQuery } from './input/query';

export { InputError } from './credit/input-error';
export { parseGrid } from './grid/file';
export {
  type PricedTranche,
  type PriceOptions,
  type PriceResult,
  tranchePrice,
} from './library/price';
export {
  type PricedPool,
  sizeTranches,
  type SizingOptions,
  type SizingResult,
} from './library/sizing';
export type { Answer, Grid };

/** As in a formula: 0.14 and "14%" are the same. */
export interface TrancheInput {
  readonly rating: string | number;
  readonly maturity: string | number;
  readonly attach: string | number;
  readonly detach: string | number;
}

/** Options have the names of docs/reference/options.md. Bad input throws an InputError. */
export function trancheRisk(
  tranche: TrancheInput,
  options: Readonly<Record<string, unknown>> = {},
  grid: Grid | null = null,
): Answer {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings = parseOptions(given, grid?.assumptions ?? DEFAULT_ASSUMPTIONS);
  const query = parseQuery(tranche, settings, grid?.pools);
  return lookUp(query, grid) ?? answerLive([query], grid?.grid_id ?? null)[0];
}
