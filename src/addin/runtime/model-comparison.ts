/** One query in several models, for the formulas and the pane alike. */
import { isInputError } from '../../credit/input-error';
import type { Model } from '../../credit/models';
import type { Answer } from '../../grid/answer';
import type { Query } from '../../grid/query';
import { type Warning, warningsFor } from '../../grid/warnings';
import { asError, type Outcome } from './outcome';

export type Remark = Warning | { readonly code: 'not_compared'; readonly message: string };

/**
 * The warnings of `answer`, beside the other models' outcomes. A model that refuses the query is
 * named, and costs the rest nothing. Throws if the engine failed, which another try may mend.
 */
export function comparedWarnings(
  query: Query,
  answer: Answer,
  others: ReadonlyMap<Model, Outcome<Answer>>,
): Remark[] {
  const answers = [...others.values()].flatMap((other) => (other instanceof Error ? [] : other));
  const refusals = [...others].flatMap(([model, other]): Remark[] => {
    if (!(other instanceof Error)) return [];
    const message = `The ${model} model is not compared: ${other.message}`;
    if (isInputError(other)) return [{ code: 'not_compared', message }];
    throw asError(other);
  });
  return [...warningsFor(query, answer, ...answers), ...refusals];
}
