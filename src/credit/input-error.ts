/** Something the user can put right. The message gives the cause, then the remedy. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** Also true of an InputError that lost its class on the way out of a worker. */
export function isInputError(error: unknown): error is InputError {
  return (error as Partial<Error> | null)?.name === 'InputError';
}

/** Runs `read`, and says where any InputError came from, such as a file or a row. */
export function locating<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw isInputError(error) ? new InputError(`${place}: ${error.message}`) : error;
  }
}
