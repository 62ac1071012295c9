/**
 * Repricing in the market model, for equal loans. Given the later factor Z, an outcome's survivors
 * default binomially and recover alike. Their capped loss is found once for each node of Z, and
 * then averaged for each value of the market's factor W.
 */
import type { Assumptions } from '../../../credit/assumptions';
import { conditionalPd } from '../../../credit/factor-model';
import type { EqualLoans } from '../../../credit/pool';
import { lossSum, type Recovery } from '../../../credit/recovery';
import type { BetaSum } from '../../../maths/beta-sum';
import { CountTails } from '../../../maths/count-tails';
import { Counts } from '../../../maths/counts';
import { laterDefaults } from '../../cyclical-recovery';
import type { Outlook } from '../../pool-model';
import { factorSteps } from './factor-steps';
import type { Outcome } from './first-period';
import { LaterFactor } from './later-factor';

/** The scenarios go outcome by outcome, with one for each of `markets`, the values of W. */
export function marketAtHorizon(
  loans: EqualLoans,
  assumptions: Assumptions,
  horizon: number,
  outcomes: readonly Outcome[],
  markets: readonly number[],
): Outlook {
  const { persistence, premium_correlation, recovery, recovery_slope } = assumptions;
  const { recovery_concentration: concentration } = assumptions;
  const later = new LaterFactor(
    markets,
    persistence,
    factorSteps(loans, assumptions, horizon).later,
  );
  const defaultsBy = laterDefaults(
    loans,
    recovery_slope,
    premium_correlation * persistence,
    horizon,
  );
  const survivors = new SurvivorLoss(loans.count);
  const { length: nodes } = later.factors;

  return {
    time: horizon,
    poolLoss: Float64Array.from(
      { length: outcomes.length * markets.length },
      (_, j) => outcomes[Math.floor(j / markets.length)].loss / loans.count,
    ),
    fillCappedLosses(date, caps, results) {
      const { threshold, recoveries } = defaultsBy(date);
      const recoveryAt = recoveries(recovery);
      // By outcome, then node of Z.
      const tables = caps.map(() => new Float64Array(outcomes.length * nodes));
      later.factors.forEach((factor, node) => {
        const pd = conditionalPd(threshold, loans.correlation, factor);
        survivors.setYear(pd, { mean: recoveryAt(factor), concentration });
        caps.forEach((cap, c) => {
          for (let k = 0; k < outcomes.length; k++) {
            const { loss, defaults } = outcomes[k];
            const room = cap * loans.count - loss;
            if (room <= 0) continue;
            const capped = loss + survivors.cappedLoss(loans.count - defaults, room);
            tables[c][k * nodes + node] = capped / loans.count;
          }
        });
      });
      caps.forEach((cap, c) => {
        outcomes.forEach(({ loss }, k) => {
          const start = k * markets.length;
          if (loss >= cap * loans.count) results[c].fill(cap, start, start + markets.length);
          else later.average(tables[c], k * nodes, results[c], start);
        });
      });
    },
  };
}

/** A capped mean needs less of the sum's shape than a probability does. */
const LEAST_SHAPE = 3;
/** A default count less likely than this is taken at its mean loss. */
const UNLIKELY = 1e-8;

/** The later loss of any number of survivors, at one node of Z. Losses are in loans' notionals. */
class SurvivorLoss {
  private pd = 0;
  private recovery: Recovery = { mean: 0, concentration: 'fixed' };
  /** By number of defaults, as far as they have been needed. */
  private sums: BetaSum[] = [];
  /** By number of survivors. The buffers are kept from node to node; `current` marks those refilled. */
  private readonly defaults: CountTails[] = [];
  private readonly current: Uint8Array;
  /** The fewest defaults whose loss could pass the last room, and that surely do. Rooms come in order. */
  private from = 0;
  private to = 0;

  constructor(loans: number) {
    this.current = new Uint8Array(loans + 1);
  }

  setYear(pd: number, recovery: Recovery): void {
    this.pd = pd;
    this.recovery = recovery;
    this.sums = [lossSum(recovery, 0, LEAST_SHAPE)];
    this.current.fill(0);
    this.from = this.to = 0;
  }

  /** E[min(later loss, room)]. It is linear in the survivors between whole numbers of them. */
  cappedLoss(survivors: number, room: number): number {
    const fewer = Math.floor(survivors);
    const share = survivors - fewer;
    const low = this.defaultsAmong(fewer);
    const high = share > 0 ? this.defaultsAmong(fewer + 1) : low;
    const severity = 1 - this.recovery.mean;

    const { sums } = this;
    const end = Math.max(low.counts.last, high.counts.last) + 1;
    while (sums.length < end) sums.push(lossSum(this.recovery, sums.length, LEAST_SHAPE));
    let from = Math.min(this.from, end);
    while (from > 0 && sums[from - 1].highest > room) from--;
    while (from < end && sums[from].highest <= room) from++;
    let to = Math.max(from, Math.min(this.to, end));
    while (to > from && sums[to - 1].lowest >= room) to--;
    while (to < end && sums[to].lowest < room) to++;
    this.from = from;
    this.to = to;

    let total =
      (1 - share) * low.outside(from, to, severity, room) +
      share * high.outside(from, to, severity, room);
    for (let m = from; m < to; m++) {
      const weight = (1 - share) * low.counts.at(m) + share * high.counts.at(m);
      total +=
        weight * (weight < UNLIKELY ? Math.min(room, m * severity) : sums[m].cappedMean(room));
    }
    return total;
  }

  private defaultsAmong(survivors: number): CountTails {
    let tails = this.defaults[survivors] as CountTails | undefined;
    if (tails && this.current[survivors]) return tails;
    const counts = tails?.counts ?? new Counts(survivors);
    counts.setBinomial(survivors, this.pd);
    (tails ??= this.defaults[survivors] = new CountTails(survivors)).set(counts);
    this.current[survivors] = 1;
    return tails;
  }
}
