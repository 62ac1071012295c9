/** GRIDINFO([item], [options]) */
import { ASSUMPTION_NAMES, optionName } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import type { Grid } from '../../grid/grid';
import { formatAssumption } from '../../input/assumption-values';
import { andThen } from '../runtime/eventually';
import { optionEntries, optionValue, parseName, readName } from './arguments';
import type { WorksheetFunction } from './worksheet-function';

export const gridInfo: WorksheetFunction = (calculator, [item, options]) => {
  const typedItem = readName('item', item);
  const name = optionValue(options, 'grid');
  if (optionEntries(options).length > (name === undefined ? 0 : 1)) {
    throw new InputError('GRIDINFO shows a grid as it was built.', 'Give no option but grid.');
  }
  return andThen(calculator.grid(name), (grid) =>
    andThen(calculator.pinning.pinned(), (pinned) => {
      const facts = factsOf(grid, pinned);
      if (typedItem === null) return Object.entries(facts);
      const remedy = 'Leave it out to see every name.';
      return [[facts[parseName('item', typedItem, Object.keys(facts), remedy)]]];
    }),
  );
};

/** The sources come last, so that the other rows are in the same place for every grid. */
function factsOf(grid: Grid, pinned: string | null): Record<string, string> {
  const assumptions = ASSUMPTION_NAMES.map((name): [string, string] => [
    optionName(name),
    formatAssumption(name, grid.assumptions[name]),
  ]);
  const sources = Object.entries(grid.sources).map(([name, source]): [string, string] => [
    `source of ${optionName(name)}`,
    source,
  ]);
  return {
    label: grid.label ?? '',
    grid_id: grid.grid_id,
    as_of: grid.as_of ?? '',
    pinned: pinned === grid.grid_id ? 'yes' : 'no',
    engine_version: grid.engine_version,
    pools: grid.pools.map(({ name }) => name).join('; '),
    ...Object.fromEntries([...assumptions, ...sources]),
  };
}
