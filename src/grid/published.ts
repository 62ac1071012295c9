/** Where a site keeps its grids: `site` writes this layout and the add-in reads it. */
import * as z from 'zod/mini';
import type { Grid } from './grid';

export const GRID_FOLDER = 'grids/';

/** Small, and revalidated at every start. */
export const GRID_INDEX_PATH = `${GRID_FOLDER}index.json`;

export type PublishedGrid = Pick<Grid, 'grid_id' | 'label' | 'as_of'>;

export interface GridIndex {
  readonly format_version: 1;
  /** The `grid_id` that an unpinned workbook uses. It is one of `grids`. */
  readonly current: string;
  /** The latest to be published comes first. */
  readonly grids: readonly PublishedGrid[];
}

/** An id becomes part of a path, so nothing else may pass for one. */
export const GRID_ID = z.string().check(z.regex(/^[\da-f]{32}$/));

const NOTE = z.nullable(z.string());
const INDEX_SCHEMA = z.object({
  format_version: z.literal(1),
  current: GRID_ID,
  grids: z.array(z.object({ grid_id: GRID_ID, label: NOTE, as_of: NOTE })),
});

/** Named by its content, so no cache can hold a stale copy. */
export function gridPath(gridId: string): string {
  return `${GRID_FOLDER}${gridId}.json.gz`;
}

/** Null if the text is damaged, or in a newer format. */
export function parseGridIndex(text: string): GridIndex | null {
  try {
    const index = INDEX_SCHEMA.parse(JSON.parse(text));
    return index.grids.some(({ grid_id }) => grid_id === index.current) ? index : null;
  } catch {
    return null;
  }
}

export function indexWithCurrent(
  { grid_id, label, as_of }: PublishedGrid,
  earlier: readonly PublishedGrid[],
): GridIndex {
  const others = earlier.filter((grid) => grid.grid_id !== grid_id);
  return { format_version: 1, current: grid_id, grids: [{ grid_id, label, as_of }, ...others] };
}
