/** The same tranches as the VaR engine sees them: slices of the pool's loss, with no waterfall. */
import type { Assumptions } from '../credit/assumptions';
import { arrangeLoans } from '../credit/loan-pool';
import type { Pool } from '../credit/pool';
import { MIN_THICKNESS } from '../credit/tranche';
import { groupBy } from '../maths/arrays';
import type { RiskRequest } from '../risk/request';
import { type Collateral, type Deal, ownBook } from './deal';

export function slicesOf({ tranches }: Deal): { attach: number; detach: number }[] {
  const below = (k: number): number =>
    Number(
      tranches
        .slice(k)
        .reduce((sum, { size }) => sum + size, 0)
        .toFixed(12),
    );
  return tranches.map((_, k) => ({ attach: below(k + 1), detach: k === 0 ? 1 : below(k) }));
}

/** Over pairs of different obligors, weighted by par. */
function meanCorrelation(collateral: Collateral): number {
  const { factors, obligors } = collateral;
  const { positions } = ownBook(collateral);
  const pairsWithin = (groups: Iterable<typeof positions>): number =>
    [...groups].reduce(
      (sum, group) => sum + group.reduce((par, each) => par + each.par, 0) ** 2,
      0,
    );
  const withItself = (some: typeof positions): number =>
    pairsWithin(groupBy(some, ({ obligor }) => obligor).values());
  const shared = (field: 'industry' | 'region'): number => {
    const placed = positions.filter(({ obligor }) => obligors[obligor][field] !== null);
    const pairs =
      pairsWithin(groupBy(placed, ({ obligor }) => obligors[obligor][field]).values()) -
      withItself(placed);
    return pairs > 1e-12 ? pairs / (1 - withItself(positions)) : 0;
  };
  return factors.global + factors.industry * shared('industry') + factors.region * shared('region');
}

/** One for each tranche; none where the deal holds other pools' tranches, which the engine cannot take. */
export function attachDetachRequests(deal: Deal, base: Assumptions): RiskRequest[] {
  const { collateral, maturity, frequency } = deal;
  const { positions, holdings } = ownBook(collateral);
  if (holdings.length > 0 || deal.tranches.some(({ size }) => size < MIN_THICKNESS)) return [];
  const loans = positions.map(({ obligor, par }) => {
    const { pd, recovery } = collateral.obligors[obligor];
    return {
      obligor: `${obligor}`,
      sector: null,
      notional: par,
      credit: { pd },
      recovery,
      correlation: null,
      firm_sales: null,
    };
  });
  const [first] = loans;
  const areEqual =
    loans.length <= 2000 &&
    first.credit.pd < 1 &&
    new Set(loans.map((loan) => loan.obligor)).size === loans.length &&
    loans.every(
      (loan) =>
        loan.notional === first.notional &&
        loan.credit.pd === first.credit.pd &&
        loan.recovery === first.recovery,
    );
  const pool: Pool = areEqual ? { kind: 'pd', pd: first.credit.pd } : arrangeLoans(loans).pool;
  const assumptions: Assumptions = {
    ...base,
    model: 'correlated',
    copula: 'gaussian',
    loans: loans.length,
    correlation: meanCorrelation(collateral),
    sector_correlation: null,
    persistence: collateral.persistence,
    recovery: first.recovery,
    recovery_concentration: collateral.concentration,
    rate: frequency * Math.log1p(deal.rate / frequency),
    horizon: 1,
    price: 1,
    spread_duration: null,
    excess_spread: 0,
    repricing: true,
    paths: 1024,
    seed: deal.seed,
  };
  return slicesOf(deal).map((slice, k) => {
    const { coupon } = deal.tranches[k];
    return {
      pool,
      tranche: { maturity, ...slice },
      assumptions: {
        ...assumptions,
        coupon: coupon === null ? null : Math.max(0, coupon - deal.rate),
      },
    };
  });
}
