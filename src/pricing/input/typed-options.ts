/** What the parsers of pricing and structuring options share. */
import { advice, option, type OptionMention } from '../../credit/advice';
import { optionName } from '../../credit/assumptions';
import { InputError } from '../../credit/input-error';
import { describeRange, type Quantity } from '../../credit/quantity';
import { parseQuantity } from '../../input/numbers';
import type { Typed } from './pricing-options';

export const fraction = (min: number, max: number): Quantity => ({ unit: 'fraction', min, max });

/** From an option's declared name, which has underscores. */
export const mention = (name: string): OptionMention => option(optionName(name));

/** Without `usual`, the option must be given. */
export function readOption(typed: Typed, name: string, quantity: Quantity, usual?: number): number {
  const value = typed(name) ?? usual;
  if (value !== undefined) return parseQuantity(optionName(name), value, quantity);
  throw new InputError(advice`${mention(name)} is missing.`, `Give ${describeRange(quantity)}.`);
}

/** Refuses any of `names` that is given while `needed` is not in force. */
export function refuseWithout(
  typed: Typed,
  needed: string,
  names: readonly string[],
  isInForce = typed(needed) !== undefined,
): void {
  const stray = names.find((name) => typed(name) !== undefined);
  if (isInForce || !stray) return;
  throw new InputError(
    advice`${mention(stray)} needs ${mention(needed)}.`,
    'Give that too, or leave it out.',
  );
}

/** Refuses any of `rivals` that is given together with `name`. */
export function refuseRivals(typed: Typed, name: string, rivals: readonly string[]): void {
  const rival = rivals.find((each) => typed(each) !== undefined);
  if (!rival || typed(name) === undefined) return;
  throw new InputError(advice`${mention(rival)} and ${mention(name)} are both given.`, 'Keep one.');
}
