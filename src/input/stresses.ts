/** Stresses as users give them: "defaults=8%; spreads=2", the same as a mapping, or a name. */
import { InputError, locating } from '../credit/input-error';
import { formatQuantity } from '../credit/quantity';
import {
  NAMED_STRESSES,
  type Stress,
  STRESS_RANGES,
  type Stresses,
  type StressName,
  USUAL_YEAR,
} from '../risk/models/market/stresses';
import { parseQuantity } from './numbers';
import { byName, type OptionEntry, optionKey } from './options';
import { isBlank, listOf, nameKey, quote } from './typed-value';

const NAMES = Object.keys(NAMED_STRESSES) as StressName[];
const TERMS = ['defaults', 'spreads', 'name'] as const;
const REMEDY = `Write it as "defaults=8%; spreads=2; name=Recession", or use ${listOf(NAMES)}.`;

/** From one stress, or a list of them. */
export function parseStresses(typed: unknown): Stresses {
  const stresses = new Map<string, Stress>();
  for (const each of typed === undefined ? [] : [typed].flat()) {
    const label = isMapping(each) && 'name' in each ? each.name : each;
    const [name, stress] = locating(`stress ${quote(label)}`, () => parseStress(each));
    const [, earlier = stress] = [...stresses].find(([to]) => nameKey(to) === nameKey(name)) ?? [];
    if (!isSame(earlier, stress)) {
      throw new InputError(`Two stresses are named ${quote(name)}.`, 'Rename one.');
    }
    stresses.set(name, stress);
  }
  return Object.fromEntries(stresses);
}

/** A configuration's `stresses`: one, a list, or a mapping from each one's name to its terms. */
export function parseStressList(typed: unknown): Stresses {
  if (isBlank(typed)) return {};
  if (!isMapping(typed) || 'defaults' in typed || 'spreads' in typed) return parseStresses(typed);
  return parseStresses(
    Object.entries(typed).map(([name, terms]) =>
      locating(`stress ${quote(name)}`, () => {
        const given = Object.fromEntries(byTerm(isBlank(terms) ? [] : entriesOf(terms)));
        return { name, ...given };
      }),
    ),
  );
}

function parseStress(typed: unknown): [name: string, stress: Stress] {
  const isName = typeof typed === 'number' || (typeof typed === 'string' && !typed.includes('='));
  const given = byTerm(isName ? [['name', typed]] : entriesOf(typed));
  const name = given.has('name') ? parseName(given.get('name')) : undefined;
  const named = NAMES.find((each) => each === nameKey(name ?? ''));
  if (!given.has('defaults') && !given.has('spreads')) {
    if (named) return [named, termsOf(NAMED_STRESSES[named])];
    throw new InputError('it gives no defaults or spreads, and is no named stress.', REMEDY);
  }
  if (named) {
    throw new InputError(`${named} is already the name of a stress.`, 'Give yours another name.');
  }
  const stress = {
    default_rate: given.has('defaults')
      ? parseQuantity('defaults', given.get('defaults'), STRESS_RANGES.default_rate)
      : USUAL_YEAR.default_rate,
    premium_multiple: given.has('spreads')
      ? parseMultiple(given.get('spreads'))
      : USUAL_YEAR.premium_multiple,
  };
  return [name ?? asTyped(stress), stress];
}

function entriesOf(typed: unknown): OptionEntry[] {
  if (isMapping(typed)) return Object.entries(typed).filter(([, value]) => value !== undefined);
  if (typeof typed !== 'string') throw new InputError('it is no stress.', REMEDY);
  return typed
    .split(/[;\n]/)
    .filter((part) => part.trim())
    .map((part) => {
      const [term, ...values] = part.split('=');
      if (values.length === 1) return [term, values[0]];
      throw new InputError(`${quote(part)} is not one term with its value.`, REMEDY);
    });
}

function byTerm(entries: readonly OptionEntry[]): Map<(typeof TERMS)[number], unknown> {
  for (const [term] of entries) {
    if (TERMS.some((known) => known === optionKey(term))) continue;
    throw new InputError(`a stress has no term ${quote(term)}.`, `Use ${listOf(TERMS)}.`);
  }
  return byName(entries, TERMS);
}

function parseName(typed: unknown): string {
  if (typeof typed === 'number') return String(typed);
  if (typeof typed === 'string' && !isBlank(typed)) return typed.trim();
  throw new InputError('it has no name to read.', REMEDY);
}

/** 2, "2x" and "×2" are the same. */
function parseMultiple(typed: unknown): number {
  const bare = typeof typed === 'string' ? typed.trim().replace(/^[x×]|[x×]$/i, '') : typed;
  const meaning = ": a multiple of today's spreads, so 2 doubles them";
  return parseQuantity('spreads', bare, STRESS_RANGES.premium_multiple, meaning);
}

function asTyped({ default_rate, premium_multiple }: Stress): string {
  return `defaults=${formatQuantity(default_rate, 'fraction')}; spreads=${premium_multiple}`;
}

function termsOf({ default_rate, premium_multiple }: Stress): Stress {
  return { default_rate, premium_multiple };
}

function isSame(one: Stress, other: Stress): boolean {
  return asTyped(one) === asTyped(other);
}

function isMapping(typed: unknown): typed is object {
  return typeof typed === 'object' && typed !== null && !Array.isArray(typed);
}
