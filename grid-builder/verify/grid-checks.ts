/** One grid.json: is it whole, is it signed, and do its assumptions give its numbers? */
import type { KeyObject } from 'node:crypto';
import { existsSync } from 'node:fs';
import { parseGrid } from '../../src/grid/file';
import { type Grid, gridTitle } from '../../src/grid/grid';
import { revisionGap } from '../../src/grid/revisions';
import { decodeText } from '../../src/input/decode-text';
import { parseQuantity } from '../../src/input/numbers';
import { planRecheck } from '../../src/review/recheck';
import type { Flags } from '../cli/flags';
import { warn } from '../cli/terminal';
import { readGridBytes } from '../io/grid-file';
import { checkSignature, readKey, SIGNATURE_SUFFIX } from '../io/signature';
import { mapOnThreads } from '../threads/threads';
import { attempt, type Check } from './check';

export interface ScopeFlags extends Flags {
  readonly all?: boolean;
  readonly sample?: string;
  readonly seed?: string;
  readonly publicKey?: string;
}

export interface Scope {
  /** How many cells to recompute; null for all. */
  readonly sample: number | null;
  readonly seed: number;
  readonly key: KeyObject | null;
  readonly flags: ScopeFlags;
}

export function readScope(flags: ScopeFlags): Scope {
  const sample = parseQuantity('sample', flags.sample, { unit: 'count', min: 1, max: 1e6 });
  const seed = parseQuantity('seed', flags.seed, { unit: 'count', min: 0, max: 2 ** 32 - 1 });
  const key = flags.publicKey === undefined ? null : readKey(flags.publicKey, 'public');
  return { sample: flags.all ? null : sample, seed, key, flags };
}

/** `grid` is null if the file is damaged. */
export function checkHash(path: string): { grid: Grid | null; hash: Check } {
  const text = decodeText(readGridBytes(path));
  let grid: Grid | null = null;
  const hash = attempt('hash', () => {
    grid = parseGrid(text);
    return `the content is that of grid ${gridTitle(grid)}`;
  });
  return { grid, hash };
}

export async function checkGrid(
  path: string,
  scope: Scope,
): Promise<{ grid: Grid | null; checks: Check[] }> {
  const { grid, hash } = checkHash(path);
  const checks = [hash];
  if (!grid) return { grid, checks };
  const [{ key, flags }, signature] = [scope, path + SIGNATURE_SUFFIX];
  if (key) {
    checks.push(
      attempt('signature', () => {
        checkSignature(grid, signature, key);
        return `signed by the key in ${flags.publicKey}`;
      }),
    );
  } else if (existsSync(signature)) {
    warn(`${signature} was not checked. Give the signer's key with --public-key.`);
  }
  checks.push(await checkValues(grid, scope));
  return { grid, checks };
}

export async function checkValues(grid: Grid, { sample, seed, flags }: Scope): Promise<Check> {
  const gap = revisionGap(grid);
  const advice = gap
    ? `; ${gap}, so verify it with release ${grid.engine_version}, which built it`
    : '';
  const tasks = planRecheck(grid, sample, seed);
  if (!tasks) {
    return {
      check: 'values',
      passed: false,
      detail: `its pools or nodes are not those that its assumptions give${advice}`,
    };
  }
  const results = await mapOnThreads('recheckSurface', tasks.reverse(), 'Recomputing', flags);
  const cells = results.reduce((sum, result) => sum + result.cells, 0);
  const wrong = results.reduce((sum, result) => sum + result.mismatches, 0);
  const scope =
    sample === null ? `all ${cells} cells` : `a sample of ${cells} cells (seed ${seed})`;
  return {
    check: 'values',
    passed: wrong === 0,
    detail:
      wrong === 0
        ? `${scope} recomputed alike`
        : `in ${scope}, ${wrong} of the values differ${advice}`,
    mismatches: results.flatMap((result) => result.examples).slice(0, 20),
  };
}
