import { useEffect, useState } from 'react';
import { asError, type Outcome } from '../runtime/outcome';

export type Task<T> = (signal: AbortSignal) => Promise<T>;

/**
 * Runs a memoised task, after a pause if given, and cancels it when another takes its place.
 * Undefined until this very task settles: a number is never shown beside inputs that did not give it.
 */
export function useOutcome<T>(task: Task<T>, pauseMs = 0): Outcome<T> | undefined {
  const [latest, setLatest] = useState<{ task: Task<T>; outcome: Outcome<T> }>();

  useEffect(() => {
    const cancellation = new AbortController();
    const { signal } = cancellation;
    const timer = setTimeout(() => {
      void task(signal)
        .catch(asError)
        .then((outcome) => signal.aborted || setLatest({ task, outcome }));
    }, pauseMs);
    return () => {
      clearTimeout(timer);
      cancellation.abort();
    };
  }, [task, pauseMs]);

  return latest?.task === task ? latest.outcome : undefined;
}

/** The value, or null while there is none. */
export function valueOf<T>(outcome: Outcome<T> | undefined): T | null {
  return outcome === undefined || outcome instanceof Error ? null : outcome;
}
