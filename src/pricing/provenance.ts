/** What a result was computed from, as every pricing and sizing result states it. */
import { ENGINE_VERSION } from '../version';
import type { Conventions } from './legs';
import { maturityOf, type PricingSetup } from './price';
import { loanCount } from './pricing-pool';
import type { BaseCorrelations } from './tranche-losses';

export interface PoolProvenance {
  /** In years. */
  readonly maturity: number;
  readonly loans: number;
  readonly copula: string;
  readonly recovery: number | 'by loan';
  readonly correlation: number | 'by loan' | BaseCorrelations;
  readonly recovery_model: 'fixed' | 'beta';
  readonly recovery_concentration: number | null;
  readonly engine_version: string;
}

export interface Provenance extends PoolProvenance {
  /** How many there are until maturity. */
  readonly payments: number;
  readonly loss_timing: Conventions['lossTiming'];
}

export type DiscountRate = number | 'by date';

export function poolProvenanceOf(setup: PricingSetup): PoolProvenance {
  const { pool, baseCorrelations } = setup;
  const common = (figure: 'recovery' | 'correlation'): number | 'by loan' =>
    pool.kinds.every((kind) => kind[figure] === pool.kinds[0][figure])
      ? pool.kinds[0][figure]
      : 'by loan';
  return {
    maturity: maturityOf(setup),
    loans: loanCount(pool),
    copula: pool.copula,
    recovery: common('recovery'),
    correlation: baseCorrelations ?? common('correlation'),
    recovery_model: pool.concentration === 'fixed' ? 'fixed' : 'beta',
    recovery_concentration: pool.concentration === 'fixed' ? null : pool.concentration,
    engine_version: ENGINE_VERSION,
  };
}

export function provenanceOf(setup: PricingSetup): Provenance {
  const { schedule, lossTiming } = setup.conventions;
  const { engine_version, ...pool } = poolProvenanceOf(setup);
  return { ...pool, payments: schedule.length, loss_timing: lossTiming, engine_version };
}

export function rateOf({ conventions }: PricingSetup): DiscountRate {
  const { rates } = conventions.discount;
  return rates.length === 1 ? rates[0] : 'by date';
}
