/** The two legs of a tranche or a CDS, from its expected losses. */
import { type Curve, discountFactor } from './curve';
import type { Schedule } from './schedule';

export const LOSS_TIMINGS = ['mid', 'end'] as const;

export interface Conventions {
  readonly schedule: Schedule;
  readonly discount: Curve;
  /** mid: a loss is paid mid-period with half a period's premium. end: at its end, with none. */
  readonly lossTiming: (typeof LOSS_TIMINGS)[number];
}

/** Per unit of notional. */
export interface Legs {
  readonly protection: number;
  /** The value of a running spread of 1, in years. */
  readonly riskyAnnuity: number;
}

/** Today, then each period's end. */
export function lossDates({ schedule }: Conventions): number[] {
  return [0, ...schedule.map(({ end }) => end)];
}

/** `losses` are the expected shares of notional lost by each of `lossDates`. */
export function legsOf(losses: readonly number[], conventions: Conventions): Legs {
  const { schedule, discount, lossTiming } = conventions;
  let [protection, riskyAnnuity, start] = [losses[0], 0, 0];
  schedule.forEach(({ end, accrual }, k) => {
    const paidAt = lossTiming === 'mid' ? (start + end) / 2 : end;
    const payout = discountFactor(discount, paidAt) * (losses[k + 1] - losses[k]);
    protection += payout;
    riskyAnnuity += accrual * discountFactor(discount, end) * (1 - losses[k + 1]);
    if (lossTiming === 'mid') riskyAnnuity += (accrual / 2) * payout;
    start = end;
  });
  return { protection, riskyAnnuity };
}

/** Below this annuity, in years, the premium is lost in rounding. */
const LEAST_ANNUITY = 1e-6;

/** Null where the notional is gone before any premium is earned. */
export function fairSpread({ protection, riskyAnnuity }: Legs): number | null {
  return riskyAnnuity >= LEAST_ANNUITY ? protection / riskyAnnuity : null;
}

/** To the seller of protection, who holds the tranche's risk. The buyer's is its opposite. */
export function sellerValue({ protection, riskyAnnuity }: Legs, runningSpread: number): number {
  return runningSpread * riskyAnnuity - protection;
}
