import type { AssumptionName } from '../credit/assumptions';
import { type Model, MODELS } from '../credit/models';
import { MODEL_RULES } from '../risk/models/rules';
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
  /** The assumptions that the user named, so that one without effect can be pointed out. */
  readonly given?: readonly AssumptionName[];
  /** The pool's rating was typed with the mark (sf), which only notes carry. */
  readonly ratedAsNote?: true;
}

/** The mode holds in every model: `grid` promises a workbook that nothing runs live. */
export function inModel(query: Query, model: Model): Query {
  return { ...query, assumptions: { ...query.assumptions, model } };
}

/** Every other model. The first is the one behind `other_model`. */
export function otherModels(model: Model): Model[] {
  const { comparedWith } = MODEL_RULES[model];
  return [comparedWith, ...MODELS.filter((other) => other !== model && other !== comparedWith)];
}

/**
 * The same query in each of `otherModels`. Mode grid holds only for the first: a grid may lack the
 * rest, and a comparison must not fail a query that the grid can answer.
 */
export function inOtherModels(query: Query): Query[] {
  return otherModels(query.assumptions.model).map((model, at) => ({
    ...query,
    mode: at > 0 && query.mode === 'grid' ? 'auto' : query.mode,
    assumptions: { ...query.assumptions, model },
  }));
}

export function withOtherModel(query: Query): Query {
  return inOtherModels(query)[0];
}
