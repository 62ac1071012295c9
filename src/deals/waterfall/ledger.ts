/** A deal's accounts on one path. Cash leaves them only through the methods here. */
import type { Flows } from '../collateral/flows';
import { type Deal, periodsOf } from '../deal';

/** What came in and went out in the current period, other than to the tranches. */
export class PeriodTotals {
  defaulted = 0;
  loss = 0;
  loanInterest = 0;
  /** On principal held as cash, and on capital not yet deployed. */
  cashInterest = 0;
  reserveInterest = 0;
  recoveries = 0;
  matured = 0;
  fees = 0;
  invested = 0;
}

export class Ledger {
  readonly periods: number;
  period = 0;
  totals = new PeriodTotals();

  performing = 0;
  openingPerforming = 0;
  cccExcess = 0;
  canInvest = true;
  undeployed = 0;
  interest = 0;
  principal = 0;
  reserve = 0;
  /** Losses that excess interest has yet to make good. */
  carriedLoss = 0;
  /** By the period in which they fall due: recoveries, and the defaulted par behind them. */
  readonly awaited: Float64Array;
  readonly awaitedPar: Float64Array;

  /** Each by tranche. */
  readonly balance: Float64Array;
  readonly opening: Float64Array;
  /** Unpaid interest, which is part of the balance. */
  readonly deferred: Float64Array;
  readonly writtenDown: Float64Array;
  readonly wasWrittenDown: Uint8Array;
  /** The part of this period's coupon that a loss has cancelled. */
  readonly cancelled: Float64Array;
  /** What is neither paid nor deferred of this period's coupon; NaN until its interest rule has run. */
  readonly shortfall: Float64Array;
  /** By tranche, then period. */
  readonly interestPaid: readonly Float64Array[];
  readonly principalPaid: readonly Float64Array[];
  /** The balance that lasted the period, before its redemptions. */
  readonly outstanding: readonly Float64Array[];
  /** By rule: a coverage test's latest ratio. */
  readonly ratios: Float64Array;

  constructor(readonly deal: Deal) {
    const periods = (this.periods = periodsOf(deal));
    const byTranche = (): Float64Array => new Float64Array(deal.tranches.length);
    const byPeriod = (): Float64Array => new Float64Array(periods);
    [this.awaited, this.awaitedPar] = [byPeriod(), byPeriod()];
    [this.balance, this.opening, this.writtenDown, this.cancelled] = [
      byTranche(),
      byTranche(),
      byTranche(),
      byTranche(),
    ];
    [this.deferred, this.shortfall] = [byTranche(), byTranche()];
    this.wasWrittenDown = new Uint8Array(deal.tranches.length);
    this.interestPaid = deal.tranches.map(byPeriod);
    this.principalPaid = deal.tranches.map(byPeriod);
    this.outstanding = deal.tranches.map(byPeriod);
    this.ratios = new Float64Array(deal.rules.length);
  }

  get isLastPeriod(): boolean {
    return this.period === this.periods - 1;
  }

  reset(): void {
    this.undeployed = this.deal.collateral.rampUp?.undeployed ?? 0;
    this.performing = 1 - this.undeployed;
    this.interest = this.principal = this.reserve = this.carriedLoss = 0;
    this.deal.tranches.forEach(({ size }, k) => (this.balance[k] = size));
    for (const each of [
      this.awaited,
      this.awaitedPar,
      this.deferred,
      this.writtenDown,
      this.wasWrittenDown,
    ])
      each.fill(0);
  }

