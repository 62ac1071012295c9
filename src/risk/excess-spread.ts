/**
 * A cash CLO diverts interest to its notes when its coverage tests fail. That protects them like
 * extra subordination, so a note is modelled as a slice higher up the pool's losses.
 */
import type { Assumptions } from '../credit/assumptions';
import { InputError } from '../credit/input-error';
import { formatQuantity } from '../credit/quantity';
import { MIN_THICKNESS, type Tranche } from '../credit/tranche';

/** The slice that the engine values. Equity stays where it is, since it gives that interest up. */
export function movedSlice(
  tranche: Tranche,
  { excess_spread }: Pick<Assumptions, 'excess_spread'>,
): Tranche {
  const { maturity, attach, detach } = tranche;
  if (excess_spread === 0 || attach === 0) return tranche;
  const shift = excess_spread * maturity;
  if (attach + shift <= 1 - MIN_THICKNESS) {
    return { maturity, attach: attach + shift, detach: Math.min(1, detach + shift) };
  }
  const [yearly, from] = [excess_spread, attach].map((share) => formatQuantity(share, 'fraction'));
  throw new InputError(
    `excess-spread ${yearly} for ${formatQuantity(maturity, 'years')} years moves attach ${from} ` +
      'past the top of the pool.',
    'Lower one of them.',
  );
}
