/** Which notes belong to one deal, and so share one pool and its defaults. */
import { type Pool, poolKey } from '../../credit/pool';
import type { RowProblems } from '../../input/table/row-problems';
import { nameKey, quote } from '../../input/typed-value';
import { groupBy } from '../../maths/arrays';
import type { KnownNote } from './merge-terms';
import { nameOf } from './note-list';

/** What follows a class in a security's name: its kind, its coupon, its date. */
const TRAILER =
  /^(?:[\s,;()-]|notes?\b|frn\b|flt\b|float(?:ing)?\b|var\b|144a\b|reg ?s\b|due\b|\d+[.,]\d+%?|\d+%|\d+[/.-]\d+[/.-]\d+|\d\d\/\d+)*$/i;

/** Its own column's; or the name less the class; or null. */
export function dealOf(note: KnownNote): string | null {
  const name = nameOf(note);
  if (note.deal !== null || note.class === null || name === null) return note.deal;
  const signs = note.class.replace(/^(class|cl\.?)\s+/i, '').match(/[\p{L}\d]/gu) ?? [];
  const mention = new RegExp(
    `(?<![\\p{L}\\d])(?:(?:class|cl\\.?|tranche)\\s+)?${signs.join('[-. ]?')}(?:ordinated)?(?![\\p{L}\\d])`,
    'giu',
  );
  const last = signs.length > 0 ? [...name.matchAll(mention)].at(-1) : undefined;
  if (!last) return name;
  const after = name.slice(last.index + last[0].length);
  const rest = name.slice(0, last.index) + (TRAILER.test(after) ? '' : after);
  return rest.replace(/^[\s,;:/-]+|[\s,;:/(-]+$/g, '').replace(/\s+/g, ' ') || null;
}

/** Equal for notes that share their defaults: those of one deal, and the lots of one note. */
export function dealKey(deal: string | null, id: string | null): string | null {
  return deal !== null ? nameKey(deal).replace(/[.,]/g, '') : id && `note ${nameKey(id)}`;
}

/** The pool that any note of a deal gives is that of all its notes. */
export function poolsOfDeals(
  notes: readonly KnownNote[],
  problems: RowProblems,
): Map<KnownNote, Pool> {
  const pools = new Map<KnownNote, Pool>();
  const deals = groupBy(notes, (note) => dealKey(dealOf(note), note.id[0] ?? null) ?? note);
  for (const members of deals.values()) {
    const given = members.flatMap(({ pool }) => pool ?? []);
    const isTorn = new Set(given.map(poolKey)).size > 1;
    for (const note of members) {
      if (given.length > 0) pools.set(note, given[0]);
      if (!isTorn || !note.pool) continue;
      problems.add(
        note.row,
        `the notes of ${quote(dealOf(members[0]) ?? note.id[0])} have different pools. ` +
          'Give them one pool rating or WARF, or different deals.',
      );
    }
  }
  return pools;
}
