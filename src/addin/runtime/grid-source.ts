/**
 * Holds the site's grids. Without one there is no answer, not even a live one: a grid carries the
 * site's assumptions, and numbers from any others would be silently wrong.
 */
import { InputError } from '../../credit/input-error';
import type { Grid } from '../../grid/grid';
import type { GridIndex } from '../../grid/published';
import { listOf, nameKey, quote } from '../../input/typed-value';
import { downloadGrid, downloadIndex } from './download-grid';
import { andThen, type Eventually } from './eventually';
import { loadOnce } from './load-once';
import { asError } from './outcome';

export class GridSource {
  /** Read once, so that the current grid cannot change between two cells of a workbook. */
  readonly index: () => Eventually<GridIndex> = loadOnce(() => downloadIndex().catch(failToLoad));
  private readonly grids = new Map<string, () => Eventually<Grid>>();

  current(): Eventually<Grid> {
    return andThen(this.index(), ({ current }) => this.withId(current));
  }

  withId(id: string): Eventually<Grid> {
    const grid = this.grids.get(id) ?? loadOnce(() => downloadGrid(id).catch(failToLoad));
    this.grids.set(id, grid);
    return grid();
  }

  /** By its label or id, as the user typed it. */
  named(name: string): Eventually<Grid> {
    return andThen(this.index(), (index) => this.withId(idOf(name, index)));
  }
}

function idOf(name: string, { grids }: GridIndex): string {
  const key = nameKey(name);
  const ids = grids
    .filter(({ grid_id, label }) => grid_id === key || (label !== null && nameKey(label) === key))
    .map(({ grid_id }) => grid_id);
  if (ids.length === 1) return ids[0];
  const names = grids.map(({ grid_id, label }) => (label === null ? grid_id : quote(label)));
  throw new InputError(
    ids.length > 1
      ? `grid ${quote(name)} is the label of ${ids.length} grids. Give an id: ${listOf(ids)}.`
      : `grid ${quote(name)} is not on the site. Use ${listOf(names)}.`,
  );
}

function failToLoad(cause: unknown): never {
  throw new Error(
    `The grid did not load: ${asError(cause).message}. ` +
      'Check the connection and recalculate. If this lasts, have the site published again.',
    { cause },
  );
}
