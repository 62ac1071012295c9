/** A pool in one cell or flag: a rating, a PD, a rating mix, a WARF, or a name. */
import { ASSUMPTIONS } from '../credit/assumptions';
import { InputError } from '../credit/input-error';
import type { NamedPool, Pool } from '../credit/pool';
import { inRange, type Quantity } from '../credit/quantity';
import { WORST_FACTOR } from '../credit/rating-factors';
import { parseQuantity, readNumber } from './numbers';
import { parseRatingMix, resemblesRatingMix } from './rating-mix';
import { readRatingSymbol } from './rating-symbols';
import { isBlank, listOf, nameKey, quote } from './typed-value';

const RATING_REMEDY =
  "Give the average rating of the pool's loans, such as BB- or Ba3, or a one-year PD such as 2.5%.";
const WARF: Quantity = { unit: 'number', min: 1, max: WORST_FACTOR };
const WARF_PREFIX = /^\s*warf[\s:=]*(?=[-\d])/i;
/** A bare number above 100 cannot be a PD that lacks its percent sign. */
const LIKELY_WARF: Quantity = { ...WARF, min: 101 };

export function parsePool(typed: unknown, namedPools: readonly NamedPool[] = []): Pool {
  if (isBlank(typed)) throw new InputError('rating is blank.', RATING_REMEDY);
  const pool =
    (typeof typed === 'string' ? findPool(typed, namedPools) : null) ?? readDescription(typed);
  if (pool) return pool;
  const names = listOf(namedPools.map(({ name }) => quote(name)));
  throw new InputError(
    `rating ${quote(typed)} is unknown.`,
    `${RATING_REMEDY}${names && ` Or name a pool: ${names}.`}`,
  );
}

export function findPool(name: string, pools: readonly NamedPool[]): NamedPool | undefined {
  return pools.find((pool) => nameKey(pool.name) === nameKey(name));
}

/** Whether the text reads as a rating, PD, mix or WARF, be it a faulty one. */
export function describesPool(text: string): boolean {
  try {
    return readDescription(text) !== null;
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

export function parseWarf(typed: unknown): Pool {
  if (typeof typed === 'string' && /^\s*\d\.\d{3}\s*$/.test(typed)) {
    throw new InputError(
      `WARF ${quote(typed)} is ambiguous.`,
      'Type it without a thousands separator.',
    );
  }
  return { kind: 'warf', warf: parseQuantity('WARF', typed, WARF) };
}

/** A table's WARF may be in thousands that were taken for a fraction, or on Fitch's scale of 100. */
export function parseWarfCell(typed: string | number): Pool {
  if (typeof typed !== 'number' || typed >= LIKELY_WARF.min || typed < WARF.min)
    return parseWarf(typed);
  if (typed < 10 && !Number.isInteger(typed))
    throw new InputError(`WARF ${typed} is ambiguous.`, 'Type it without a thousands separator.');
  throw new InputError(
    `WARF ${typed} is too low for a pool of loans on Moody's scale, where B2 is 2720.`,
    `If it is Fitch's or the note's own, give Moody's for the pool. If it is right, type "WARF ${typed}" in a column "Pool rating" instead.`,
  );
}

function readDescription(typed: unknown): Pool | null {
  if (typeof typed !== 'string') return readPd(typed);
  const rating = readRatingSymbol(typed);
  if (rating === 'defaulted') {
    throw new InputError(`rating ${quote(typed)} means already in default.`, RATING_REMEDY);
  }
  if (rating) return { kind: 'rating', rating };
  if (WARF_PREFIX.test(typed)) return parseWarf(typed.replace(WARF_PREFIX, ''));
  return readPd(typed) ?? (resemblesRatingMix(typed) ? parseRatingMix(typed) : null);
}

function readPd(typed: unknown): Pool | null {
  const number = readNumber('rating', typed);
  if (!number) return null;
  if (!number.suffix && inRange(number.value, LIKELY_WARF)) {
    throw new InputError(
      `rating ${number.value} is out of range for a PD.`,
      `For a rating factor, type "WARF ${number.value}".`,
    );
  }
  const pd = parseQuantity('rating (as a PD)', typed, ASSUMPTIONS.pd.quantity as Quantity);
  return { kind: 'pd', pd };
}
