/** Fetches the site's current grid. The requests carry nothing of the user's. */
import { gunzipSync, strFromU8 } from 'fflate';
import { parseGrid } from '../../grid/file';
import type { Grid } from '../../grid/grid';
import { GRID_INDEX_PATH, type GridIndex, gridPath } from '../../grid/published';
import { attempt } from './outcome';

/** Enough for 3 MB at 0.3 Mbit/s. */
const PATIENCE_MS = 90_000;

export async function downloadGrid(): Promise<Grid> {
  const id = await currentGridId();
  // The browser may have cached a damaged copy, so the second try goes past the cache.
  return fetchGrid(id, 'default').catch(() => fetchGrid(id, 'reload'));
}

async function currentGridId(): Promise<string> {
  const text = strFromU8(await fetchBytes(GRID_INDEX_PATH, 'no-cache'));
  const id = attempt(() => (JSON.parse(text) as Partial<GridIndex>).current);
  if (typeof id === 'string' && /^[\w-]+$/.test(id)) return id;
  throw new Error(`${GRID_INDEX_PATH} names no grid`);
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
