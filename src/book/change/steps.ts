/** The books that lie between an earlier one and today's, as each cause is applied in turn. */
import { poolKey } from '../../credit/pool';
import { dealKey } from '../input/deals';
import type { Note } from '../note';
import { dealKeysOf } from '../positions';
import { agedLife, amountBeforePaydown, type Period } from './ageing';
import type { Cause } from './change-result';
import { type Pair, withLotsMerged } from './match-notes';

export interface Movements {
  readonly pairs: readonly Pair[];
  readonly bought: readonly Note[];
  /** In whole. They stay in the book until it ages. */
  readonly repaid: readonly Note[];
}

/** The book after each cause but the last, which changes no note. */
export function stepsOf(
  { pairs, bought, repaid }: Movements,
  period: Period,
): Record<Exclude<Cause, 'assumptions'>, Note[]> {
  const traded = (pair: Pair): Note => holding(pair.then, amountBeforePaydown(pair));
  const aged = (pair: Pair): Note => ({
    ...holding(pair.then, pair.now.local_notional),
    life: agedLife(pair, period),
  });
  const repriced = (pair: Pair): Note => ({
    ...aged(pair),
    price: pair.now.price,
    margin: pair.now.margin,
  });
  const atOldRate = ({ then, now }: Pair): Note =>
    holding({ ...now, fx_rate: then.fx_rate }, now.local_notional);

  const held = [...pairs, ...repaid.map((note) => ({ then: note, now: note }))];
  const entering = bought.map((note) => inEarlierDeal(note, held));
  return {
    trades: [...pairs.map(traded), ...entering, ...repaid],
    ageing: [...pairs.map(aged), ...entering],
    prices: [...pairs.map(repriced), ...entering],
    terms: [...pairs.map(atOldRate), ...bought],
    fx: [...pairs.map(({ now }) => now), ...bought],
  };
}

function holding(note: Note, amount: number): Note {
  return { ...note, local_notional: amount, notional: amount * note.fx_rate };
}

/** A purchase enters on today's terms. But a deal has one pool, which changes with the terms. */
function inEarlierDeal(note: Note, held: readonly Pair[]): Note {
  const key = dealKey(note.deal, note.id);
  const isInDeal = ({ deal, id }: Note): boolean => key !== null && dealKey(deal, id) === key;
  const sibling = held.find(({ now }) => isInDeal(now)) ?? held.find(({ then }) => isInDeal(then));
  return sibling ? { ...note, deal: sibling.then.deal, pool: sibling.then.pool } : note;
}

/** Equal for books that have the same figures, whatever the order of their rows and lots. */
export function bookKey(lots: readonly Note[]): string {
  const notes = withLotsMerged(lots);
  const deals = dealKeysOf(notes);
  const keys = notes.map((note, at) => {
    const { local_notional, fx_rate, pool, attach, detach, life, margin, price } = note;
    return [deals[at], local_notional, fx_rate, poolKey(pool), attach, detach, life, margin, price];
  });
  return keys.map(String).sort().join('\n');
}
