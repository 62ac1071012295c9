/** A book's files: the tables that the flags name, and the template of terms. */
import { existsSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { BOOK_DEFAULTS } from '../../src/book/defaults';
import type { BookInput } from '../../src/book/input/book-input';
import type { TemplateRow } from '../../src/book/input/terms-table';
import { InputError } from '../../src/credit/input-error';
import type { TableSource } from '../../src/input/table/source';
import { knownPool, poolFromFlags } from '../cli/choose-pool';
import type { Flags } from '../cli/flags';
import { readSettings, type Setup, stressesAsked } from '../cli/settings';
import { refuseTableFlags, tableFlags } from '../cli/table-flags';
import { writeAtomically } from './atomic-write';
import { BYTE_ORDER_MARK, toCsv } from './csv-output';
import { MEGABYTE, readUserFile } from './files';
import { openTable } from './table-file';

export interface BookFlags extends Flags {
  readonly currency?: string;
  readonly fx?: readonly string[];
  readonly baseRate?: readonly string[];
  readonly noteRating?: string;
  readonly reverseLoss?: string;
  readonly terms?: string;
  readonly termsTemplate?: string;
  readonly typicalDeal?: string;
  readonly leaveOut?: readonly string[];
  readonly previous?: string;
  readonly with?: string;
  readonly out?: string;
  readonly title?: string;
}

const LARGEST_RESULT = 200 * MEGABYTE;

export interface OpenedBook extends BookInput {
  /** Of the files that were read, by role. */
  readonly paths: Setup['paths'];
  /** The one that the settings started from. */
  readonly grid: Setup['grid'];
}

export async function openBook(path: string, flags: BookFlags): Promise<OpenedBook> {
  if (flags.with === undefined)
    refuseTableFlags(flags, 'with-', 'the table that --with gives', [
      'unit',
      'date-order',
      'leave-out',
    ]);
  const setup = await readSettings(flags, BOOK_DEFAULTS);
  // A report's remarks name its files, and must not depend on the folder that held them.
  const nameOf = (file: string): string => (flags.out === undefined ? file : basename(file));
  const table = async (file: string, prefix = ''): Promise<TableSource> => ({
    ...(await openTable(file, tableFlags(flags, prefix))),
    name: nameOf(file),
  });
  const open = async (
    file: string | undefined,
    prefix: string,
  ): Promise<TableSource | undefined> => (file === undefined ? undefined : table(file, prefix));
  const { currency, fx, baseRate, noteRating, leaveOut, previous } = flags;
  return {
    paths: {
      notes: path,
      terms: flags.terms,
      typical_deal: flags.typicalDeal,
      pool:
        flags.pool !== undefined && !knownPool(flags.pool, flags, setup, 'pool-')
          ? flags.pool
          : undefined,
      previous,
      trades: flags.with,
      ...setup.paths,
    },
    list: await table(path),
    terms: await open(flags.terms, 'terms-'),
    typicalDeal: await open(flags.typicalDeal, 'typical-deal-'),
    trades: await open(flags.with, 'with-'),
    grid: setup.grid,
    settings: setup.settings,
    stresses: stressesAsked(flags, setup),
    reverseLoss: flags.reverseLoss,
    namedPools: setup.pools,
    pool: await poolFromFlags(flags, setup, 'pool-'),
    asOf: setup.notes.as_of,
    currency,
    fx,
    baseRate,
    noteRating,
    leaveOut,
    previous:
      previous === undefined
        ? undefined
        : { name: nameOf(previous), content: readUserFile(previous, LARGEST_RESULT) },
  };
}

/** Never over a file that is there: it may hold a quarter's corrections. */
export async function writeTemplate(path: string, rows: readonly TemplateRow[]): Promise<void> {
  if (extname(path).toLowerCase() === '.xlsx') {
    throw new InputError(`${path}: the template is a CSV file.`, 'Give a name that ends in .csv.');
  }
  const refuseToReplace = (): void => {
    if (!existsSync(path)) return;
    throw new InputError(
      `${path} exists, and may hold your corrections.`,
      'Give --terms-template a new name.',
    );
  };
  const csv = BYTE_ORDER_MARK + toCsv(rows);
  await writeAtomically(dirname(path), { [basename(path)]: csv }, refuseToReplace);
}
