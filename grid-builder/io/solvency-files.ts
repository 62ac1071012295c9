/** The files that the flags of `solvency` name, for a table of holdings or a list of notes. */
import type { NotesRequest } from '../../src/capital/analyse-notes';
import type { SolvencyBasis, SolvencyRequest } from '../../src/capital/analyse-solvency';
import { parseConstants } from '../../src/capital/constants';
import { parseFundInputs } from '../../src/capital/input/fund-inputs';
import { InputError, locating } from '../../src/credit/input-error';
import { findPool } from '../../src/input/pool';
import { poolFromFlags } from '../cli/choose-pool';
import { typedFlag } from '../cli/flags';
import { readSettings, type Setup } from '../cli/settings';
import { tableFlags } from '../cli/table-flags';
import { type BookFlags, openBook } from './book-files';
import { digestsOf } from './file-digests';
import { readStructuredFile } from './structured-file';
import { openTable } from './table-file';

export interface SolvencyFlags extends BookFlags {
  readonly notes?: boolean;
  readonly inputs?: string;
  readonly constants?: string;
}

/** With the paths of the files that were read, by role. */
type Opened<Request> = Request & Pick<Setup, 'paths'>;

export async function openHoldings(
  path: string,
  flags: SolvencyFlags,
): Promise<Opened<SolvencyRequest>> {
  const setup = await readSettings(flags);
  const { settings, grid, pools, notes } = setup;
  const { currency, fx, pool } = flags;
  const commonPool = await poolFromFlags(flags, setup, 'pool-');
  const tape = commonPool?.kind === 'loans' && !findPool(pool ?? '', pools) ? pool : undefined;
  return {
    settings,
    grid,
    namedPools: pools,
    commonPool,
    currency,
    fx,
    asOf: notes.as_of,
    ...readFund(flags),
    holdings: await openTable(path, tableFlags(flags)),
    ...filesOf(flags, { holdings: path, ...setup.paths, pool: tape }),
  };
}

export async function openNotes(path: string, flags: SolvencyFlags): Promise<Opened<NotesRequest>> {
  const ofEachNote = ['coupon', 'price'].find((name) => typedFlag(flags, name) !== undefined);
  if (ofEachNote) {
    throw new InputError(
      `--${ofEachNote} does not go with --notes, as each note has its own.`,
      'Leave it out.',
    );
  }
  const book = await openBook(path, flags);
  return { ...book, ...readFund(flags), ...filesOf(flags, book.paths) };
}

function readFund({ inputs, constants }: SolvencyFlags): SolvencyBasis {
  return {
    fund: readOptional(inputs, parseFundInputs),
    constants: readOptional(constants, parseConstants),
  };
}

function filesOf(
  { inputs, constants }: SolvencyFlags,
  others: Setup['paths'],
): Opened<SolvencyBasis> {
  const paths = { ...others, inputs, constants };
  return { files: digestsOf(paths), paths };
}

function readOptional<T>(path: string | undefined, parse: (content: unknown) => T): T | undefined {
  if (path === undefined) return undefined;
  const content = readStructuredFile(path);
  return locating(path, () => parse(content));
}
