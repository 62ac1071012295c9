/** A pool as pricing sees it: loans with hazard curves, and how their defaults hang together. */
import type { Exposure } from '../credit/exposures';
import type { Recovery } from '../credit/recovery';
import { type Curve, defaultProbability } from './curve';

/** Loans that are alike in every figure. `share` is that of each. */
export interface LoanKind extends Omit<Exposure, 'pd' | 'pdShape' | 'spreadVolatility'> {
  readonly hazard: Curve;
  /** One for each loan; empty text where it has none. */
  readonly names: readonly string[];
  /** For a jump to default: it has just defaulted, and the loss is paid today. */
  readonly defaultsNow?: true;
}

export interface PricingPool {
  readonly kinds: readonly LoanKind[];
  readonly copula: string;
  readonly concentration: Recovery['concentration'];
  /** Some hazards only compound a rating class's one-year PD. */
  readonly hasClassPds?: boolean;
}

export function pdBy({ hazard, defaultsNow }: LoanKind, date: number): number {
  return defaultsNow ? 1 : defaultProbability(hazard, date);
}

export function withEachKind(
  pool: PricingPool,
  change: (kind: LoanKind) => Partial<LoanKind>,
): PricingPool {
  return { ...pool, kinds: pool.kinds.map((kind) => ({ ...kind, ...change(kind) })) };
}

export function withCorrelation(pool: PricingPool, correlation: number): PricingPool {
  return withEachKind(pool, () => ({ correlation, sectorVariance: 0, sector: null }));
}

export function loanCount({ kinds }: PricingPool): number {
  return kinds.reduce((sum, { names }) => sum + names.length, 0);
}

/** A notional-weighted mean. */
export function meanOver({ kinds }: PricingPool, of: (kind: LoanKind) => number): number {
  return kinds.reduce((sum, kind) => sum + kind.names.length * kind.share * of(kind), 0);
}

export function expectedLoss(pool: PricingPool, date: number): number {
  return meanOver(pool, (kind) => pdBy(kind, date) * (1 - kind.recovery));
}

export function largestLoss(pool: PricingPool): number {
  return meanOver(pool, (kind) => (pool.concentration === 'fixed' ? 1 - kind.recovery : 1));
}

/** Merges loans that are alike, and orders them by their figures, so row order has no say. */
export function mergeKinds(loans: readonly LoanKind[]): LoanKind[] {
  const merged = new Map<string, LoanKind & { names: string[] }>();
  for (const loan of loans) {
    const { sector, hazard, correlation, sectorVariance, share, recovery, names } = loan;
    const key = JSON.stringify([sector, hazard, correlation, sectorVariance, share, recovery]);
    const alike = merged.get(key);
    if (alike) alike.names.push(...names);
    else merged.set(key, { ...loan, names: [...names] });
  }
  return [...merged].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, kind]) => kind);
}
