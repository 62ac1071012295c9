/** Every file of a folder is either checked or named as not covered. */
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Grid } from '../../src/grid/grid';
import { BUILD_FILES } from '../io/build-files';
import { CHECKSUMS } from '../io/checksums';
import { SIGNATURE_SUFFIX } from '../io/signature';
import type { Check, FileNote } from './check';
import { canRewriteCsv, checkCsv, checkWorkbook } from './derived-files';
import { checkGrid, checkHash, type Scope } from './grid-checks';
import { checkListedFiles, type Listing, outermostFirst } from './listed-files';

export interface Findings {
  readonly grid: Grid | null;
  readonly checks: readonly Check[];
  readonly notCovered: readonly FileNote[];
}

const isGrid = (path: string): boolean => posix.basename(path) === BUILD_FILES.grid;

/** The folder's grid is the outermost that it lists. Any other is checked against its id. */
export async function checkFolder(folder: string, scope: Scope): Promise<Findings> {
  const listing = await checkListedFiles(folder, scope.key);
  const main = listing.own?.filter(isGrid).sort(outermostFirst).at(0) ?? BUILD_FILES.grid;
  if (listing.own && !existsSync(join(folder, main))) return { ...listing, grid: null };

  const { grid, checks } = await checkGrid(join(folder, main), scope);
  const read = [main, ...(scope.key ? [main + SIGNATURE_SUFFIX] : [])];
  if (grid) {
    const [csv, workbook] = [BUILD_FILES.csv, BUILD_FILES.workbook].map((name) =>
      posix.join(posix.dirname(main), name),
    );
    if (existsSync(join(folder, csv)) && canRewriteCsv(grid)) {
      checks.push(await checkCsv(grid, join(folder, csv)));
      read.push(csv);
    }
    if (existsSync(join(folder, workbook))) {
      checks.push(await checkWorkbook(grid, join(folder, workbook), scope.sample === null));
    }
    // The grid's version is under its id and signature, so deleting the list cannot pass for age.
    if (!listing.own && grid.format_version > 1) checks.push(NO_LIST);
  }
  const isOld = !listing.own && grid?.format_version === 1;
  return {
    grid,
    checks: [...checks, ...listing.checks, ...checkOtherGrids(folder, main, listing)],
    notCovered: listing.notCovered
      .filter(({ path }) => !read.includes(path))
      .map((note) =>
        isOld ? { ...note, reason: `a version 1 folder has no ${CHECKSUMS}` } : note,
      ),
  };
}

const NO_LIST: Check = {
  check: 'files',
  passed: false,
  detail: `${CHECKSUMS} is missing; to check the grid alone, give its ${BUILD_FILES.grid}`,
  faults: [{ path: CHECKSUMS, reason: 'missing' }],
};

function checkOtherGrids(folder: string, main: string, { whole }: Listing): Check[] {
  return [...whole]
    .filter(([path, sha256]) => isGrid(path) && path !== main && sha256 !== whole.get(main))
    .map(([path]) => {
      const { passed, detail } = checkHash(join(folder, path)).hash;
      return { check: 'archive', passed, detail: `${path}: ${detail}` };
    });
}
