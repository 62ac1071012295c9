import { InputError } from '../../credit/input-error';
import type { Model } from '../../credit/models';
import type { Grid } from '../../grid/grid';
import { revisionGap } from '../../grid/revisions';

/** A live answer goes under its grid's name, so it must be one that the grid's own engine would give. */
export function checkSameEngine(
  grid: Pick<Grid, 'revisions'>,
  model: Model,
  remedy = 'Use a grid from this release.',
): void {
  const gap = revisionGap(grid, [model]);
  if (gap === null) return;
  throw new InputError(`This needs the live engine, but ${gap}, so their numbers differ.`, remedy);
}
