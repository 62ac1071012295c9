/** Fetches the site's grids. The requests carry nothing of the user's. */
import { gunzipSync, strFromU8 } from 'fflate';
import { parseGrid } from '../../grid/file';
import type { Grid } from '../../grid/grid';
import { GRID_INDEX_PATH, type GridIndex, gridPath, parseGridIndex } from '../../grid/published';
import { attempt } from './outcome';

/** Enough for 3 MB at 0.3 Mbit/s. */
const PATIENCE_MS = 90_000;

export async function downloadIndex(): Promise<GridIndex> {
  const index = parseGridIndex(strFromU8(await fetchBytes(GRID_INDEX_PATH, 'no-cache')));
  if (index) return index;
  throw new Error(`${GRID_INDEX_PATH} is damaged or too new`);
}

export function downloadGrid(id: string): Promise<Grid> {
  // The browser may have cached a damaged copy, so the second try goes past the cache.
  return fetchGrid(id, 'default').catch(() => fetchGrid(id, 'reload'));
}

async function fetchGrid(id: string, cache: RequestCache): Promise<Grid> {
  const path = gridPath(id);
  const bytes = await fetchBytes(path, cache);
  // Some hosts label a .gz file with Content-Encoding, and the browser then hands it over decoded.
  const gzipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const grid = attempt(() => parseGrid(strFromU8(gzipped ? gunzipSync(bytes) : bytes)));
  if (grid instanceof Error) throw new Error(`${path} is damaged or too new`, { cause: grid });
  if (grid.grid_id !== id) throw new Error(`${path} holds another grid`);
  return grid;
}

async function fetchBytes(path: string, cache: RequestCache): Promise<Uint8Array> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), PATIENCE_MS);
  const unreachable = (cause: unknown): never => {
    throw new Error(`${path} did not download`, { cause });
  };
  try {
    const response = await fetch(path, { cache, signal: controller.signal }).catch(unreachable);
    if (!response.ok) throw new Error(`${path} gave HTTP ${response.status}`);
    return new Uint8Array(await response.arrayBuffer().catch(unreachable));
  } finally {
    clearTimeout(timer);
  }
}
