/** A failed test diverts interest, then principal, to redeem notes by seniority until it passes. Each returns its ratio before the cure. */
import type { RuleOf } from '../deal';
import type { Ledger } from './ledger';

export function testOvercollateralisation(ledger: Ledger, rule: RuleOf<'oc-test'>): number {
  const { tranche, trigger, defaulted_value, ccc_value } = rule;
  const par =
    ledger.assets(defaulted_value) - ledger.performing * ledger.cccExcess * (1 - ccc_value);
  let notes = 0;
  for (let k = 0; k <= tranche; k++) notes += ledger.balance[k];
  if (par < trigger * notes) {
    const left = notes - ledger.redeem('interest', notes - par / trigger);
    // Principal counts as par, so paying it out lowers both sides of the ratio.
    ledger.redeem('principal', Math.min(left, (trigger * left - par) / (trigger - 1)));
  }
  return par / notes;
}

export function testInterestCoverage(
  ledger: Ledger,
  { tranche, trigger }: RuleOf<'ic-test'>,
): number {
  const { loanInterest, cashInterest, reserveInterest, fees } = ledger.totals;
  const collected = Math.max(0, loanInterest + cashInterest + reserveInterest - fees);
  let due = 0;
  for (let k = 0; k <= tranche; k++) due += ledger.couponOn(k, ledger.balance[k]);
  for (let k = 0, excess = due - collected / trigger; k <= tranche && excess > 1e-15; k++) {
    const cure = excess / ledger.couponOn(k, 1);
    const fromInterest = ledger.repay(k, 'interest', cure);
    excess -= ledger.couponOn(k, fromInterest + ledger.repay(k, 'principal', cure - fromInterest));
  }
  return collected / due;
}
