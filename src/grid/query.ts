import { otherModel } from '../credit/assumptions';
import type { RiskRequest } from '../risk/request';

export const MODES = ['auto', 'grid', 'live'] as const;
export type Mode = (typeof MODES)[number];

export const MODE_HELP =
  'auto uses the grid where it is accurate and the engine elsewhere; grid and live use only one';

/** `auto` interpolates only where the error estimate is at most this: half a point. */
export const ERROR_LIMIT = 0.005;

/** A request, and where its answer may come from. */
export interface Query extends RiskRequest {
  readonly mode: Mode;
}

export function withOtherModel(query: Query): Query {
  const { assumptions } = query;
  return { ...query, assumptions: { ...assumptions, model: otherModel(assumptions.model) } };
}
