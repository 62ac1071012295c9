/** Everything a site holds, by path. */
import { gzipSync, strToU8 } from 'fflate';
import { serialiseGrid } from '../../src/grid/file';
import type { Grid } from '../../src/grid/grid';
import {
  GRID_INDEX_PATH,
  gridPath,
  indexWithCurrent,
  type PublishedGrid,
} from '../../src/grid/published';
import { exampleWorkbook } from './example-workbook';
import { functionMetadata } from './function-metadata';
import { EXAMPLES_PATH, HELP_PATH, helpPage } from './help-page';
import { manifestFor } from './manifest';
import { readAddinFiles } from './package-files';

export type SiteFiles = Readonly<Record<string, string | Uint8Array>>;

export const MANIFEST_PATH = 'manifest.xml';

export async function addinFiles(siteUrl: string, namespace?: string): Promise<SiteFiles> {
  return {
    [MANIFEST_PATH]: manifestFor(siteUrl, namespace),
    'functions.json': functionMetadata(siteUrl),
    [HELP_PATH]: helpPage(namespace),
    ...readAddinFiles(),
    [EXAMPLES_PATH]: await exampleWorkbook(namespace),
  };
}

/** Gzipped here, since a static host may not compress and Office on the web stops at 5 MB. */
export function gridFiles(grid: Grid, earlier: readonly PublishedGrid[] = []): SiteFiles {
  return {
    // No timestamp, so that one grid always gives the same bytes.
    [gridPath(grid.grid_id)]: gzipSync(strToU8(serialiseGrid(grid)), { mtime: 0 }),
    // Last, so that it never names a grid that is not there yet.
    [GRID_INDEX_PATH]: `${JSON.stringify(indexWithCurrent(grid, earlier), null, 2)}\n`,
  };
}
