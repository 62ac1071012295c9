/** The four arguments that every formula and command starts from. */
import { InputError } from '../credit/input-error';
import type { NamedPool, Pool } from '../credit/pool';
import { formatQuantity } from '../credit/quantity';
import { MATURITY, MIN_THICKNESS, POOL_SHARE, type Tranche } from '../credit/tranche';
import type { Query } from '../grid/query';
import { movedSlice } from '../risk/excess-spread';
import { parseQuantity } from './numbers';
import type { Settings } from './options';
import { parsePool } from './pool';
import { hasStructuredMark } from './rating-symbols';

export const ARGUMENT_HELP = {
  rating:
    "Average rating of the pool's loans (not the tranche's rating), their one-year PD, a rating mix, a WARF, or a pool's name",
  maturity: 'Years to maturity',
  attach: 'Pool loss at which the tranche starts to lose, such as 14%',
  detach: 'Pool loss at which the tranche is wiped out, such as 18%',
} as const;

export type TypedArguments = Readonly<Partial<Record<keyof typeof ARGUMENT_HELP, unknown>>>;

export function parseQuery(
  typed: TypedArguments,
  settings: Settings,
  namedPools: readonly NamedPool[] = [],
): Query {
  return toQuery(parsePool(typed.rating, namedPools), parseTranche(typed), settings, typed.rating);
}

/**
 * Refuses a slice that excess spread would move out of the pool, while its row is still known.
 * `typedPool` is what the user typed for `pool`.
 */
export function toQuery(
  pool: Pool,
  tranche: Tranche,
  settings: Settings,
  typedPool?: unknown,
): Query {
  movedSlice(tranche, settings.assumptions);
  const isMarked = pool.name === undefined && hasStructuredMark(typedPool);
  return { pool, tranche, ...settings, ...(isMarked && { ratedAsNote: true }) };
}

export function parseTranche(typed: TypedArguments): Tranche {
  return { maturity: parseQuantity('maturity', typed.maturity, MATURITY), ...parseSlice(typed) };
}

export function parseSlice(typed: TypedArguments): Omit<Tranche, 'maturity'> {
  const attach = parseQuantity('attach', typed.attach, POOL_SHARE);
  const detach = parseQuantity('detach', typed.detach, POOL_SHARE);
  if (detach - attach >= MIN_THICKNESS * (1 - 1e-9)) return { attach, detach };

  const [from, to, least] = [attach, detach, MIN_THICKNESS].map((share) =>
    formatQuantity(share, 'fraction'),
  );
  throw attach >= detach
    ? new InputError(
        `attach ${from} is not below detach ${to}.`,
        'Give the lower point first, such as 14% and 18%.',
      )
    : new InputError(
        `attach ${from} and detach ${to} are too close.`,
        `Make the tranche at least ${least} thick.`,
      );
}
