import { type Advice, advice, asFlag, joinAdvice, type Spelling, word } from './advice';

/** An InputError's content, which can cross between threads. */
export interface Fault {
  /** What is wrong, and where. */
  readonly problem: Advice;
  /** What to do about it. Empty where `problem` lists several faults, each with its remedy. */
  readonly remedy: Advice;
}

/**
 * Something the user can put right. Its `message` is the `problem`, then the `remedy`.
 *
 * @example
 * ```js
 * import { InputError, trancheVar } from 'tranchevar';
 *
 * const upsideDown = { rating: 'B', maturity: 5, attach: '18%', detach: '14%' };
 * const error = await trancheVar(upsideDown).catch((thrown) => thrown);
 * error instanceof InputError; // => true
 * error.problem; // => 'attach 18% is not below detach 14%.'
 * ```
 */
export class InputError extends Error implements Fault {
  override readonly name: string = 'InputError';

  constructor(
    readonly problem: Advice,
    readonly remedy: Advice = '',
  ) {
    super(word(describeFault({ problem, remedy }), asFlag));
  }
}

export function describeFault({ problem, remedy }: Fault): Advice {
  return remedy.length === 0 ? problem : joinAdvice([problem, remedy], ' ');
}

/** Also true of an error from another copy of this module, such as a worker's. */
export function isInputError(error: unknown): error is InputError {
  return (error as Partial<Error> | null)?.name === 'InputError';
}

/** An InputError that says where it came from, such as a file or a row. Other errors pass. */
export function located(place: Advice, error: unknown): unknown {
  if (!isInputError(error)) return error;
  return new InputError(advice`${place}: ${error.problem}`, error.remedy);
}

/** An InputError whose options are as one front end types them. Other errors pass. */
export function worded(spelling: Spelling, error: unknown): unknown {
  if (!isInputError(error)) return error;
  return new InputError(word(error.problem, spelling), word(error.remedy, spelling));
}

export function locating<T>(place: Advice, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw located(place, error);
  }
}

export function wording<T>(spelling: Spelling, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw worded(spelling, error);
  }
}
