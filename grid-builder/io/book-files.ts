/** A book from the files and flags of the command line. */
import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { parseNoteRatings } from '../../src/book/input/columns';
import { parseBaseRates, parseCurrency, parseExchangeRates } from '../../src/book/input/currencies';
import { type ListedNote, noteListSchema, parseRowRanges } from '../../src/book/input/note-list';
import {
  type Book,
  type BookTable,
  settleList,
  type SettledTable,
  settleTerms,
  toBook,
} from '../../src/book/input/read-book';
import { GIVE_TERMS, worstRating } from '../../src/book/input/structure';
import {
  blankTemplate,
  type TemplateRow,
  type TermsCells,
  termsSchema,
  termsTemplate,
} from '../../src/book/input/terms-table';
import { parseColumnChoices, type TypedColumnChoices } from '../../src/book/input/whole-columns';
import type { NoteRating } from '../../src/book/note';
import { toTypicalDeal, TYPICAL_DEAL_TABLE } from '../../src/book/typical-deal';
import { InputError, isInputError, locating } from '../../src/credit/input-error';
import type { NamedPool } from '../../src/credit/pool';
import { noticesOf } from '../../src/input/table/reading';
import {
  parseTableOptions,
  type Schema,
  type TypedTableOptions,
} from '../../src/input/table/schema';
import { writeAtomically } from './atomic-write';
import { type Flags, typedFlag } from '../cli/flags';
import { poolFromFlags } from '../cli/choose-pool';
import type { Setup } from '../cli/settings';
import { toCsv } from './csv-output';
import { readSource, typedOnce } from '../../src/input/table/source';
import { tableFlags } from '../cli/table-flags';
import { openTable, readTableFile } from './table-file';

export interface BookFlags extends Flags {
  readonly currency?: string;
  readonly fx?: readonly string[];
  readonly baseRate?: readonly string[];
  readonly noteRating?: string;
  readonly terms?: string;
  readonly termsTemplate?: string;
  readonly typicalDeal?: string;
  readonly leaveOut?: readonly string[];
}

export const TYPICAL_DEAL = join(__dirname, '../../../assets/typical-deal.csv');
/** Without it, Excel reads a CSV in the computer's own code page. */
const BYTE_ORDER_MARK = '\uFEFF';

/** Also writes the template of terms, if the flags ask for one. */
export async function readBook(path: string, flags: BookFlags, setup: Setup): Promise<Book> {
  const typical = await readTableFile(flags.typicalDeal ?? TYPICAL_DEAL, TYPICAL_DEAL_TABLE);
  const options = {
    asOf: setup.notes.as_of ?? new Date().toISOString().slice(0, 10),
    typicalDeal: toTypicalDeal(typical),
    currency: flags.currency === undefined ? undefined : parseCurrency(flags.currency),
    fx: parseExchangeRates(flags.fx ?? []),
    baseRates: parseBaseRates(flags.baseRate ?? []),
    noteRating: flags.noteRating === undefined ? undefined : parseNoteRating(flags.noteRating),
    pool: await poolFromFlags(flags, setup, 'pool-'),
  };
  const schema = noteListSchema(setup.pools, parseRowRanges(flags.leaveOut ?? []));
  const list = settleList(await readNoteTable(path, schema, flags, ''));
  const terms =
    flags.terms === undefined ? undefined : await readTerms(flags.terms, flags, setup.pools);
  const complete = (): Book => toBook(list, terms, options);
  const book =
    flags.termsTemplate === undefined
      ? complete()
      : await withTemplate(flags.termsTemplate, list.rows, complete);
  return { ...book, warnings: [...noticesOf(typical.reading), ...book.warnings] };
}

function parseNoteRating(typed: string): NoteRating {
  return locating('--note-rating', () => {
    const rating = worstRating(parseNoteRatings(typed));
    if (rating) return rating;
    throw new InputError('it names no rating.', 'Give one such as AAA or Baa3.');
  });
}

async function readNoteTable<Cells>(
  path: string,
  schema: Schema<Cells, Cells>,
  flags: BookFlags,
  prefix: string,
): Promise<BookTable<Cells>> {
  const source = await openTable(path, tableFlags(flags, prefix));
  const typed = { unit: source.typed('unit'), dateOrder: typedOnce(source, 'date-order') };
  const options = { decimal: typedOnce(source, 'decimal') as never, ...parseColumnChoices(typed) };
  return { table: readSource(source, schema), options };
}

async function readTerms(
  path: string,
  flags: BookFlags,
  pools: readonly NamedPool[],
): Promise<SettledTable<TermsCells>> {
  return settleTerms(await readNoteTable(path, termsSchema(pools), flags, 'terms-'));
}

/** A list that cannot be valued for want of terms gets a blank template, to fill in. */
async function withTemplate(
  path: string,
  listed: readonly ListedNote[],
  complete: () => Book,
): Promise<Book> {
  let book: Book;
  try {
    book = complete();
  } catch (error) {
    if (!isInputError(error) || !error.message.includes(GIVE_TERMS)) throw error;
    await writeTemplate(path, blankTemplate(listed));
    throw new InputError(`${error.message}\n  Wrote ${path}, with a row to fill in for each note.`);
  }
  await writeTemplate(path, termsTemplate(book.notes));
  return book;
}

/** Never over a file that is there: it may hold a quarter's corrections. */
async function writeTemplate(path: string, rows: readonly TemplateRow[]): Promise<void> {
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
