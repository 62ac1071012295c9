import { advice, option } from '../../credit/advice';
import { InputError } from '../../credit/input-error';
import { readNumber } from '../../input/numbers';
import { quote } from '../../input/typed-value';

/** An amount of the book's currency, or a percentage of its `value`. */
export function parseReverseLoss(typed: string | number, value: number): number {
  const number = readNumber('The loss', typed);
  if (number && number.value > 0 && number.value < Infinity) {
    return number.suffix ? number.value * value : number.value;
  }
  throw new InputError(
    advice`${option('reverse-loss')} cannot be ${quote(typed)}.`,
    "Give a positive amount of the book's currency, such as 5000000, or a share of its value, such as 10%.",
  );
}
