/** A book's notes as the engine takes them, and its figures for them in money. */
import type { Assumptions } from '../credit/assumptions';
import { poolKey } from '../credit/pool';
import { RowProblems, sayOnce } from '../input/table/row-problems';
import { nameKey } from '../input/typed-value';
import { groupBy, sum } from '../maths/arrays';
import { movedSlice } from '../risk/excess-spread';
import type { RiskOutputs } from '../risk/outputs';
import { dealKey } from './input/deals';
import type { Book } from './input/read-book';
import type { Note } from './note';
import type { PortfolioRisk, Position } from './portfolio-var';

export function positionsOf(
  { notes, source }: Pick<Book, 'notes' | 'source'>,
  assumptions: Assumptions,
): Position[] {
  const problems = new RowProblems(source, sayOnce);
  const deals = dealKeysOf(notes);
  const positions = notes.map(
    ({ row, notional, pool, life, attach, detach, margin, price }, at) => {
      const tranche = { maturity: life, attach, detach };
      problems.attempt(row, null, () => movedSlice(tranche, assumptions));
      const request = { pool, tranche, assumptions: { ...assumptions, coupon: margin, price } };
      return { notional, deal: deals[at], request };
    },
  );
  problems.throwIfAny();
  return positions;
}

/**
 * A key seeds its deal's random stream, so it must outlast changes of price, amount and date. A note
 * with no deal or identifier is a deal of its own, known by its name and its rank among its namesakes.
 */
export function dealKeysOf(notes: readonly Note[]): string[] {
  const keys = notes.map(({ deal, id }) => dealKey(deal, id) ?? '');
  const loners = [...notes.keys()].filter((at) => keys[at] === '');
  for (const [name, namesakes] of groupBy(loners, (at) => nameKey(ownName(notes[at])))) {
    namesakes.sort((a, b) => byTerms(notes[a], notes[b]));
    namesakes.forEach((at, rank) => (keys[at] = `name ${name} ${rank}`));
  }
  return keys;
}

/** Empty for a note that is known only by its row. */
export function ownName({ name, row }: Pick<Note, 'name' | 'row'>): string {
  return name === `Row ${row}` ? '' : name;
}

/** The steadiest terms come first. */
function byTerms(a: Note, b: Note): number {
  const [pool, otherPool] = [poolKey(a.pool), poolKey(b.pool)];
  return (
    a.attach - b.attach ||
    a.detach - b.detach ||
    (a.margin ?? 0) - (b.margin ?? 0) ||
    a.life - b.life ||
    a.local_notional - b.local_notional ||
    a.price - b.price ||
    a.notional - b.notional ||
    Number(pool > otherPool) - Number(pool < otherPool)
  );
}

/** In money. A note that has no expected return is all but sure to lose its whole value. */
export function expectedReturnOf(
  { notional, price }: Pick<Note, 'notional' | 'price'>,
  { expected_return_1y }: RiskOutputs,
): number {
  return notional * (expected_return_1y ?? -price);
}

export type BookTotals = Readonly<Record<'value' | 'portfolio_var' | 'expected_return', number>>;

export function totalsOf(notes: readonly Note[], risk: PortfolioRisk): BookTotals {
  return {
    value: sum(notes.map(({ notional, price }) => notional * price)),
    portfolio_var: risk.portfolio_var,
    expected_return: sum(notes.map((note, at) => expectedReturnOf(note, risk.standalone[at]))),
  };
}
