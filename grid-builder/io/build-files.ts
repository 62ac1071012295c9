/** What a build writes. */
import type { KeyObject } from 'node:crypto';
import { serialiseGrid } from '../../src/grid/file';
import type { Grid } from '../../src/grid/grid';
import type { FileContent } from './atomic-write';
import { withChecksums } from './checksums';
import { writeGridCsv } from './grid-csv';
import { SIGNATURE_SUFFIX, signatureFile } from './signature';

export const BUILD_FILES = { grid: 'grid.json', csv: 'grid.csv', workbook: 'tranchevar.xlsx' };

/** `archive` is the folder of the label's copy, which has checksums of its own to outlive the build. */
export function buildFiles(
  grid: Grid,
  key: KeyObject | null,
  archive: string | null,
): Record<string, FileContent> {
  const signedGrid = {
    [BUILD_FILES.grid]: serialiseGrid(grid),
    [BUILD_FILES.grid + SIGNATURE_SUFFIX]: key && signatureFile(grid, key),
  };
  return withChecksums(
    {
      ...signedGrid,
      ...derivedFiles(grid),
      ...(archive !== null && withChecksums(signedGrid, key, archive)),
    },
    key,
  );
}

/** Those that follow from the grid. */
export function derivedFiles(grid: Grid): Record<string, FileContent> {
  return {
    [BUILD_FILES.csv]: (path) => writeGridCsv(grid, path),
    [BUILD_FILES.workbook]: async (path) => {
      const { writeWorkbook } = await import('../workbook/write-workbook.js');
      await writeWorkbook(grid, path);
    },
  };
}
