import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { readNumber } from '../../input/numbers';
import { quote } from '../../input/typed-value';
import { sum } from '../../maths/arrays';
import type { Note } from '../note';

/** An amount of the book's currency, or a percentage of its notes' value. */
export function parseReverseLoss(
  typed: string | number | undefined,
  notes: readonly Note[],
): number | undefined {
  if (typed === undefined) return undefined;
  const value = sum(notes.map(({ notional, price }) => notional * price));
  const number = readNumber('The loss', typed);
  if (number && number.value > 0 && number.value < Infinity) {
    return number.suffix ? number.value * value : number.value;
  }
  throw new InputError(
    advice`${option('reverse-loss')} cannot be ${quote(typed)}.`,
    "Give a positive amount of the book's currency, such as 5000000, or a share of its value, such as 10%.",
  );
}
