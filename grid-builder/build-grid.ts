import type { Assumptions } from '../src/credit/assumptions';
import { assembleGrid, planSurfaces } from '../src/grid/build';
import type { Grid } from '../src/grid/grid';
import type { Flags } from './flags';
import { warn } from './terminal';
import { mapOnThreads } from './threads';

export async function buildGrid(assumptions: Assumptions, flags: Flags): Promise<Grid> {
  // The worst ratings take longest. Starting with them keeps every thread busy to the end.
  const plans = planSurfaces(assumptions).reverse();
  const built = await mapOnThreads('buildSurface', plans, 'Building the grid', flags);
  const grid = assembleGrid(assumptions, built.reverse());

  for (const { names, model, error_scale } of grid.surfaces) {
    if (error_scale === 1) continue;
    warn(
      `Interpolation for ${names[0]} (${model}) missed by more than its estimate. Its estimates ` +
        `were scaled by ${error_scale}, so more of its answers will be live.`,
    );
  }
  return grid;
}
