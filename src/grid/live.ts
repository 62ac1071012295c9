import { computeRisk } from '../risk/engine';
import type { RiskOutputs } from '../risk/outputs';
import type { RiskRequest } from '../risk/request';
import { type Answer, toAnswer } from './answer';

/** Runs the engine. `gridId` names the grid whose assumptions the requests started from. */
export function answerLive(requests: readonly RiskRequest[], gridId: string | null): Answer[] {
  return computeRisk(requests).map((outputs, index) =>
    liveAnswer(requests[index], outputs, gridId),
  );
}

export function liveAnswer(
  request: RiskRequest,
  outputs: RiskOutputs,
  gridId: string | null,
): Answer {
  return toAnswer(request, outputs, {
    method: 'live',
    error_estimate: outputs.standard_error,
    grid_id: gridId,
  });
}
