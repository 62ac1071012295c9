/** Both models' answers to the pane's inputs, recalculated as the user types. */
import { useEffect, useState } from 'react';
import type { Answer } from '../../grid/answer';
import { withOtherModel } from '../../grid/query';
import { type Warning, warningsFor } from '../../grid/warnings';
import type { Calculator } from '../runtime/calculator';
import { asError, type Outcome } from '../runtime/outcome';
import { type Inputs, toQuery } from './inputs';

const TYPING_PAUSE_MS = 200;

export interface Comparison {
  readonly answer: Answer;
  readonly other: Answer;
  readonly warnings: readonly Warning[];
}

/** Null while calculating: a number is never shown beside inputs that did not give it. */
export function useComparison(calculator: Calculator, inputs: Inputs): Outcome<Comparison> | null {
  const [latest, setLatest] = useState<{ inputs: Inputs; outcome: Outcome<Comparison> }>();

  useEffect(() => {
    const cancellation = new AbortController();
    const { signal } = cancellation;
    const timer = setTimeout(() => {
      void compare(calculator, inputs, signal)
        .catch(asError)
        .then((outcome) => signal.aborted || setLatest({ inputs, outcome }));
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      cancellation.abort();
    };
  }, [calculator, inputs]);

  return latest?.inputs === inputs ? latest.outcome : null;
}

async function compare(
  calculator: Calculator,
  inputs: Inputs,
  signal: AbortSignal,
): Promise<Comparison> {
  const query = toQuery(inputs, await calculator.grid());
  const [answer, other] = await calculator.answer([query, withOtherModel(query)], signal);
  if (answer instanceof Error) throw answer;
  if (other instanceof Error) throw other;
  // The coupon warning is about the expected return, which the pane does not show.
  const warnings = warningsFor(query, answer, other).filter(({ code }) => code !== 'no_coupon');
  return { answer, other, warnings };
}
