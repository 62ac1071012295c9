/** What a reader of a deal's results should know, whatever the sample. */
import { scriptedFlows } from './collateral/flows';
import { type Deal, discountFactors } from './deal';
import { statementOf } from './statement';
import { trancheOutcome } from './tranche-outcome';
import { Ledger } from './waterfall/ledger';
import { runWaterfall } from './waterfall/waterfall';

export function dealWarnings(deal: Deal): string[] {
  const { collateral, ratingLimits, tranches, notices } = deal;
  const last = tranches[tranches.length - 1];
  return [
    ...notices,
    ...withoutDefaults(deal),
    ...(last.coupon === null
      ? []
      : [
          `${last.name}: as the last tranche it also takes all the cash that is left, which offsets losses in its PD and EL. If the deal has equity, list that last.`,
        ]),
    ...(collateral.mortgages?.fixedFactors.length
      ? [
          "Every figure is conditional on the stress, but for the attach/detach VaR, which ignores it. Junior tranches' are indicative: they turn on how excess spread is counted.",
        ]
      : []),
    ...(ratingLimits.length === 0
      ? ['The shipped default curves end before maturity. Give a rating_scale for implied ratings.']
      : []),
  ];
}

/** A deal that fails with no defaults is more often mistyped than meant. */
function withoutDefaults(deal: Deal): string[] {
  const [ledger, flows, discount] = [
    new Ledger(deal),
    scriptedFlows(deal, []),
    discountFactors(deal),
  ];
  runWaterfall(ledger, flows);
  return [
    ...statementOf(deal, flows)[0]
      .tests.filter(({ passes }) => !passes)
      .map(
        ({ test }) =>
          `The ${test} test fails in the first period even with no defaults. Check its trigger.`,
      ),
    ...deal.tranches
      .filter(
        ({ coupon }, k) => coupon !== null && !trancheOutcome(ledger, k, discount).isPaidInFull,
      )
      .map(
        ({ name }) =>
          `${name}: it is not paid in full even with no defaults. Check the coupons, fees and order of the rules.`,
      ),
  ];
}
