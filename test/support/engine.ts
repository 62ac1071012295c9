import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { type Assumptions, DEFAULT_ASSUMPTIONS } from '../../src/credit/assumptions';
import type { Pool } from '../../src/credit/pool';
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
  return {
    pool: pool ?? parsePool(rating),
    tranche: { maturity, attach, detach },
    assumptions: { ...DEFAULT_ASSUMPTIONS, ...changes },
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

export const byClass = (value: number) =>
  Object.fromEntries(Object.keys(DEFAULT_ASSUMPTIONS.pd).map((name) => [name, value]));
