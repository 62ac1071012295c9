/** What worker threads can run. Each task takes and gives plain data. */
import { type Answer } from '../src/grid/answer';
import { answerLive } from '../src/grid/live';
import type { RiskRequest } from '../src/risk/request';

export { portfolioVar } from '../src/capital/portfolio-var';
export { validationSection } from './validation/sections';
export { buildSurface } from '../src/grid/build';
export { recheckSurface } from '../src/grid/recheck';

export function answerChunk(chunk: { requests: RiskRequest[]; gridId: string | null }): Answer[] {
  return answerLive(chunk.requests, chunk.gridId);
}
