import { statSync } from 'node:fs';
import { join } from 'node:path';
import { locating } from '../src/credit/input-error';
import { parseGrid } from '../src/grid/file';
import type { Grid } from '../src/grid/grid';
import { decodeText } from '../src/input/decode-text';
import { ENGINE_VERSION } from '../src/version';
import { MEGABYTE, readUserFile } from './files';
import { warn } from './terminal';

/** `path` is a grid.json, or the folder of a build. */
export function readGridFile(path: string): Grid {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder ? join(path, 'grid.json') : path;
  const bytes = readUserFile(file, 256 * MEGABYTE);
  const grid = locating(file, () => parseGrid(decodeText(bytes)));
  if (grid.engine_version !== ENGINE_VERSION) {
    warn(
      `${file} was built by release ${grid.engine_version}; live answers come from ${ENGINE_VERSION}. ` +
        'Rebuild it if the two must agree.',
    );
  }
  return grid;
}
