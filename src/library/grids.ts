import { parseGrid as parseGridText } from '../grid/file';
import type { Grid } from '../grid/grid';
import { type Diff, diffGrids } from '../review/compare-grids';
import { inLibraryTerms } from './errors';
import { type ExchangeOptions, rateEntries } from './rates';
import { type TableInput, tableSource } from './tables';

/**
 * Reads the text of a `grid.json` of any release, and checks it against its own hash.
 *
 * @example
 * ```js
 * import { readFileSync } from 'node:fs';
 * import { parseGrid, trancheRisk } from 'tranchevar';
 *
 * const grid = parseGrid(readFileSync('out/grid.json', 'utf8'));
 * const tranche = { rating: 'B', maturity: 5.5, attach: '35%', detach: '100%' };
 * trancheRisk(tranche, {}, grid).method; // => 'interpolated'
 * ```
 */
export function parseGrid(text: string): Grid {
  return parseGridText(text);
}

export interface ComparisonOptions extends ExchangeOptions {
  /** Also explain the move in each of these, in money. */
  readonly holdings?: TableInput;
  /** How many of the largest moves to explain. */
  readonly top?: number;
}

/**
 * What `tranchevar diff --json` prints: which assumptions changed between two grids, which VaRs
 * moved, and how much of each move is due to each change.
 *
 * @example
 * ```js
 * import { readFileSync } from 'node:fs';
 * import { compareGrids, parseGrid } from 'tranchevar';
 *
 * const read = (folder) => parseGrid(readFileSync(`${folder}/grid.json`, 'utf8'));
 * const diff = await compareGrids(read('last-quarter'), read('out'), { top: 1 });
 * diff.changed_assumptions[0].name; // => 'recovery'
 * ```
 */
export function compareGrids(
  before: Grid,
  after: Grid,
  { holdings, top, currency, fx }: ComparisonOptions = {},
): Promise<Diff> {
  return inLibraryTerms(() =>
    diffGrids([before, after], {
      holdings: holdings === undefined ? undefined : tableSource('holdings', holdings),
      top,
      currency,
      fx: rateEntries(fx),
    }),
  );
}
