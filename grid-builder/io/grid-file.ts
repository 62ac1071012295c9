import { statSync } from 'node:fs';
import { join } from 'node:path';
import { locating } from '../../src/credit/input-error';
import { parseGrid } from '../../src/grid/file';
import type { Grid } from '../../src/grid/grid';
import { revisionGap } from '../../src/grid/revisions';
import { decodeText } from '../../src/input/decode-text';
import { MEGABYTE, readUserFile } from './files';
import { warn } from '../cli/terminal';

/** A grid.json, or that of a build's folder. */
export function gridPath(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, 'grid.json') : path;
}

export function readGridBytes(file: string): Buffer {
  return readUserFile(file, 256 * MEGABYTE);
}

export function readGridFile(path: string): Grid {
  const file = gridPath(path);
  const bytes = readGridBytes(file);
  const grid = locating(file, () => parseGrid(decodeText(bytes)));
  const gap = revisionGap(grid);
  if (gap) warn(`${file}: ${gap}. Rebuild it if its answers and live ones must agree.`);
  return grid;
}
