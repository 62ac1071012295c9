/** How losses reach the tranches' balances. */
import type { RuleOf } from '../deal';
import type { Ledger } from './ledger';

/** Hein: the period's loss, from the bottom up, whatever interest there is. */
function separate(ledger: Ledger): void {
  for (let k = ledger.balance.length - 1, left = ledger.totals.loss; k >= 0 && left > 0; k--) {
    const charge = Math.min(left, ledger.balance[k]);
    ledger.writeDown(k, charge);
    left -= charge;
  }
}

/** Hein: only the loss that the reserve and excess spread do not cover; first on a face, then on its coupon. */
function joint(ledger: Ledger): void {
  const { totals, opening, balance, cancelled } = ledger;
  let left = totals.loss - (ledger.interest - totals.cashInterest);
  for (let k = 0; k < balance.length; k++) left += ledger.couponOn(k, opening[k]);
  for (let k = balance.length - 1; k >= 0 && left > 0; k--) {
    const charge = Math.min(left, balance[k]);
    ledger.writeDown(k, charge);
    cancelled[k] = Math.min(left - charge, ledger.couponOn(k, opening[k]));
    left -= charge + cancelled[k];
  }
}

/** Ben Slimane et al.: balances are what the assets cover, so they come back as the assets do. */
function restoring(ledger: Ledger): void {
  for (let k = 0, assets = ledger.assets(); k < ledger.balance.length; k++) {
    const covered = Math.min(assets, ledger.balance[k] + ledger.writtenDown[k]);
    ledger.writeDown(k, ledger.balance[k] - covered);
    assets -= covered;
  }
}

const METHODS = { separate, joint, restoring };

export function allocateLosses(ledger: Ledger, { method }: RuleOf<'allocate-losses'>): void {
  METHODS[method](ledger);
}

/** Interest makes good this period's loss, and earlier ones, before it goes any further. */
export function carryLossesForward(ledger: Ledger): void {
  ledger.carriedLoss += ledger.totals.loss;
  const kept = ledger.take('interest', ledger.carriedLoss);
  ledger.principal += kept;
  ledger.carriedLoss -= kept;
}
