/** Failures as values, so that one wrong row leaves the other rows of a range their answers. */
export type Outcome<T> = T | Error;

export function attempt<T>(work: () => T): Outcome<T> {
  try {
    return work();
  } catch (thrown) {
    return asError(thrown);
  }
}

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

export function cancellation(): Error {
  return new Error('The calculation was cancelled. Recalculate to run it again.');
}
