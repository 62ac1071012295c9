import { assembleGrid, planSurfaces } from '../../src/grid/build';
import type { Grid } from '../../src/grid/grid';
import type { Flags } from '../cli/flags';
import type { Setup } from '../cli/settings';
import { warn } from '../cli/terminal';
import { mapOnThreads } from './threads';

export async function buildGrid(
  { settings: { assumptions }, pools, notes }: Setup,
  flags: Flags,
): Promise<Grid> {
  // Starting with the slowest keeps every thread busy to the end.
  const plans = planSurfaces(assumptions, pools).reverse();
  const built = await mapOnThreads('buildSurface', plans, 'Building the grid', flags);
  const grid = assembleGrid(assumptions, pools, built.reverse(), notes);

  for (const { names, model, error_scale } of grid.surfaces) {
    if (error_scale === 1) continue;
    warn(
      `Interpolation for ${names[0]} (${model}) missed by more than its estimate. Its estimates ` +
        `were scaled by ${error_scale}, so more of its answers will be live.`,
    );
  }
  return grid;
}

export function warnOfPublishedPools({ pools }: Grid): void {
  if (pools.length === 0) return;
  warn(
    `This grid holds ${pools.map(({ name }) => JSON.stringify(name)).join(', ')}. Publishing it publishes ` +
      "each pool's name and risk, and each loan's share, rating or PD, recovery, correlation and " +
      'sector number. It holds no loan names or amounts.',
  );
}
