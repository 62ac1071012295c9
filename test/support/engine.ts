import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { type Assumptions, DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import type { Pool } from '../../src/credit/pool';
import { forEveryClass } from '../../src/credit/ratings';
import { parsePool } from '../../src/input/pool';
import { computeRisk } from '../../src/risk/engine';

export const FIXTURES = join(__dirname, '../fixtures');

export function request(
  rating: string | number,
  maturity: number,
  attach: number,
  detach: number,
  { pool, ...changes }: Partial<Assumptions> & { pool?: Pool } = {},
) {
  // As when they are typed, a correlation or a recovery sets the market model's too.
  const { correlation: market_correlation = DEFAULT_ASSUMPTIONS.market_correlation } = changes;
  const { recovery: market_recovery = DEFAULT_ASSUMPTIONS.market_recovery } = changes;
  return {
    pool: pool ?? parsePool(rating),
    tranche: { maturity, attach, detach },
    assumptions: { ...DEFAULT_ASSUMPTIONS, market_correlation, market_recovery, ...changes },
  };
}

export const risk = (...args: Parameters<typeof request>) => computeRisk([request(...args)])[0];

export function referenceRows(name: string) {
  const text = readFileSync(join(FIXTURES, 'reference', name), 'utf8');
  return Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

export function expectWithin(actual: number | null, expected: number, tolerance: number) {
  if (actual === null) throw new Error(`Expected ${expected}, got null`);
  expect(actual).toBeGreaterThanOrEqual(expected - tolerance);
  expect(actual).toBeLessThanOrEqual(expected + tolerance);
}

export { forEveryClass as byClass } from '../../src/credit/ratings';

/** Puts every model on the report's pool: its correlation and recovery, and flat curves of both. */
export const PLAIN_POOL = {
  market_correlation: 0.2,
  market_recovery: 0.5,
  recovery_slope: 0,
  pd_shape: forEveryClass(1),
};
