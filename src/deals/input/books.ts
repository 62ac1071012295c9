/** A deal's collateral and the pools whose tranches it holds, inner ones first, in the file's currency. */
import type { Book, Holding } from '../deal';
import { quote } from '../../input/typed-value';
import { checkDistinct, placeOf } from './migration';
import type { ObligorRegister } from './obligors';
import { type FieldPath, refuse } from './problems';
import { type BookFile, DEAL_LIMITS, type DealFile } from './schema';

/** Undefined if it has neither. */
export function couponOf(
  { coupon, spread }: { coupon?: number; spread?: number },
  rate: number,
  path: FieldPath,
): number | undefined {
  if (coupon !== undefined && spread !== undefined)
    refuse([...path, 'spread'], 'coupon is given too. Keep one.');
  return spread === undefined ? coupon : Math.max(0, rate + spread);
}

export const parOf = ({ positions, holdings }: Book): number =>
  [...positions, ...holdings].reduce((sum, { par }) => sum + par, 0);

export function readBooks(file: DealFile, register: ObligorRegister): Book[] {
  const { collateral, pools = {}, rate = 0 } = file;
  const names = Object.keys(pools);
  if (names.length > DEAL_LIMITS.pools)
    refuse(['pools'], `there are over ${DEAL_LIMITS.pools}. Merge some.`);
  checkDistinct(names, ['pools']);
  const usualCoupon = couponOf(collateral, rate, ['collateral']);
  const books: Book[] = [];
  const read = new Map<string, { place: number; depth: number }>();
  let positionCount = 0;

  /** `holders` are the pools on the way here. Returns how many levels of pools it rests on. */
  function addBook(
    { loans = [], holdings = [], cross_subordination = false }: BookFile,
    path: FieldPath,
    holders: readonly string[],
  ): number {
    const coupon = (row: { coupon?: number; spread?: number }, at: FieldPath): number =>
      couponOf(row, rate, at) ??
      usualCoupon ??
      (holders.length > 0
        ? 0
        : refuse(at, 'no coupon or spread is given. Give one here, or for the whole collateral.'));
    const positions = loans.flatMap((row, k) => {
      const at = [...path, 'loans', k];
      if ((positionCount += row.count ?? 1) > DEAL_LIMITS.positions)
        refuse(
          at,
          `all pools together are over the limit of ${DEAL_LIMITS.positions} loans. Use fewer.`,
        );
      const terms = { par: row.notional ?? 1, coupon: coupon(row, at) };
      return register.add(row, at).map((obligor) => ({ obligor, ...terms }));
    });
    let depth = 0;
    const held = holdings.map((row, k): Holding => {
      const at = [...path, 'holdings', k];
      const inner = innerPool(row.pool, [...at, 'pool'], holders);
      depth = Math.max(depth, inner.depth + 1);
      if (depth > DEAL_LIMITS.nesting)
        refuse(at, `pools are nested over ${DEAL_LIMITS.nesting} deep. Flatten them.`);
      if (row.detach <= row.attach)
        refuse([...at, 'detach'], 'it is not above attach. Give the lower point first.');
      const [attach, detach] = [row.attach, row.detach].map(
        (point) => point * parOf(books[inner.place]),
      );
      return {
        book: inner.place,
        attach,
        detach,
        par: row.notional ?? detach - attach,
        coupon: coupon(row, at),
      };
    });
    if (positions.length + held.length === 0)
      refuse(path, 'it holds nothing. Give loans or holdings.');
    books.push({ positions, holdings: held, crossSubordination: cross_subordination });
    return depth;
  }

  function innerPool(
    typed: string,
    path: FieldPath,
    holders: readonly string[],
  ): { place: number; depth: number } {
    const name = names[placeOf(typed, names, 'pool', path)];
    if (holders.includes(name)) {
      refuse(
        path,
        `the holding is circular: ${[...holders.slice(holders.indexOf(name)), name].map(quote).join(' holds ')}. Remove one of those holdings.`,
      );
    }
    let known = read.get(name);
    if (!known) {
      const depth = addBook(pools[name], ['pools', name], [...holders, name]);
      read.set(name, (known = { place: books.length - 1, depth }));
    }
    return known;
  }

  addBook(collateral, ['collateral'], []);
  const unused = names.find((name) => !read.has(name));
  if (unused !== undefined)
    refuse(
      ['pools', unused],
      'the deal holds no tranche of this pool. Add a holding, or remove the pool.',
    );
  return books;
}

export function scaledBy(factor: number, book: Book): Book {
  return {
    ...book,
    positions: book.positions.map((each) => ({ ...each, par: each.par * factor })),
    holdings: book.holdings.map((each) => ({
      ...each,
      par: each.par * factor,
      attach: each.attach * factor,
      detach: each.detach * factor,
    })),
  };
}
