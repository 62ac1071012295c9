import { analyseNotes } from '../capital/analyse-notes';
import {
  analyseSolvency,
  type SolvencyBasis,
  type SolvencyReport,
} from '../capital/analyse-solvency';
import { parseConstants } from '../capital/constants';
import { parseFundInputs } from '../capital/input/fund-inputs';
import { InputError, locating } from '../credit/input-error';
import { parseDate } from '../input/grid-notes';
import { bookInputFrom, type BookRiskOptions } from './book';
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
    readonly notes?: false;
  };

type FundOptions = Pick<SolvencyOptions, 'inputs' | 'constants'>;

/** The options of `bookRisk`, with its defaults, and the `inputs` and `constants` of `solvency`. */
export type SolvencyNotesOptions = BookRiskOptions &
  FundOptions & {
    /** The table is a custodian's list of CLO notes. The result's `book` is that of `bookRisk`. */
    readonly notes: true;
  };

/**
 * The portfolio VaR, Finnish solvency limit, Solvency II and Basel capital of a table of holdings:
 * what `tranchevar solvency --json` prints. No file is read, so `files` is empty. Any row or column
 * that was not read leads the `warnings`. With `notes: true` it takes the list and the options of
 * `bookRisk`.
 *
 * @example
 * ```js
 * import { solvency } from 'tranchevar';
 *
 * const note = { notional: 1000000, maturity: 3, attach: '35%', detach: '100%' };
 * const report = await solvency([{ ...note, 'pool rating': 'B', 'tranche rating': 'AAA' }]);
 * report.capital.solvency2.total; // => 375000
 *
 * const list = [{ Name: 'Elm CLO 3 A', Rating: 'Aaa/AAA', Par: 1000000, WAL: 2 }];
 * const ofNotes = await solvency(list, { notes: true, currency: 'USD' });
 * ofNotes.capital.solvency2.total; // => 250000
 * ```
 */
export function solvency(
  holdings: TableInput,
  options: SolvencyOptions | SolvencyNotesOptions = {},
): Promise<SolvencyReport> {
  return inLibraryTerms(async () => {
    const { notes, inputs, constants, ...others } = options;
    if (notes !== undefined && typeof notes !== 'boolean') {
      throw new InputError('notes must be true or false.', 'Give the list as the first argument.');
    }
    const basis = {
      grid: options.grid,
      fund: inputs && locating('inputs', () => parseFundInputs(inputs)),
      constants: constants && locating('constants', () => parseConstants(constants)),
    };
    const analyse = notes ? ofNotes : ofHoldings;
    const notices: string[] = [];
    const report = await analyse(holdings, others, basis, (notice) => notices.push(notice));
    return { ...report, warnings: [...notices, ...report.warnings] };
  });
}

type Notify = (notice: string) => void;

function ofNotes(
  list: TableInput,
  options: BookRiskOptions,
  basis: SolvencyBasis,
  notify: Notify,
): Promise<SolvencyReport> {
  const { input, notices } = bookInputFrom(list, options);
  notices.forEach(notify);
  return analyseNotes({ ...input, ...basis });
}

function ofHoldings(
  holdings: TableInput,
  { as_of, pool, currency, fx, ...assumed }: Omit<SolvencyOptions, keyof FundOptions | 'notes'>,
  basis: SolvencyBasis,
  notify: Notify,
): Promise<SolvencyReport> {
  const settings = settingsFrom(assumed);
  const common = pool && poolFrom(pool, settings.assumptions, assumed.grid?.pools);
  common?.notices.forEach(notify);
  const request = {
    ...basis,
    holdings: tableSource('holdings', holdings),
    settings,
    commonPool: common?.pool,
    currency,
    fx: rateEntries(fx),
    namedPools: assumed.grid?.pools,
    asOf: as_of === undefined ? undefined : parseDate('as_of', as_of),
  };
  return analyseSolvency(request, notify);
}
