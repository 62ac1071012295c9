import { statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { InputError, locating } from '../../src/credit/input-error';
import { parseGrid } from '../../src/grid/file';
import type { Grid } from '../../src/grid/grid';
import { revisionGap } from '../../src/grid/revisions';
import { decodeText } from '../../src/input/decode-text';
import { MEGABYTE, readUserFile } from './files';
import { warn } from '../cli/terminal';

/** A grid.json, or that of a build's folder. */
function gridPath(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, 'grid.json') : path;
}

export function readGridBytes(file: string): Buffer {
  const bytes = readUserFile(file, 256 * MEGABYTE);
  // Such as grid.csv or the workbook, which would otherwise be called damaged.
  const isOtherKind =
    extname(file).toLowerCase() !== '.json' && !bytes.subarray(0, 16).includes('{');
  if (!isOtherKind) return bytes;
  throw new InputError(
    `${file}: this is not a grid, which is a JSON file.`,
    'Give the grid.json of the same build, or its folder.',
  );
}

export function readGridFile(path: string): Grid {
  const file = gridPath(path);
  const bytes = readGridBytes(file);
  const grid = locating(file, () => parseGrid(decodeText(bytes)));
  const gap = revisionGap(grid);
  if (gap) warn(`${file}: ${gap}. Rebuild it if its answers and live ones must agree.`);
  return grid;
}
