/** What one path gave a tranche. Amounts are shares of its size. */
import { type Ledger, NO_LOSS } from './waterfall/ledger';

export interface TrancheOutcome {
  /** At the risk-free rate. */
  readonly value: number;
  readonly isPaidInFull: boolean;
  /** 1 − value / the value of what was promised, allowing for early redemption. */
  readonly loss: number;
  readonly principalLoss: number;
  readonly isImpaired: boolean;
  /** Years. Principal that is never repaid counts at maturity. */
  readonly averageLife: number;
  /** The share of periods with no interest or dividend, until it is redeemed. */
  readonly skipped: number;
}

export function trancheOutcome(
  ledger: Ledger,
  tranche: number,
  discount: Float64Array,
): TrancheOutcome {
  const { frequency, maturity, tranches } = ledger.deal;
  const { size } = tranches[tranche];
  const [interest, principal] = [ledger.interestPaid[tranche], ledger.principalPaid[tranche]];
  const coupon = ledger.couponOn(tranche, 1);
  // `owed` compounds at the coupon, so deferred interest that is paid in the end is no default.
  let [owed, unredeemed] = [1, 1];
  let [value, promised, life, skipped, periods] = [0, 0, 0, 0, 0];
  for (let t = 0; t < ledger.periods; t++) {
    const paid = (interest[t] + principal[t]) / size;
    const redeemed = Math.min(unredeemed, principal[t] / size);
    value += discount[t] * paid;
    promised += discount[t] * (coupon * unredeemed + redeemed);
    life += (redeemed * (t + 1)) / frequency;
    if (unredeemed > NO_LOSS) {
      periods++;
      if (interest[t] <= NO_LOSS * size) skipped++;
    }
    owed = owed * (1 + coupon) - paid;
    unredeemed -= redeemed;
  }
  promised += discount[ledger.periods - 1] * unredeemed;
  const isPaidInFull = owed <= NO_LOSS;
  return {
    value,
    isPaidInFull,
    loss: isPaidInFull ? 0 : Math.max(0, 1 - value / promised),
    principalLoss: unredeemed > NO_LOSS ? unredeemed : 0,
    isImpaired: unredeemed > NO_LOSS || ledger.wasWrittenDown[tranche] === 1,
    averageLife: life + unredeemed * maturity,
    skipped: skipped / periods,
  };
}

const [LOWEST_IRR, HIGHEST_IRR] = [-0.9999, 10];

/** Yearly, for a tranche bought at par; null if it gets nothing. */
export function internalRateOfReturn(ledger: Ledger, tranche: number): number | null {
  const { frequency, tranches } = ledger.deal;
  const [interest, principal] = [ledger.interestPaid[tranche], ledger.principalPaid[tranche]];
  // Newton's method on the logarithm of the value, which is convex and nearly straight in the log rate.
  let logRate = Math.log1p(ledger.couponOn(tranche, 1));
  for (let step = Infinity, round = 0; Math.abs(step) > 1e-11 && round < 50; round++) {
    const perPeriod = Math.exp(-logRate);
    let [value, timed] = [0, 0];
    for (let t = 0, discount = perPeriod; t < ledger.periods; t++, discount *= perPeriod) {
      const present = discount * (interest[t] + principal[t]);
      value += present;
      timed += (t + 1) * present;
    }
    if (round === 0 && value <= NO_LOSS * tranches[tranche].size) return null;
    step = (Math.log(value / tranches[tranche].size) * value) / timed;
    logRate = Math.max(logRate + step, Math.log1p(LOWEST_IRR) / frequency);
  }
  return Math.min(HIGHEST_IRR, Math.expm1(frequency * logRate));
}
