/** Both models' answers to the pane's inputs. */
import type { Answer } from '../../grid/answer';
import { type Query, withOtherModel } from '../../grid/query';
import { type Warning, warningsFor } from '../../grid/warnings';
import type { Calculator } from '../runtime/calculator';
import { type Inputs, toQuery } from './inputs';

export interface Comparison {
  readonly query: Query;
  readonly answer: Answer;
  readonly other: Answer;
  readonly warnings: readonly Warning[];
}

export async function compareModels(
  calculator: Calculator,
  inputs: Inputs,
  signal: AbortSignal,
): Promise<Comparison> {
  const query = toQuery(inputs, await calculator.grid());
  const [answer, other] = await answerAll(calculator, [query, withOtherModel(query)], signal);
  // The coupon warning is about the expected return, which the pane does not show.
  const warnings = warningsFor(query, answer, other).filter(({ code }) => code !== 'no_coupon');
  return { query, answer, other, warnings };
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
