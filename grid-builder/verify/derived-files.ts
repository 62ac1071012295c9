/** grid.csv and the workbook against the grid itself: whoever edits them can edit a checksum too. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, type Unzipped, unzipSync } from 'fflate';
import type { Grid } from '../../src/grid/grid';
import { ENGINE_VERSION } from '../../src/version';
import { MEGABYTE, readUserFile } from '../io/files';
import { firstWrongLine } from '../io/grid-csv';
import type { Check } from './check';

const MAX_BYTES = 500 * MEGABYTE;
const TEXTS = 'xl/sharedStrings.xml';

/** Release 0.1.0 capped a VaR at par, and read a wipe-out without a spread shock in another way. */
export function canRewriteCsv({ format_version, assumptions, surfaces }: Grid): boolean {
  const isUnchanged = assumptions.price === 1 && surfaces.every((one) => one.spread_volatility > 0);
  return format_version > 1 || isUnchanged;
}

export async function checkCsv(grid: Grid, path: string): Promise<Check> {
  const line = await firstWrongLine(grid, path);
  const advice =
    grid.engine_version === ENGINE_VERSION
      ? ''
      : `; release ${grid.engine_version} wrote it, and can write it again`;
  return {
    check: 'csv',
    passed: line === null,
    detail:
      line === null
        ? `every line of ${path} is what the grid gives`
        : `line ${line} of ${path} is not what the grid gives${advice}`,
  };
}

/** `inFull` writes the workbook again, which only the release that built the grid can do. */
export async function checkWorkbook(grid: Grid, path: string, inFull: boolean): Promise<Check> {
  const result = (passed: boolean, detail: string): Check => ({
    check: 'workbook',
    passed,
    detail: `${path} ${detail}`,
  });
  const texts = unzip(path, (name) => name === TEXTS)[TEXTS] as Uint8Array | undefined;
  if (!texts || !strFromU8(texts).includes(grid.grid_id)) {
    return result(false, 'is not a workbook of this grid');
  }
  if (grid.format_version === 1 || grid.engine_version !== ENGINE_VERSION) {
    return result(
      true,
      'names this grid; its cells were not compared, as another release wrote it',
    );
  }
  if (!inFull) return result(true, 'names this grid; --all also compares its cells');

  // Unzipped, since another version of zlib may compress the same parts to other bytes.
  const [found, expected] = [unzip(path), await freshWorkbook(grid)];
  const isSame = (name: string): boolean =>
    name in found && name in expected && Buffer.compare(found[name], expected[name]) === 0;
  return Object.keys({ ...found, ...expected }).every(isSame)
    ? result(true, 'is, in every cell, what the grid gives')
    : result(false, 'is not what the grid gives: it was edited, or saved again');
}

async function freshWorkbook(grid: Grid): Promise<Unzipped> {
  const { writeWorkbook } = await import('../workbook/write-workbook.js');
  const folder = mkdtempSync(join(tmpdir(), 'tranchevar-'));
  try {
    await writeWorkbook(grid, join(folder, 'workbook'));
    return unzip(join(folder, 'workbook'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** No parts, if it is no archive or is too large to be ours. */
function unzip(path: string, isWanted: (name: string) => boolean = () => true): Unzipped {
  const bytes = readUserFile(path, MAX_BYTES);
  let size = 0;
  try {
    return unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        if (isWanted(name) && (size += originalSize) > MAX_BYTES) throw new RangeError();
        return isWanted(name);
      },
    });
  } catch {
    return {};
  }
}
