import type { Assumptions } from '../../../credit/assumptions';
import type { Tranche } from '../../../credit/tranche';
import { movedSlice } from '../../../risk/excess-spread';
import { attempt } from '../../runtime/outcome';

const STEPS = 15;
/** Far enough to see most pools' VaR level off. */
const USUAL_REACH = 0.3;

/**
 * Tranches as thick as the given one, itself among them, by rising attachment. It stops before
 * those that excess spread would move out of the pool.
 */
export function attachmentSweep(
  tranche: Tranche,
  terms: Pick<Assumptions, 'excess_spread'>,
): Tranche[] {
  const thickness = tranche.detach - tranche.attach;
  const reach = Math.min(1 - thickness, Math.max(USUAL_REACH, 1.5 * tranche.attach));
  // Rounded, so that 0.14 + 0.04 finds the grid's node at 0.18.
  const tidy = (share: number): number => Number(share.toFixed(10));
  const attachments = new Set(
    Array.from({ length: STEPS + 1 }, (_, step) => tidy((reach * step) / STEPS)),
  );
  attachments.delete(tidy(tranche.attach));
  return [...attachments]
    .map((attach) => ({ ...tranche, attach, detach: Math.min(1, tidy(attach + thickness)) }))
    .filter((each) => !(attempt(() => movedSlice(each, terms)) instanceof Error))
    .concat(tranche)
    .sort((a, b) => a.attach - b.attach);
}
