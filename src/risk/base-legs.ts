/**
 * The premium and protection legs of base tranches [0, cap], in every scenario of an outlook.
 * Payments fall on whole years and at maturity; premium is paid on the notional at a period's end.
 */
import type { Outlook } from './pool-model';

/** In pool notionals, discounted to the outlook's time. */
export interface BaseLegs {
  readonly startLoss: Float64Array;
  readonly finalLoss: Float64Array;
  readonly annuity: Float64Array;
  readonly protection: Float64Array;
}

/** Keeps the legs up to the last whole year it reached, so rising maturities share their dates. */
export class BaseLegLadder {
  private date: number;
  private legs: BaseLegs[];

  constructor(
    private readonly outlook: Outlook,
    private readonly caps: readonly number[],
    private readonly rate: number,
  ) {
    this.date = outlook.time;
    const nothing = new Float64Array(outlook.poolLoss.length);
    this.legs = caps.map((cap) => {
      const loss = outlook.poolLoss.map((poolLoss) => Math.min(poolLoss, cap));
      return { startLoss: loss, finalLoss: loss, annuity: nothing, protection: nothing };
    });
  }

  /** For some of the ladder's caps. Each call's maturity is at least the last one's. */
  legsTo(maturity: number, caps: readonly number[]): BaseLegs[] {
    if (maturity < this.date) throw new RangeError('Maturities must be priced in rising order');
    for (let year = Math.floor(this.date) + 1; year <= maturity; year++) {
      this.legs = this.extend(this.legs, this.caps, year);
      this.date = year;
    }
    const legs = caps.map((cap) => this.legs[this.caps.indexOf(cap)]);
    return maturity > this.date ? this.extend(legs, caps, maturity) : legs;
  }

  private extend(legs: readonly BaseLegs[], caps: readonly number[], date: number): BaseLegs[] {
    const discount = Math.exp(-this.rate * (date - this.outlook.time));
    const accrual = (date - this.date) * discount;
    return this.outlook.expectedCappedLoss(date, caps).map((loss, c) => {
      const [cap, before] = [caps[c], legs[c]];
      const annuity = new Float64Array(loss.length);
      const protection = new Float64Array(loss.length);
      for (let j = 0; j < loss.length; j++) {
        annuity[j] = before.annuity[j] + accrual * (cap - loss[j]);
        protection[j] = before.protection[j] + discount * (loss[j] - before.finalLoss[j]);
      }
      return { startLoss: before.startLoss, finalLoss: loss, annuity, protection };
    });
  }
}
