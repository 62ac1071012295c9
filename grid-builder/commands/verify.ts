/** `verify GRID`: is the file whole, is it signed, and do its assumptions give its numbers? */
import { existsSync } from 'node:fs';
import { isInputError } from '../../src/credit/input-error';
import { NewerGridError, parseGrid } from '../../src/grid/file';
import { type Grid, gridTitle } from '../../src/grid/grid';
import { type Mismatch, planRecheck } from '../../src/review/recheck';
import { revisionGap } from '../../src/grid/revisions';
import { decodeText } from '../../src/input/decode-text';
import { parseQuantity } from '../../src/input/numbers';
import type { Flags } from '../cli/flags';
import { gridPath, readGridBytes } from '../io/grid-file';
import { checkSignature, readKey, SIGNATURE_SUFFIX } from '../io/signature';
import { print, printable, printJson, printTable, warn } from '../cli/terminal';
import { mapOnThreads } from '../threads/threads';

export interface VerifyFlags extends Flags {
  readonly all?: boolean;
  readonly sample: string;
  readonly seed: string;
  readonly publicKey?: string;
}

interface Check {
  readonly check: 'hash' | 'signature' | 'values';
  readonly passed: boolean;
  readonly detail: string;
  readonly mismatches?: readonly Mismatch[];
}

export async function run(typedPath: string, flags: VerifyFlags): Promise<void> {
  const path = gridPath(typedPath);
  const sample = parseQuantity('sample', flags.sample, { unit: 'count', min: 1, max: 1e6 });
  const seed = parseQuantity('seed', flags.seed, { unit: 'count', min: 0, max: 2 ** 32 - 1 });
  const key = flags.publicKey === undefined ? null : readKey(flags.publicKey, 'public');
  const text = decodeText(readGridBytes(path));

  let grid: Grid | undefined;
  const checks = [
    attempt('hash', () => {
      grid = parseGrid(text);
      return `the content is that of grid ${gridTitle(grid)}`;
    }),
  ];
  if (grid) {
    const [whole, signature] = [grid, path + SIGNATURE_SUFFIX];
    if (key) {
      checks.push(
        attempt('signature', () => {
          checkSignature(whole, signature, key);
          return `signed by the key in ${flags.publicKey}`;
        }),
      );
    } else if (existsSync(signature)) {
      warn(`${signature} was not checked. Give the signer's key with --public-key.`);
    }
    checks.push(await checkValues(grid, flags.all ? null : sample, seed, flags));
  }

  const passed = checks.every((check) => check.passed);
  if (flags.json)
    printJson({ passed, grid_id: grid?.grid_id ?? null, label: grid?.label ?? null, checks });
  else printChecks(checks, passed);
  if (!passed) process.exitCode = 1;
}

function attempt(check: Check['check'], test: () => string): Check {
  try {
    return { check, passed: true, detail: test() };
  } catch (error) {
    // A newer grid may be sound: this release cannot say.
    if (!isInputError(error) || error instanceof NewerGridError) throw error;
    return { check, passed: false, detail: error.message };
  }
}

async function checkValues(
  grid: Grid,
  sample: number | null,
  seed: number,
  flags: Flags,
): Promise<Check> {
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

function printChecks(checks: readonly Check[], passed: boolean): void {
  printTable(
    checks.map((each) => [each.passed ? 'ok' : 'FAILED', each.check, each.detail]),
    { leftAligned: 3 },
  );
  for (const { where, stored, recomputed } of checks.flatMap((each) => each.mismatches ?? [])) {
    print(printable(`  ${where}: stored ${String(stored)}, recomputed ${String(recomputed)}`));
  }
  print(passed ? '\nThe grid passed.' : '\nThe grid failed. Do not use it; get or build it again.');
}
