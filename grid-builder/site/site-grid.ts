/** Chooses the grid that a site publishes. */
import { ASSUMPTION_NAMES, changedAssumptions, optionName } from '../../src/credit/assumptions';
import { InputError } from '../../src/credit/input-error';
import { poolKey } from '../../src/credit/pool';
import type { Grid } from '../../src/grid/grid';
import { buildGrid, warnOfPublishedPools } from '../build-grid';
import { type Flags, typedFlag } from '../flags';
import { readSettings } from '../settings';

/** That of --grid, or else a new one from the configuration. */
export async function siteGrid(flags: Flags): Promise<Grid> {
  const setup = await readSettings(flags);
  const { settings, grid: given, pools } = setup;
  const grid = given ?? (await buildGrid(setup, flags));

  const changed: string[] = changedAssumptions(grid.assumptions, settings.assumptions);
  const stored = new Map(grid.pools.map((pool) => [pool.name, poolKey(pool)]));
  if (pools.some((pool) => stored.get(pool.name) !== poolKey(pool))) changed.push('pools');
  if (changed.length === 0) {
    warnOfPublishedPools(grid);
    return grid;
  }
  throw new InputError(
    `${flags.grid} was built with other assumptions (${changed.map(optionName).join(', ')}). ` +
      'Leave out --grid to build a grid with yours, or leave them out to publish it as it is.',
  );
}

export function namesAGrid(flags: Flags): boolean {
  return ['grid', 'config', 'rating_table', ...ASSUMPTION_NAMES].some(
    (name) => typedFlag(flags, name) !== undefined,
  );
}
