/** The grids that a site's folder already holds. Workbooks may be pinned to any of them. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { InputError } from '../../src/credit/input-error';
import { parseGrid } from '../../src/grid/file';
import {
  GRID_FOLDER,
  GRID_INDEX_PATH,
  gridPath,
  parseGridIndex,
  type PublishedGrid,
} from '../../src/grid/published';
import { nameKey, quote } from '../../src/input/typed-value';
import { MEGABYTE, readUserFile } from '../io/files';
import { warn } from '../cli/terminal';

export function readEarlierGrids(site: string): readonly PublishedGrid[] {
  const indexPath = join(site, GRID_INDEX_PATH);
  if (!existsSync(indexPath)) return findGrids(join(site, GRID_FOLDER));

  const index = parseGridIndex(readUserFile(indexPath, MEGABYTE).toString());
  if (!index) {
    throw new InputError(
      `${indexPath} is damaged, or from another release.`,
      'Restore it, or delete it to have ' + 'it rebuilt from the grids beside it.',
    );
  }
  // A missing grid stays listed, so that its label cannot pass to another grid unnoticed.
  for (const path of index.grids.map(({ grid_id }) => join(site, gridPath(grid_id)))) {
    if (!existsSync(path)) warn(`${path} is missing. Workbooks pinned to it need it restored.`);
  }
  return index.grids;
}

/** A published label keeps its meaning: workbooks name grids by it, and reports cite it. */
export function assertLabelIsUnpublished(
  { grid_id, label }: PublishedGrid,
  earlier: readonly PublishedGrid[],
): void {
  if (label === null || earlier.some((grid) => grid.grid_id === grid_id)) return;
  const twin = earlier.find((grid) => nameKey(grid.label ?? '') === nameKey(label));
  if (!twin) return;
  throw new InputError(
    `the site already has another grid labelled ${quote(label)} (${twin.grid_id}), which ` +
      'workbooks may use.',
    `Build this one with a new label, such as ${quote(`${label}-2`)}.`,
  );
}

function findGrids(folder: string): PublishedGrid[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .filter((name) => name.endsWith('.json.gz'))
    .map((name) => describe(join(folder, name)));
}

function describe(path: string): PublishedGrid {
  const bytes = readUserFile(path, 64 * MEGABYTE);
  try {
    const { grid_id, label, as_of } = parseGrid(gunzipSync(bytes).toString());
    return { grid_id, label, as_of };
  } catch {
    throw new InputError(
      `${path} is damaged, or from a newer release.`,
      'Restore it, or move it away.',
    );
  }
}
