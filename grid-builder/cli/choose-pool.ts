/** The pool that a command's flags ask for. */
import { existsSync, statSync } from 'node:fs';
import { InputError } from '../../src/credit/input-error';
import type { Pool } from '../../src/credit/pool';
import { describesPool, findPool, parsePool, parseWarf } from '../../src/input/pool';
import { resemblesFile } from '../../src/input/pool-list';
import type { SourcedPool } from '../../src/input/tape/tape';
import { listOf, quote } from '../../src/input/typed-value';
import type { Flags } from './flags';
import type { Setup } from './settings';
import { refuseTableFlags, tableFlags } from './table-flags';
import { readTapeFile } from '../io/tape-file';

/** From --pool, --warf or --rating. `prefix` is that of the tape's flags, as in `addTapeFlags`. */
export async function poolFromFlags(
  flags: Flags,
  setup: Setup,
  prefix = '',
): Promise<Pool | undefined> {
  if (flags.pool !== undefined) return (await choosePool(flags.pool, flags, setup, prefix)).pool;
  refuseTapeFlags(flags, prefix);
  if (flags.warf !== undefined) return parseWarf(flags.warf);
  return flags.rating === undefined ? undefined : parsePool(flags.rating, setup.pools);
}

export async function requiredPool(flags: Flags, setup: Setup): Promise<Pool> {
  const pool = await poolFromFlags(flags, setup);
  if (!pool) throw new InputError('no pool is given.', 'Add --rating, --pool or --warf.');
  return pool;
}

/** `typed` is a file, a pool's name, or a description such as a rating mix. */
export async function choosePool(
  typed: string,
  flags: Flags,
  setup: Setup,
  prefix = '',
): Promise<SourcedPool> {
  return (
    knownPool(typed, flags, setup, prefix) ??
    readTapeFile(typed, tableFlags(flags, prefix), setup.settings.assumptions)
  );
}

/** The pool that `typed` names or describes. Null if it is the path of a file. */
export function knownPool(
  typed: string,
  flags: Flags,
  { pools, tapes }: Setup,
  prefix: string,
): SourcedPool | null {
  const named = findPool(typed, pools);
  if (named ?? describesPool(typed)) {
    if (existsSync(typed) && statSync(typed).isFile()) {
      throw new InputError(
        `${quote(typed)} is both a file and a pool.`,
        `Type ./${typed} for the file, or rename it.`,
      );
    }
    refuseTapeFlags(flags, prefix);
    return { pool: parsePool(typed, pools), tape: named && tapes.get(named.name) };
  }
  if (!existsSync(typed) && !resemblesFile(typed)) {
    const names = listOf(pools.map(({ name }) => quote(name)));
    throw new InputError(
      `pool ${quote(typed)} is no file, rating mix or known name.`,
      'Check the path, or give a mix ' +
        `such as "BB 20%, B 80%".${names && ` Or name a pool: ${names}.`}`,
    );
  }
  return null;
}

function refuseTapeFlags(flags: Flags, prefix: string): void {
  refuseTableFlags(flags, prefix, 'a loan tape given by its path', ['tenor', 'default-rating']);
}
