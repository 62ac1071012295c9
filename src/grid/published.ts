/** Where a site keeps its grids: `site` writes this layout and the add-in reads it. */

export const GRID_FOLDER = 'grids/';

/** Small, and revalidated at every start. */
export const GRID_INDEX_PATH = `${GRID_FOLDER}index.json`;

export interface GridIndex {
  /** The `grid_id` that formulas use. */
  readonly current: string;
}

/** Named by its content, so no cache can hold a stale copy. */
export function gridPath(gridId: string): string {
  return `${GRID_FOLDER}${gridId}.json.gz`;
}
