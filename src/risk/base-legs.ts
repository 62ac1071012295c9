/**
 * The premium and protection legs of base tranches [0, cap], in every scenario of an outlook.
 * Payments fall on whole years and at maturity; premium is paid on the notional at a period's end.
 */
import type { BaseLegs, Outlook } from './pool-model';

/** Buffers are made on first use: short maturities, which have the most scenarios, need none. */
interface Rung {
  readonly cap: number;
  /** Up to the last whole year reached. */
  reached: BaseLegs;
  whole?: BaseLegs;
  stub?: BaseLegs;
  nextLoss?: Float64Array;
}

/** Keeps the legs up to the last whole year it reached, so rising maturities share their dates. */
export class BaseLegLadder {
  private date: number;
  private readonly rungs: Map<number, Rung>;

  constructor(
    private readonly outlook: Outlook,
    caps: readonly number[],
    private readonly rate: number,
  ) {
    this.date = outlook.time;
    const nothing = new Float64Array(outlook.poolLoss.length);
    this.rungs = new Map(
      caps.map((cap) => {
        const loss = capped(outlook.poolLoss, cap);
        const reached = { startLoss: loss, finalLoss: loss, annuity: nothing, protection: nothing };
        return [cap, { cap, reached }];
      }),
    );
  }

  /**
   * For some of the ladder's caps. Each call's maturity is at least the last one's, and
   * overwrites the last one's results.
   */
  legsTo(maturity: number, caps: readonly number[]): BaseLegs[] {
    if (maturity < this.date) throw new RangeError('Maturities must be priced in rising order');
    for (let year = Math.floor(this.date) + 1; year <= maturity; year++) {
      const all = [...this.rungs.values()];
      this.withPayment(all, year, 'whole').forEach((legs, index) => (all[index].reached = legs));
      this.date = year;
    }
    const rungs = caps.map((cap) => this.rungs.get(cap) as Rung);
    return maturity > this.date
      ? this.withPayment(rungs, maturity, 'stub')
      : rungs.map((rung) => rung.reached);
  }

  private withPayment(rungs: readonly Rung[], date: number, buffer: 'whole' | 'stub'): BaseLegs[] {
    const discount = Math.exp(-this.rate * (date - this.outlook.time));
    const accrual = (date - this.date) * discount;
    const blank = (): Float64Array => new Float64Array(this.outlook.poolLoss.length);
    const losses = rungs.map((rung) => (rung.nextLoss ??= blank()));
    this.outlook.fillCappedLosses(
      date,
      rungs.map((rung) => rung.cap),
      losses,
    );

    return rungs.map((rung, index) => {
      const { cap, reached } = rung;
      const loss = losses[index];
      const legs = (rung[buffer] ??= {
        startLoss: reached.startLoss,
        finalLoss: buffer === 'stub' ? loss : blank(),
        annuity: blank(),
        protection: blank(),
      });
      for (let j = 0; j < loss.length; j++) {
        legs.annuity[j] = reached.annuity[j] + accrual * (cap - loss[j]);
        legs.protection[j] = reached.protection[j] + discount * (loss[j] - reached.finalLoss[j]);
        legs.finalLoss[j] = loss[j];
      }
      return legs;
    });
  }
}

function capped(losses: Float64Array, cap: number): Float64Array {
  const result = new Float64Array(losses.length);
  for (let j = 0; j < losses.length; j++) result[j] = losses[j] < cap ? losses[j] : cap;
  return result;
}
