/** A pool from a loan tape on disk. */
import { dirname, isAbsolute, join } from 'node:path';
import type { Assumptions } from '../../src/credit/assumptions';
import { InputError, isInputError } from '../../src/credit/input-error';
import { arrangeLoans } from '../../src/credit/loan-pool';
import type { Pool } from '../../src/credit/pool';
import type { PoolEntry } from '../../src/input/pool-list';
import { noticesOf } from '../../src/input/table/reading';
import { parseTableOptions } from '../../src/input/table/schema';
import { tapeSchema, type TypedTapeOptions } from '../../src/input/tape/schema';
import { type Tape, toTape } from '../../src/input/tape/tape';
import { quote } from '../../src/input/typed-value';
import { warn } from '../cli/terminal';

export interface SourcedPool {
  readonly pool: Pool;
  /** If the pool came from a file. */
  readonly tape?: Tape;
}

/** Null drops the notice. */
export type NoticeEditor = (notice: string) => string | null;

const TAPE_FLAG = /--(sheet|decimal|column|ignore|tenor) /g;

/** Warns of how it was read. In advice, `spell` gives an option as this user would have to type it. */
export async function readTapeFile(
  path: string,
  options: TypedTapeOptions,
  assumptions: Assumptions,
  spell: (option: string) => string,
  editNotice: NoticeEditor = (notice) => notice,
): Promise<SourcedPool> {
  const respell = (message: string): string =>
    message.replace(TAPE_FLAG, (_, option: string) => `${spell(option)} `);
  // Most runs read no table, and need not load its parser.
  const { readTableFile } = await import('./table-file.js');
  try {
    const schema = tapeSchema(options.tenor);
    const table = await readTableFile(path, schema, parseTableOptions(options, schema));
    const tape = toTape(table, assumptions);
    noticesOf(tape.reading)
      .flatMap((notice) => editNotice(notice) ?? [])
      .map(respell)
      .forEach(warn);
    return { pool: arrangeLoans(tape.loans).pool, tape };
  } catch (error) {
    throw isInputError(error) ? new InputError(respell(error.message)) : error;
  }
}

/** A pool of the configuration at `configPath`, from whose folder its file's path starts. */
export async function readListedPool(
  entry: PoolEntry,
  configPath: string,
  assumptions: Assumptions,
): Promise<SourcedPool> {
  if ('pool' in entry) return entry;
  const path = isAbsolute(entry.file) ? entry.file : join(dirname(configPath), entry.file);
  try {
    return await readTapeFile(path, entry.options, assumptions, (option) => `${option}:`);
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(`${configPath}: pool ${quote(entry.name)}: ${error.message}`);
  }
}
