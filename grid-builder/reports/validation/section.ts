/** A part of the validation report: what it shows, and what it checks. */
import type { Assumptions } from '../../../src/credit/assumptions';
import type { Pool } from '../../../src/credit/pool';
import type { Rating } from '../../../src/credit/ratings';
import type { Tranche } from '../../../src/credit/tranche';
import { sum } from '../../../src/maths/arrays';
import type { RiskOutputs } from '../../../src/risk/outputs';
import type { RiskRequest } from '../../../src/risk/request';
import type { Content } from '../../../src/report/html';

export interface Check {
  readonly name: string;
  readonly passed: boolean;
  /** What was found, beside what was allowed. */
  readonly detail: string;
}

export interface Section {
  readonly title: string;
  readonly body: Content;
  readonly checks: readonly Check[];
}

/** The report's studies are on this pool and these tranches, unless they vary them. */
export const EQUITY: Tranche = { maturity: 5.5, attach: 0, detach: 0.1 };
export const MEZZANINE: Tranche = { maturity: 5.5, attach: 0.14, detach: 0.18 };

const STRIKES = [0, 0.03, 0.07, 0.1, 0.14, 0.18, 0.35, 1];
/** Together they are the whole pool. */
export const ALL_TRANCHES: readonly Tranche[] = STRIKES.slice(1).map((detach, index) => ({
  ...EQUITY,
  attach: STRIKES[index],
  detach,
}));
export const WHOLE_POOL: Tranche = { ...EQUITY, attach: 0, detach: 1 };

export function request(
  pool: Rating | Pool,
  tranche: Tranche,
  assumptions: Assumptions,
): RiskRequest {
  return {
    pool: typeof pool === 'string' ? { kind: 'rating', rating: pool } : pool,
    tranche,
    assumptions,
  };
}

/** The mean of a figure of each of `ALL_TRANCHES`, weighted by thickness. */
export function overThePool(figures: readonly (number | null)[]): number {
  return sum(ALL_TRANCHES.map(({ attach, detach }, k) => (figures[k] ?? NaN) * (detach - attach)));
}

/** The expected loss by maturity. */
export function lifetimeLoss(result: RiskOutputs): number {
  return (result.expected_tranche_loss_1y ?? NaN) + (result.base_remaining_el ?? NaN);
}

export function atMost(name: string, found: number, allowed: number, unit: string): Check {
  const detail = `${Number(found.toPrecision(2))} ${unit}; at most ${allowed} allowed`;
  return { name, passed: found <= allowed, detail };
}
