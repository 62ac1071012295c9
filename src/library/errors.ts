import { asKey } from '../credit/advice';
import { worded } from '../credit/input-error';

/** Runs a library call, so that any InputError mentions options by the library's names. */
export async function inLibraryTerms<Result>(
  call: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await call();
  } catch (error) {
    throw worded(asKey, error);
  }
}
