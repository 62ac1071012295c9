/** A pool's obligors as the engine sees them: one loan each, with the assumptions filled in. */
import type { Assumptions } from './assumptions';
import { assetCorrelation } from './correlation';
import type { Credit, Facility, LoanPool } from './loan-pool';
import { type CreditQuality, qualityOfPd, qualityOfRating } from './ratings';

export interface Exposure extends CreditQuality {
  /** Of the pool's notional. */
  readonly share: number;
  /** The mean. */
  readonly recovery: number;
  /** The variance that the common factor explains. */
  readonly correlation: number;
  /** What its sector's factor explains besides; 0 where `sector` is null. */
  readonly sectorVariance: number;
  readonly sector: number | null;
}

/** In the pool's order. An obligor takes its worst facility's PD, and the means of the rest. */
export function exposuresOf({ obligors }: LoanPool, assumptions: Assumptions): Exposure[] {
  return obligors.map(({ facilities, sector }) => {
    const share = facilities.reduce((sum, facility) => sum + facility.share, 0);
    const mean = (of: (facility: Facility) => number): number => {
      const first = of(facilities[0]);
      return facilities.reduce(
        (sum, each) => sum + (each.share / share) * (of(each) - first),
        first,
      );
    };
    const recoveryOf = (facility: Facility): number => facility.recovery ?? assumptions.recovery;
    const quality = facilities
      .map((facility) => qualityOf(facility.credit, recoveryOf(facility), assumptions))
      .reduce((worst, each) => (each.pd > worst.pd ? each : worst));
    const correlation = mean((facility) =>
      assetCorrelation(
        facility.correlation ?? assumptions.correlation,
        quality.pd,
        facility.firm_sales ?? assumptions.firm_sales,
      ),
    );
    const within = sector === null ? 0 : (assumptions.sector_correlation ?? 0);
    const sectorVariance = Math.max(0, within - correlation);
    return {
      ...quality,
      share,
      recovery: mean(recoveryOf),
      correlation,
      sectorVariance,
      sector: sectorVariance > 0 ? sector : null,
    };
  });
}

function qualityOf(credit: Credit, recovery: number, assumptions: Assumptions): CreditQuality {
  if (credit === 'defaulted') return qualityOfPd(1, assumptions);
  if (typeof credit === 'string') return qualityOfRating(credit, assumptions);
  if ('pd' in credit) return qualityOfPd(credit.pd, assumptions);
  const hazard = credit.spread && credit.spread / (1 - recovery);
  return qualityOfPd(-Math.expm1(-hazard), assumptions);
}

/** A notional-weighted mean. */
export function poolMean(exposures: readonly Exposure[], of: (loan: Exposure) => number): number {
  return exposures.reduce((sum, exposure) => sum + exposure.share * of(exposure), 0);
}