  /** Books a period's defaults and income. The reserve, with its interest, is released to be used again. */
  collect(period: number, flows: Flows): void {
    const { collateral, frequency, rate } = this.deal;
    const totals = (this.totals = new PeriodTotals());
    const opening = (this.openingPerforming = this.performing);
    this.period = period;
    for (let k = 0; k < this.balance.length; k++) {
      this.opening[k] = this.balance[k];
      this.shortfall[k] = NaN;
      this.cancelled[k] = this.interestPaid[k][period] = this.principalPaid[k][period] = 0;
    }

    const defaulted = flows.isScripted
      ? Math.min(opening, flows.defaults[period])
      : opening * flows.defaults[period];
    totals.defaulted = defaulted;
    totals.loss = defaulted * (1 - flows.recovery[period]);
    const missed = collateral.paysInDefaultPeriod ? 0 : defaulted * flows.defaultedCoupon[period];
    totals.loanInterest = Math.max(0, opening * flows.coupon[period] - missed) / frequency;
    totals.cashInterest =
      (this.principal * collateral.cashRate + this.undeployed * (collateral.rampUp?.rate ?? 0)) /
      frequency;
    totals.reserveInterest = (this.reserve * rate) / frequency;
    this.interest +=
      totals.loanInterest + totals.cashInterest + totals.reserveInterest + this.reserve;
    this.reserve = 0;
    this.performing -= defaulted;
    this.cccExcess = flows.cccExcess[period];
    this.canInvest = flows.hasSurvivors[period] === 1;

    for (let years = 0; years < collateral.recoveryTiming.length; years++) {
      // Whatever is still awaited at maturity is sold then, at its full recovery.
      const due = Math.min(this.periods - 1, period + years * frequency);
      this.awaited[due] += collateral.recoveryTiming[years] * (defaulted - totals.loss);
      this.awaitedPar[due] += collateral.recoveryTiming[years] * defaulted;
    }
    this.principal += totals.recoveries = this.awaited[period];
    this.endRampUp();
  }

  private endRampUp(): void {
    const { collateral, frequency } = this.deal;
    if (this.undeployed === 0 || (this.period + 1) / frequency < (collateral.rampUp?.years ?? 0))
      return;
    this.principal += this.undeployed;
    this.invest(this.undeployed);
    this.undeployed = 0;
  }

  /** This period's, on a balance. */
  couponOn(tranche: number, balance: number): number {
    return ((this.deal.tranches[tranche].coupon ?? 0) * balance) / this.deal.frequency;
  }

  /** Performing par, principal cash, and awaited recoveries at no more than `marketValue` of their par. */
  assets(marketValue = 1): number {
    let total = this.performing + this.principal + this.undeployed;
    for (let t = this.period + 1; t < this.periods; t++)
      total += Math.min(this.awaited[t], marketValue * this.awaitedPar[t]);
    return total;
  }

  /** As much of `amount` as the account holds. */
  take(account: 'interest' | 'principal', amount: number): number {
    const taken = Math.max(
      0,
      Math.min(amount, account === 'interest' ? this.interest : this.principal),
    );
    if (account === 'interest') this.interest -= taken;
    else this.principal -= taken;
    return taken;
  }

  payInterest(
    tranche: number,
    due: number,
    account: 'interest' | 'principal' = 'interest',
  ): number {
    const paid = this.take(account, due);
    this.interestPaid[tranche][this.period] += paid;
    return paid;
  }

  /** Deferred interest goes first, and counts as interest. */
  repay(tranche: number, account: 'interest' | 'principal', amount: number): number {
    const paid = this.take(account, Math.min(amount, this.balance[tranche]));
    const arrears = Math.min(paid, this.deferred[tranche]);
    this.balance[tranche] -= paid;
    this.deferred[tranche] -= arrears;
    this.interestPaid[tranche][this.period] += arrears;
    this.principalPaid[tranche][this.period] += paid - arrears;
    return paid;
  }

  /** By seniority. Returns what it paid. */
  redeem(account: 'interest' | 'principal', amount: number): number {
    let paid = 0;
    for (let k = 0; k < this.balance.length && paid < amount; k++)
      paid += this.repay(k, account, amount - paid);
    return paid;
  }

  invest(amount: number): void {
    const bought = this.canInvest ? this.take('principal', amount) : 0;
    this.performing += bought;
    this.totals.invested += bought;
  }

  /** A negative amount writes the tranche back up. */
  writeDown(tranche: number, amount: number): void {
    this.balance[tranche] -= amount;
    this.writtenDown[tranche] += amount;
    this.deferred[tranche] = Math.min(this.deferred[tranche], this.balance[tranche]);
    if (this.writtenDown[tranche] > NO_LOSS * this.deal.tranches[tranche].size)
      this.wasWrittenDown[tranche] = 1;
  }

  /** The loans mature, and every account is emptied into the interest account. */
  liquidate(): void {
    this.totals.matured += this.performing;
    this.interest += this.performing + this.principal + this.undeployed + this.reserve;
    this.performing = this.principal = this.undeployed = this.reserve = 0;
  }
}

/** A smaller share of a tranche is rounding, not a loss. */
export const NO_LOSS = 1e-9;
