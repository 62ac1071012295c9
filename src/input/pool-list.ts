/** The `pools` of a configuration: each has a name, and a file or a description. */
import { InputError, locating } from '../credit/input-error';
import type { Pool } from '../credit/pool';
import { byName } from './options';
import { describesPool, parsePool, parseWarf } from './pool';
import { parseRatingMix } from './rating-mix';
import type { TypedTapeOptions } from './tape/schema';
import { isBlank, listOf, nameKey, quote } from './typed-value';

export type PoolEntry = { readonly name: string } & (
  { readonly pool: Pool } | { readonly file: string; readonly options: TypedTapeOptions }
);

const SOURCES = ['file', 'mix', 'warf', 'rating'] as const;
const FILE_OPTIONS = [
  'tenor',
  'default_rating',
  'sheet',
  'decimal',
  'column',
  'ignore',
  'keep',
] as const;
const EXAMPLE = 'such as "Fund A: loans.csv"';

export function resemblesFile(text: string): boolean {
  return /\.(csv|tsv|txt|xls[xmb]?|ods)$/i.test(text.trim());
}

/** From a mapping of names to pools, or a list of pools that each have a `name`. */
export function parsePoolList(typed: unknown): PoolEntry[] {
  if (isBlank(typed)) return [];
  if (typeof typed !== 'object') {
    throw new InputError(
      `pools cannot be ${quote(typed)}.`,
      `List a pool on each line, ${EXAMPLE}.`,
    );
  }
  const entries = Array.isArray(typed) ? typed.map(takeName) : Object.entries(typed as object);
  const taken = new Set<string>();
  return entries.map(([name, source]) =>
    locating(`pool ${quote(name)}`, () => {
      checkName(name, taken);
      taken.add(nameKey(name));
      return parseEntry(name.trim(), source);
    }),
  );
}

function takeName(item: unknown): [string, unknown] {
  const { name = '', ...source } = isMapping(item) ? item : {};
  return [textOf('name', name), source];
}

function checkName(name: string, taken: ReadonlySet<string>): void {
  if (isBlank(name)) throw new InputError('it has no name.', `Give it one, ${EXAMPLE}.`);
  if (describesPool(name)) {
    throw new InputError(
      'the name reads as a rating, PD, mix or WARF.',
      'Choose another, such as "Fund A".',
    );
  }
  if (taken.has(nameKey(name))) {
    throw new InputError('another pool has this name, apart from case and spacing.', 'Rename one.');
  }
}

function parseEntry(name: string, typed: unknown): PoolEntry {
  if (typeof typed === 'string' && resemblesFile(typed))
    return { name, file: typed.trim(), options: {} };
  if (!isMapping(typed)) return { name, pool: parsePool(typed) };

  const given = byName(Object.entries(typed), [...SOURCES, ...FILE_OPTIONS]);
  const sources = SOURCES.filter((source) => given.has(source));
  if (sources.length !== 1) {
    throw new InputError(
      `it has ${sources.join(' and ') || 'no loans'}.`,
      `Give one of ${listOf(SOURCES)}.`,
    );
  }
  const [source] = sources;
  const value = given.get(source);
  if (source === 'file') return { name, file: textOf('file', value), options: fileOptions(given) };

  const stray = FILE_OPTIONS.find((option) => given.has(option));
  if (stray) throw new InputError(`${stray} applies only to a file.`, 'Remove it.');
  if (source === 'warf') return { name, pool: parseWarf(value) };
  if (source === 'rating') return { name, pool: parsePool(value) };
  return { name, pool: parseRatingMix(listed(source, value ?? []).join('; ')) };
}

function fileOptions(given: ReadonlyMap<string, unknown>): TypedTapeOptions {
  const single = (name: string): string | undefined =>
    given.has(name) ? textOf(name, given.get(name)) : undefined;
  return {
    tenor: single('tenor'),
    default_rating: single('default_rating'),
    sheet: single('sheet'),
    decimal: single('decimal'),
    column: listed('column', given.get('column') ?? []),
    ignore: listed('ignore', given.get('ignore') ?? []),
    keep: listed('keep', given.get('keep') ?? []),
  };
}

/** One value, a list of them, or a mapping, whose entries become KEY=VALUE. */
function listed(name: string, typed: unknown): string[] {
  return isMapping(typed)
    ? Object.entries(typed).map(([key, value]) => `${key}=${textOf(name, value)}`)
    : [typed].flat().map((value) => textOf(name, value));
}

function textOf(name: string, typed: unknown): string {
  if (typeof typed === 'string' || typeof typed === 'number') return String(typed).trim();
  throw new InputError(`${name} cannot be ${quote(typed)}.`, 'Give it as text.');
}

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
