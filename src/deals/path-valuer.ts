/** Runs one path through the waterfall, and discounts what each tranche gets. */
import { clamp, dot } from '../maths/arrays';
import { FlowReader } from './collateral/flows';
import type { World } from './collateral/world';
import { type Deal, discountFactors } from './deal';
import { Ledger } from './waterfall/ledger';
import { runWaterfall } from './waterfall/waterfall';

/** It owns its arrays, and each `run` overwrites them. Amounts are shares of the deal's initial par. */
export class PathValuer {
  /** By tranche: the present value of a premium of 1 a year on its balance, in the first year. */
  readonly firstAnnuity: Float64Array;
  /** By tranche: that premium's present value over all later years. */
  readonly laterAnnuity: Float64Array;
  private readonly reader: FlowReader;
  private readonly ledger: Ledger;
  private readonly discount: ReturnType<typeof discountFactors>;

  constructor(private readonly deal: Deal) {
    this.firstAnnuity = new Float64Array(deal.tranches.length);
    this.laterAnnuity = new Float64Array(deal.tranches.length);
    this.reader = new FlowReader(deal);
    this.ledger = new Ledger(deal);
    this.discount = discountFactors(deal);
  }

  run(world: World): void {
    this.firstAnnuity.fill(0);
    this.laterAnnuity.fill(0);
    runWaterfall(this.ledger, this.reader.read(world), this.accrue);
  }

  /** Of a tranche's interest and principal on the last path that was run. */
  presentValue(tranche: number): number {
    const { discount, ledger } = this;
    return (
      dot(discount, ledger.interestPaid[tranche]) + dot(discount, ledger.principalPaid[tranche])
    );
  }

  /** The premium accrues only on a balance that assets still cover, written down or not. */
  private readonly accrue = (): void => {
    const { ledger, discount } = this;
    const { frequency } = this.deal;
    const { period, balance, outstanding } = ledger;
    const annuity = period < frequency ? this.firstAnnuity : this.laterAnnuity;
    let cover = ledger.isLastPeriod ? Infinity : ledger.assets() + ledger.reserve;
    for (let k = 0; k < balance.length; k++) {
      const uncovered = clamp(balance[k] - cover, 0, balance[k]);
      annuity[k] += (discount[period] * (outstanding[k][period] - uncovered)) / frequency;
      cover -= balance[k];
    }
  };
}
