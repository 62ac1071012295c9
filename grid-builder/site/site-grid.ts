/** Chooses the grid that a site publishes. */
import { ASSUMPTION_NAMES, changedAssumptions, optionName } from '../../src/credit/assumptions';
import { InputError } from '../../src/credit/input-error';
import type { Grid } from '../../src/grid/grid';
import { buildGrid } from '../build-grid';
import { type Flags, typedFlag } from '../flags';
import { readSettings } from '../settings';

/** That of --grid, or else a new one from the configuration. */
export async function siteGrid(flags: Flags): Promise<Grid> {
  const { settings, grid } = readSettings(flags);
  if (!grid) return buildGrid(settings.assumptions, flags);

  const changed = changedAssumptions(grid.assumptions, settings.assumptions);
  if (changed.length === 0) return grid;
  throw new InputError(
    `${flags.grid} was built with other assumptions (${changed.map(optionName).join(', ')}). ` +
      'Leave out --grid to build a grid with yours, or leave them out to publish it as it is.',
  );
}

export function namesAGrid(flags: Flags): boolean {
  return ['grid', 'config', ...ASSUMPTION_NAMES].some(
    (name) => typedFlag(flags, name) !== undefined,
  );
}
