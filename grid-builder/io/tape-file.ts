/** A pool from a loan tape on disk. */
import { dirname, isAbsolute, join } from 'node:path';
import { asKey } from '../../src/credit/advice';
import type { Assumptions } from '../../src/credit/assumptions';
import { located } from '../../src/credit/input-error';
import type { PoolEntry } from '../../src/input/pool-list';
import { noticesOf } from '../../src/input/table/reading';
import type { SourcedPool } from '../../src/input/tape/tape';
import { quote } from '../../src/input/typed-value';
import type { TableChoices } from '../cli/table-flags';
import { warn } from '../cli/terminal';

/** Warns of how it was read. */
export async function readTapeFile(
  path: string,
  choices: TableChoices,
  assumptions: Assumptions,
): Promise<SourcedPool> {
  // Most runs read no table, and need not load its parser.
  const { openTable } = await import('./table-file.js');
  const { readTape } = await import('../../src/input/tape/read-tape.js');
  const { pool, tape } = readTape(await openTable(path, choices), assumptions);
  noticesOf(tape.reading).forEach(warn);
  return { pool, tape };
}

/** A pool of the configuration at `configPath`, from whose folder its file's path starts. */
export async function readListedPool(
  entry: PoolEntry,
  configPath: string,
  assumptions: Assumptions,
): Promise<SourcedPool> {
  if ('pool' in entry) return entry;
  const path = isAbsolute(entry.file) ? entry.file : join(dirname(configPath), entry.file);
  const { typedKeys } = await import('../../src/input/table/source.js');
  const choices = { typed: typedKeys(entry.options), spelling: asKey };
  return readTapeFile(path, choices, assumptions).catch((error: unknown) => {
    throw located(`${configPath}: pool ${quote(entry.name)}`, error);
  });
}
