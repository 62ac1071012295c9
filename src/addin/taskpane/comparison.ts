/** Every model's answer to the pane's inputs. */
import type { Answer } from '../../grid/answer';
import { inModel, otherModels, type Query } from '../../grid/query';
import type { Calculator } from '../runtime/calculator';
import { comparedWarnings, type Remark } from '../runtime/model-comparison';
import { type Inputs, toQuery } from './inputs';

export interface Comparison {
  readonly query: Query;
  readonly answer: Answer;
  /** A model that has no answer is named in the warnings instead. */
  readonly others: readonly Answer[];
  readonly warnings: readonly Remark[];
}

export async function compareModels(
  calculator: Calculator,
  inputs: Inputs,
  signal: AbortSignal,
): Promise<Comparison> {
  const query = toQuery(inputs, await calculator.grid());
  const models = otherModels(query.assumptions.model);
  const queries = [query, ...models.map((model) => inModel(query, model))];
  const [answer, ...outcomes] = await calculator.answer(queries, signal);
  if (answer instanceof Error) throw answer;

  const byModel = new Map(models.map((model, at) => [model, outcomes[at]]));
  return {
    query,
    answer,
    others: outcomes.flatMap((other) => (other instanceof Error ? [] : other)),
    // The coupon warning is about the expected return, which the pane does not show.
    warnings: comparedWarnings(query, answer, byModel).filter(({ code }) => code !== 'no_coupon'),
  };
}

/** Rejects with the first failure. */
export async function answerAll(
  calculator: Calculator,
  queries: readonly Query[],
  signal: AbortSignal,
): Promise<Answer[]> {
  return (await calculator.answer(queries, signal)).map((outcome) => {
    if (outcome instanceof Error) throw outcome;
    return outcome;
  });
}
