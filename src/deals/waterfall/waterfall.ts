/** One waterfall for every deal: each period it collects, then applies the deal's rules in their order. */
import type { Flows } from '../collateral/flows';
import type { Rule, RuleOf } from '../deal';
import { testInterestCoverage, testOvercollateralisation } from './coverage-tests';
import type { Ledger } from './ledger';
import { allocateLosses, carryLossesForward } from './loss-rules';

function payFee(ledger: Ledger, { rate, on }: RuleOf<'fee'>): void {
  const base = on === 'initial' ? 1 : ledger.openingPerforming;
  ledger.totals.fees += ledger.take('interest', (rate * base) / ledger.deal.frequency);
}

/** Unpaid interest is lost, or, if deferrable, joins the balance until there is interest to pay it. */
function payCoupons(ledger: Ledger, rule: RuleOf<'interest'>): void {
  const { tranches, on, deferrable, from_principal } = rule;
  for (const k of tranches) {
    // Notes and arrears that are repaid at a period's end have still earned its interest.
    const earning =
      on === 'opening'
        ? ledger.opening[k]
        : ledger.balance[k] +
          ledger.principalPaid[k][ledger.period] +
          ledger.interestPaid[k][ledger.period];
    const due = ledger.couponOn(k, earning) - ledger.cancelled[k];
    let unpaid = due - ledger.payInterest(k, due);
    if (from_principal) unpaid -= ledger.payInterest(k, unpaid, 'principal');
    ledger.shortfall[k] = deferrable ? 0 : unpaid;
    if (!deferrable) continue;
    ledger.balance[k] += Math.max(0, unpaid);
    ledger.deferred[k] += Math.max(0, unpaid);
    ledger.repay(k, 'interest', ledger.deferred[k]);
  }
}

function payDividend(ledger: Ledger): void {
  ledger.payInterest(ledger.balance.length - 1, Infinity);
}

/** Hein's last period: all cash is one, and each tranche gets its coupon and face before the next gets either. */
function poolAtMaturity(ledger: Ledger): void {
  ledger.liquidate();
  for (let k = 0; k < ledger.balance.length; k++) {
    const due = Number.isNaN(ledger.shortfall[k])
      ? ledger.couponOn(k, ledger.opening[k]) - ledger.cancelled[k]
      : ledger.shortfall[k];
    ledger.payInterest(k, due);
    ledger.repay(k, 'interest', Infinity);
  }
}

function apply(ledger: Ledger, rule: Rule, place: number): void {
  switch (rule.rule) {
    case 'fee':
      return payFee(ledger, rule);
    case 'allocate-losses':
      return allocateLosses(ledger, rule);
    case 'interest':
      return payCoupons(ledger, rule);
    case 'oc-test':
      return void (ledger.ratios[place] = testOvercollateralisation(ledger, rule));
    case 'ic-test':
      return void (ledger.ratios[place] = testInterestCoverage(ledger, rule));
    case 'reserve':
      return void (ledger.reserve += ledger.take('interest', rule.cap - ledger.reserve));
    case 'loss-carryforward':
      return carryLossesForward(ledger);
    case 'reinvest':
      if ((ledger.period + 1) / ledger.deal.frequency <= rule.until && !ledger.isLastPeriod)
        ledger.invest(Infinity);
      return;
    case 'redeem':
      return void ledger.redeem('principal', Infinity);
    case 'dividend':
      return payDividend(ledger);
    case 'pool-at-maturity':
      if (ledger.isLastPeriod) poolAtMaturity(ledger);
  }
}

/** At maturity, what is left repays balances by seniority, and the last tranche takes the rest. */
export function runWaterfall(ledger: Ledger, flows: Flows, afterPeriod?: () => void): void {
  const { rules } = ledger.deal;
  ledger.reset();
  for (let period = 0; period < ledger.periods; period++) {
    ledger.collect(period, flows);
    for (let place = 0; place < rules.length; place++) {
      apply(ledger, rules[place], place);
      if (ledger.isLastPeriod && rules[place].rule === 'pool-at-maturity') break;
    }
    if (ledger.isLastPeriod) {
      ledger.liquidate();
      ledger.redeem('interest', Infinity);
      payDividend(ledger);
    }
    for (let k = 0; k < ledger.balance.length; k++) {
      const repaid = ledger.principalPaid[k][period];
      // At maturity, a balance that is not repaid is lost.
      ledger.outstanding[k][period] = ledger.isLastPeriod ? repaid : ledger.balance[k] + repaid;
    }
    afterPeriod?.();
  }
}
