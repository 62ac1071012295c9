/** A pool as a program gives it. */
import type { Assumptions } from '../credit/assumptions';
import { InputError } from '../credit/input-error';
import type { NamedPool } from '../credit/pool';
import { parsePool } from '../input/pool';
import { noticesOf } from '../input/table/reading';
import { readTape } from '../input/tape/read-tape';
import type { SourcedPool } from '../input/tape/tape';
import type { Typed } from './options';
import { type TableInput, tableSource } from './tables';

/** Give one of the two. */
export interface PoolInput {
  /** The loans' average rating, their PD, a rating mix, "WARF 2800", or a grid's pool by name. */
  readonly rating?: Typed;
  /** A row for each loan. */
  readonly tape?: TableInput;
}

export interface ChosenPool extends SourcedPool {
  /** How the tape was read. */
  readonly notices: readonly string[];
}

export function poolFrom(
  { rating, tape }: PoolInput,
  assumptions: Assumptions,
  namedPools: readonly NamedPool[] = [],
): ChosenPool {
  if (tape === undefined) return { pool: parsePool(rating, namedPools), notices: [] };
  if (rating !== undefined) throw new InputError('rating and tape are both given.', 'Keep one.');
  const read = readTape(tableSource('tape', tape), assumptions);
  return { ...read, notices: noticesOf(read.tape.reading) };
}
