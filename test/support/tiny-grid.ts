import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Assumptions } from '../../src/credit/assumptions';
import { assembleGrid, buildSurface, planSurfaces } from '../../src/grid/build';
import { serialiseGrid } from '../../src/grid/file';
import { NO_NOTES } from '../../src/grid/grid';
import { SMALL_ASSUMPTIONS } from './small-grid';

/** A grid.json of one small pool in the published model alone, which builds in a moment. */
export function writeTinyGrid(folder: string, changes: Partial<Assumptions> = {}) {
  const assumptions = { ...SMALL_ASSUMPTIONS, ...changes };
  const plans = planSurfaces(assumptions, [], ['published']);
  const grid = assembleGrid(assumptions, [], plans.map(buildSurface), NO_NOTES);
  mkdirSync(folder, { recursive: true });
  const path = join(folder, 'grid.json');
  writeFileSync(path, serialiseGrid(grid));
  return { grid, path };
}
