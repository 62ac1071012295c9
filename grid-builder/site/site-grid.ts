/** Chooses the grid that a site publishes. */
import {
  ASSUMPTION_NAMES,
  type AssumptionName,
  ASSUMPTIONS,
  type Assumptions,
  changedAssumptions,
  optionName,
} from '../../src/credit/assumptions';
import { usesAssumption } from '../../src/credit/assumptions-in-force';
import { InputError } from '../../src/credit/input-error';
import { poolKey } from '../../src/credit/pool';
import { type Grid, gridModels } from '../../src/grid/grid';
import { buildGrid, warnOfPublishedPools } from '../threads/build-grid';
import { type Flags, typedFlag } from '../cli/flags';
import { readSettings } from '../cli/settings';

/** That of --grid, or else a new one from the configuration. */
export async function siteGrid(flags: Flags): Promise<Grid> {
  const setup = await readSettings(flags);
  const { settings, grid: given, pools } = setup;
  const grid = given ?? (await buildGrid(setup, flags));

  const changed: string[] = changedAssumptions(grid.assumptions, settings.assumptions).filter(
    (name) => !followsForAbsentModel(name, settings.assumptions, grid),
  );
  const stored = new Map(grid.pools.map((pool) => [pool.name, poolKey(pool)]));
  if (pools.some((pool) => stored.get(pool.name) !== poolKey(pool))) changed.push('pools');
  if (changed.length === 0) {
    warnOfPublishedPools(grid);
    return grid;
  }
  throw new InputError(
    `${flags.grid} was built with other assumptions (${changed.map(optionName).join(', ')}).`,
    'Leave out --grid to build a grid with yours, or leave them out to publish it as it is.',
  );
}

/** The recovery that built an older grid now sets a newer model's too, which that grid never had. */
function followsForAbsentModel(name: AssumptionName, asked: Assumptions, grid: Grid): boolean {
  const { replaces } = ASSUMPTIONS[name];
  const isHeld = gridModels(grid).some((model) => usesAssumption(model, name));
  return !isHeld && replaces !== undefined && asked[name] === asked[replaces];
}

export function namesAGrid(flags: Flags): boolean {
  return ['grid', 'config', 'rating_table', ...ASSUMPTION_NAMES].some(
    (name) => typedFlag(flags, name) !== undefined,
  );
}
