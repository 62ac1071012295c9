import { analyseSolvency, type SolvencyReport } from '../capital/analyse-solvency';
import { parseConstants } from '../capital/constants';
import { parseFundInputs } from '../capital/input/fund-inputs';
import { locating } from '../credit/input-error';
import { parseDate } from '../input/grid-notes';
import { inLibraryTerms } from './errors';
import { type GridOptions, settingsFrom } from './options';
import { poolFrom, type PoolInput } from './pools';
import { type ExchangeOptions, rateEntries } from './rates';
import { type TableInput, tableSource } from './tables';

export type { SolvencyReport };

export type SolvencyOptions = Omit<GridOptions, 'mode'> &
  ExchangeOptions & {
    /** The loans behind every holding, for a table that describes none. */
    readonly pool?: PoolInput;
    /** The date of the result, such as "2026-12-31". By default the grid's, or today. */
    readonly as_of?: string;
    /** The fund's own inputs to the Finnish limit, laid out as in solvency-inputs.yaml. */
    readonly inputs?: Readonly<Record<string, unknown>>;
    /** The content of an edited copy of capital-constants.json. */
    readonly constants?: Readonly<Record<string, unknown>>;
  };

/**
 * The portfolio VaR, Finnish solvency limit, Solvency II and Basel capital of a table of holdings:
 * what `tranchevar solvency --json` prints. No file is read, so `files` is empty. Any row or column
 * that was not read leads the `warnings`.
 *
 * @example
 * ```js
 * import { solvency } from 'tranchevar';
 *
 * const note = { notional: 1000000, maturity: 3, attach: '35%', detach: '100%' };
 * const report = await solvency([{ ...note, 'pool rating': 'B', 'tranche rating': 'AAA' }]);
 * report.capital.solvency2.total; // => 375000
 * ```
 */
export function solvency(
  holdings: TableInput,
  options: SolvencyOptions = {},
): Promise<SolvencyReport> {
  return inLibraryTerms(async () => {
    const { as_of, inputs, constants, pool, currency, fx, ...assumed } = options;
    const settings = settingsFrom(assumed);
    const common = pool && poolFrom(pool, settings.assumptions, assumed.grid?.pools);
    const request = {
      holdings: tableSource('holdings', holdings),
      settings,
      commonPool: common?.pool,
      currency,
      fx: rateEntries(fx),
      grid: assumed.grid,
      namedPools: assumed.grid?.pools,
      asOf: as_of === undefined ? undefined : parseDate('as_of', as_of),
      fund: inputs && locating('inputs', () => parseFundInputs(inputs)),
      constants: constants && locating('constants', () => parseConstants(constants)),
    };
    const notices = [...(common?.notices ?? [])];
    const report = await analyseSolvency(request, (notice) => notices.push(notice));
    return { ...report, warnings: [...notices, ...report.warnings] };
  });
}
