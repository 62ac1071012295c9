/** Many queries at once: from their grids where those are accurate, and live for the rest. */
import type { RiskRequest } from '../risk/request';
import type { Answer } from './answer';
import type { Grid } from './grid';
import { answerLive } from './live';
import { lookUp } from './look-up';
import type { Query } from './query';

/** `answerLive`, wherever the front end runs it. The command line spreads it over threads. */
export type LiveEngine = (
  requests: readonly RiskRequest[],
  gridId: string | null,
) => Answer[] | Promise<Answer[]>;

export const IN_PLACE: LiveEngine = answerLive;

export function answerAll(
  queries: readonly Query[],
  grid: Grid | null,
  live: LiveEngine,
): Promise<Answer[]> {
  const lookedUp = queries.map((query) => lookUp(query, grid));
  return completeLive(queries, lookedUp, grid?.grid_id ?? null, live);
}

/** `lookedUp` with a live answer in place of each null. */
export async function completeLive(
  queries: readonly Query[],
  lookedUp: readonly (Answer | null | undefined)[],
  gridId: string | null,
  live: LiveEngine,
): Promise<Answer[]> {
  const pending = queries.filter((_, at) => !lookedUp[at]);
  const computed = await live(pending, gridId);
  let next = 0;
  return lookedUp.map((answer) => answer ?? computed[next++]);
}
