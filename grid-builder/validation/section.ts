/** A part of the validation report: what it shows, and what it checks. */
import type { Assumptions } from '../../src/credit/assumptions';
import type { Pool } from '../../src/credit/pool';
import type { Rating } from '../../src/credit/ratings';
import type { Tranche } from '../../src/credit/tranche';
import type { RiskRequest } from '../../src/risk/request';
import type { Content } from '../html/html';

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

export function atMost(name: string, found: number, allowed: number, unit: string): Check {
  const detail = `${Number(found.toPrecision(2))} ${unit}; at most ${allowed} allowed`;
  return { name, passed: found <= allowed, detail };
}
