/** `tranchevar site`: the add-in, its manifest and its grid as static files. */
import { join } from 'node:path';
import { assertWritable, writeAtomically } from '../io/atomic-write';
import type { Flags } from '../cli/flags';
import { assertLabelIsUnpublished, readEarlierGrids } from '../site/earlier-grids';
import { parseSiteUrl } from '../site/manifest';
import { addinFiles, gridFiles, MANIFEST_PATH } from '../site/site-files';
import { siteGrid } from '../site/site-grid';

export interface SiteFlags extends Flags {
  readonly url: string;
  readonly out: string;
  readonly namespace?: string;
}

export async function run(flags: SiteFlags): Promise<void> {
  const url = parseSiteUrl(flags.url);
  const addin = await addinFiles(url, flags.namespace);
  assertWritable(flags.out, Object.keys(addin));
  const earlier = readEarlierGrids(flags.out);
  const grid = await siteGrid(flags);
  assertLabelIsUnpublished(grid, earlier);
  await writeAtomically(flags.out, { ...addin, ...gridFiles(grid, earlier) });

  const manifest = join(flags.out, MANIFEST_PATH);
  console.log(
    flags.json
      ? JSON.stringify({ url, out: flags.out, manifest, grid_id: grid.grid_id }, null, 2)
      : `Wrote the add-in and grid ${grid.grid_id} to ${flags.out}.\n` +
          `Copy that folder's contents to ${url}, then sideload or deploy ${manifest}.`,
  );
}
