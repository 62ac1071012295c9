/** A book's JSON as a stored format: reading back all that is needed to value its notes again. */
import * as z from 'zod/mini';
import { ASSUMPTION_NAMES, ASSUMPTIONS, type Assumptions } from '../credit/assumptions';
import { InputError, locating } from '../credit/input-error';
import { MODELS } from '../credit/models';
import { type Pool, poolKey } from '../credit/pool';
import { inRange, type Quantity } from '../credit/quantity';
import { MATURITY } from '../credit/tranche';
import { ASSUMPTIONS_SCHEMA, POOL_SCHEMA } from '../grid/schema';
import type { Rates } from '../input/currencies';
import { decodeWithEncoding } from '../input/decode-text';
import { sum } from '../maths/arrays';
import { BOOK_FORMAT, BOOK_FORMAT_VERSION } from './book-result';
import type { StoredSource } from './input/book-input';
import { type Note, TERMS } from './note';
import type { BookTotals } from './positions';

export interface StoredBook {
  readonly source: string;
  readonly asOf: string;
  readonly currency: string | null;
  readonly fx: Rates;
  readonly notes: readonly Note[];
  readonly assumptions: Assumptions;
  readonly engineVersion: string;
  /** Of its own model. */
  readonly revision: number;
  readonly totals: BookTotals;
}

const REMEDY = 'Copy it again from its source, or value its list again with "tranchevar book".';

const within = (quantity?: Quantity): z.ZodMiniType<number> =>
  z.custom<number>((value) => inRange(value, quantity as Quantity));
const POSITIVE = z.number().check(z.positive());
const SHARE = z.number().check(z.gte(0), z.lte(1));
const TEXT = z.nullable(z.string());

const HOLDING = z
  .object({
    row: z.int(),
    id: TEXT,
    name: z.string(),
    deal: TEXT,
    currency: TEXT,
    ratings: z.array(z.string()),
    rating: TEXT,
    typical_note: z.string(),
    notional: POSITIVE,
    local_notional: POSITIVE,
    fx_rate: POSITIVE,
    factor: z.nullable(POSITIVE),
    price: within(ASSUMPTIONS.price.quantity),
    margin: z.nullable(within(ASSUMPTIONS.coupon.quantity)),
    attach: SHARE,
    detach: SHARE,
    maturity: within(MATURITY),
    legal_maturity: z.nullable(z.iso.date()),
    pool_key: z.string(),
    assumed: z.array(z.string()),
    expected_return: z.number(),
    contribution: z.number(),
  })
  .check(z.refine(({ attach, detach }) => attach < detach, { path: ['detach'] }));

/** It names only what is read, so a later release may add fields. */
const BOOK = z.object({
  format_version: z.int().check(z.gte(1)),
  as_of: z.iso.date(),
  currency: TEXT,
  portfolio: z.object({
    value: z.number(),
    portfolio_var: z.number(),
    expected_return: z.number(),
  }),
  holdings: z.array(HOLDING).check(z.minLength(1)),
  pools: z.record(z.string(), POOL_SCHEMA),
  fx: z.record(z.string(), POSITIVE),
  engine_version: z.string(),
  revisions: z.record(z.string(), z.int()),
  assumptions: ASSUMPTIONS_SCHEMA,
});

/** Each pool once, under the key that its notes give. */
export function poolsOf(notes: readonly Note[]): Record<string, Pool> {
  return Object.fromEntries(notes.map(({ pool }) => [poolKey(pool), pool]));
}

export function readStoredBook({ name, content }: StoredSource): StoredBook {
  return locating(name, () => {
    const file = checked(parsed(content));
    const absent = ASSUMPTION_NAMES.map((each) => [
      each,
      file.assumptions[each] === undefined ? ASSUMPTIONS[each].absent : file.assumptions[each],
    ]);
    const assumptions = Object.fromEntries(absent) as Assumptions;
    const revision = file.revisions[assumptions.model] as number | undefined;
    if (revision === undefined) throw damaged(`revisions.${assumptions.model} is missing`);
    return {
      source: name,
      asOf: file.as_of,
      currency: file.currency,
      fx: file.fx,
      notes: notesIn(file),
      assumptions,
      engineVersion: file.engine_version,
      revision,
      totals: totalsIn(file),
    };
  });
}

const damaged = (fault: string): InputError =>
  new InputError(`the result is damaged: ${fault}.`, REMEDY);

function parsed(content: StoredSource['content']): unknown {
  // PowerShell writes redirected output as UTF-16.
  const text = ArrayBuffer.isView(content)
    ? decodeWithEncoding(content as Uint8Array).text
    : content;
  if (typeof text !== 'string') return text;
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    if (/^\W*format\W+tranchevar-book/.test(text)) throw damaged('it is cut short');
    return null;
  }
}

function checked(content: unknown): z.infer<typeof BOOK> {
  const { format, format_version, model } = (content ?? {}) as Record<string, unknown>;
  if (format !== BOOK_FORMAT) {
    throw new InputError(
      "this is not a book's result.",
      'Give the JSON that "tranchevar book" wrote for the earlier list.',
    );
  }
  if (typeof format_version === 'number' && format_version > BOOK_FORMAT_VERSION) {
    throw new InputError(
      `it has format version ${format_version}, newer than the version ${BOOK_FORMAT_VERSION} that this tranchevar reads.`,
      'Upgrade tranchevar.',
    );
  }
  if (typeof model === 'string' && !MODELS.some((known) => known === model)) {
    throw new InputError('its model is one that this tranchevar lacks.', 'Upgrade tranchevar.');
  }
  const { data, error } = BOOK.safeParse(content);
  if (error) throw damaged(`${error.issues[0].path.join('.')} is missing or wrong`);
  return data;
}

function notesIn({ holdings, pools }: z.infer<typeof BOOK>): Note[] {
  return holdings.map(({ maturity, pool_key, assumed, ...terms }, at) => {
    if (!Object.hasOwn(pools, pool_key)) throw damaged(`holdings.${at}.pool_key names no pool`);
    if (!agree(terms.notional, terms.local_notional * terms.fx_rate, terms.notional)) {
      throw damaged(`holdings.${at}.notional is not its local_notional × fx_rate`);
    }
    const known = TERMS.filter((term) => assumed.includes(term));
    return { ...terms, life: maturity, pool: pools[pool_key], assumed: known } as Note;
  });
}

/** A total that its holdings do not add up to would pass for an effect. */
function totalsIn({ holdings, portfolio }: z.infer<typeof BOOK>): BookTotals {
  const sums: BookTotals = {
    value: sum(holdings.map(({ notional, price }) => notional * price)),
    portfolio_var: sum(holdings.map(({ contribution }) => contribution)),
    expected_return: sum(holdings.map(({ expected_return }) => expected_return)),
  };
  for (const figure of Object.keys(sums) as (keyof BookTotals)[]) {
    if (agree(sums[figure], portfolio[figure], sums.value)) continue;
    throw damaged(`portfolio.${figure} is not the sum of its holdings'`);
  }
  return portfolio;
}

const agree = (a: number, b: number, scale: number): boolean => Math.abs(a - b) <= 1e-9 * scale;
