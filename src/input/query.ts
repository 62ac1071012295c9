/** The four arguments that every formula and command starts from. */
import { ASSUMPTIONS } from '../credit/assumptions';
import { InputError } from '../credit/input-error';
import type { Pool } from '../credit/pool';
import { formatQuantity, type Quantity } from '../credit/quantity';
import { MATURITY, MIN_THICKNESS, POOL_SHARE, type Tranche } from '../credit/tranche';
import type { Query } from '../grid/query';
import { parseQuantity, readNumber } from './numbers';
import type { Settings } from './options';
import { readRatingSymbol } from './rating-symbols';
import { isBlank, quote } from './typed-value';

export const ARGUMENT_HELP = {
  rating: "Average rating of the pool's loans (not the tranche's rating), or their one-year PD",
  maturity: 'Years to maturity',
  attach: 'Pool loss at which the tranche starts to lose, such as 14%',
  detach: 'Pool loss at which the tranche is wiped out, such as 18%',
} as const;

export type TypedArguments = Readonly<Partial<Record<keyof typeof ARGUMENT_HELP, unknown>>>;

const RATING_REMEDY =
  "Give the average rating of the pool's loans, such as BB- or Ba3, or a one-year PD such as 2.5%.";

export function parseQuery(typed: TypedArguments, settings: Settings): Query {
  return { pool: parsePool(typed.rating), tranche: parseTranche(typed), ...settings };
}

export function parsePool(typed: unknown): Pool {
  if (isBlank(typed)) throw new InputError(`rating is blank. ${RATING_REMEDY}`);
  const rating = typeof typed === 'string' ? readRatingSymbol(typed) : undefined;
  if (rating === 'defaulted') {
    throw new InputError(`rating ${quote(typed)} means already in default. ${RATING_REMEDY}`);
  }
  if (rating) return { kind: 'rating', rating };
  if (!readNumber('rating', typed)) {
    throw new InputError(`rating ${quote(typed)} is unknown. ${RATING_REMEDY}`);
  }
  const pd = parseQuantity('rating (as a PD)', typed, ASSUMPTIONS.pd.quantity as Quantity);
  return { kind: 'pd', pd };
}

export function parseTranche(typed: TypedArguments): Tranche {
  const maturity = parseQuantity('maturity', typed.maturity, MATURITY);
  const attach = parseQuantity('attach', typed.attach, POOL_SHARE);
  const detach = parseQuantity('detach', typed.detach, POOL_SHARE);
  if (detach - attach >= MIN_THICKNESS * (1 - 1e-9)) return { maturity, attach, detach };

  const [from, to, least] = [attach, detach, MIN_THICKNESS].map((share) =>
    formatQuantity(share, 'fraction'),
  );
  throw new InputError(
    attach >= detach
      ? `attach ${from} is not below detach ${to}. Give the lower point first, such as 14% and 18%.`
      : `attach ${from} and detach ${to} are too close. Make the tranche at least ${least} thick.`,
  );
}
