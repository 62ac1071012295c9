/** Which of an earlier book's notes are which of today's: by identifier, or else by name. */
import { poolKey } from '../../credit/pool';
import type { RowMessage } from '../../input/table/row-problems';
import { quote } from '../../input/typed-value';
import { groupBy, sum } from '../../maths/arrays';
import { keyOf } from '../input/terms-table';
import { tidy } from '../input/whole-columns';
import type { Note } from '../note';
import { dealKeysOf, ownName } from '../positions';

export interface Pair {
  readonly then: Note;
  readonly now: Note;
}

export interface Matches {
  readonly pairs: readonly Pair[];
  readonly gone: readonly Note[];
  readonly added: readonly Note[];
  /** By row of today's list. */
  readonly doubts: readonly RowMessage[];
}

/** They tell apart the notes that share an identifier or a name. */
const TRAITS = [
  'typical_note',
  'rating',
  'deal',
  'legal_maturity',
  'margin',
  'attach',
  'life',
  'price',
  'local_notional',
] as const;

export function matchNotes(earlier: readonly Note[], later: readonly Note[]): Matches {
  const [gone, added] = [earlier, later].map((notes) => new Set(withLotsMerged(notes)));
  const pairs: Pair[] = [];
  const doubts: RowMessage[] = [];
  const idOf = ({ id }: Note): string | null => id && keyOf(id);
  const nameOf = (note: Note): string => keyOf(ownName(note));

  for (const identify of [idOf, nameOf]) {
    const candidates = groupBy(gone, identify);
    for (const [key, notes] of groupBy(added, identify)) {
      const alike = (key !== null && candidates.get(key)) || [];
      const possible = notes.flatMap((now) => alike.map((then) => ({ then, now })));
      const allowed = possible.filter((pair) => whyApart(pair) === null);
      for (const pair of mostAlikeFirst(allowed)) {
        if (!gone.has(pair.then) || !added.has(pair.now)) continue;
        gone.delete(pair.then);
        added.delete(pair.now);
        pairs.push(pair);
        const message = doubtOn(pair, allowed.length > 1);
        if (message) doubts.push({ row: pair.now.row, message });
      }
      for (const pair of possible.filter(({ then, now }) => gone.has(then) && added.has(now))) {
        const message = `an earlier note is like it but for its ${whyApart(pair)}, so that one counts as sold, and this one as bought.`;
        if (key) doubts.push({ row: pair.now.row, message });
      }
    }
  }
  pairs.sort((a, b) => a.now.row - b.now.row);
  return { pairs, gone: [...gone], added: [...added], doubts };
}

/** Lots of one note on the same terms are one holding, however a list splits them. */
export function withLotsMerged(notes: readonly Note[]): Note[] {
  const deals = dealKeysOf(notes);
  const lots = groupBy(notes.keys(), (at) => {
    const { id, currency, pool, attach, detach, life, margin, price } = notes[at];
    const terms = [currency, poolKey(pool), attach, detach, life, margin, price];
    return JSON.stringify([deals[at], keyOf(id ?? ownName(notes[at])), terms]);
  });
  return [...lots.values()].map((some) => ({
    ...notes[some[0]],
    notional: sum(some.map((at) => notes[at].notional)),
    local_notional: tidy(sum(some.map((at) => notes[at].local_notional))),
  }));
}

/** An ISIN and a CUSIP may be one note's; two different ISINs may not. */
function areRivalIds(one: string | null, other: string | null): boolean {
  if (one === null || other === null) return false;
  return one.length === other.length && keyOf(one) !== keyOf(other);
}

function whyApart({ then, now }: Pair): string | null {
  if (areRivalIds(then.id, now.id)) return 'identifier';
  return then.currency === now.currency ? null : 'currency';
}

function mostAlikeFirst(pairs: readonly Pair[]): Pair[] {
  const likeness = ({ then, now }: Pair): number =>
    TRAITS.filter((trait) => then[trait] === now[trait]).length;
  return [...groupBy(pairs, likeness)].sort(([a], [b]) => b - a).flatMap(([, alike]) => alike);
}

function doubtOn({ then, now }: Pair, hasRivals: boolean): string | null {
  if (now.id === null && ownName(now) === '') {
    return 'with no identifier or name, it is matched to the earlier note with the most terms in common.';
  }
  if (hasRivals) {
    return 'several notes share its identifier or name, so it is matched to the earlier one with the most terms in common.';
  }
  if (keyOf(then.id ?? '') !== keyOf(now.id ?? '')) {
    return 'it is matched by name alone, as the two books do not give it the same identifier.';
  }
  if (now.id === null && then.legal_maturity !== now.legal_maturity) {
    return `it is matched by name, though ${quote(then.name)} had another maturity date.`;
  }
  return null;
}
