/** The `published` model for equal loans: a binomial number of defaults, summed on the lattice. */
import type { Assumptions } from '../../../credit/assumptions';
import type { EqualLoans } from '../../../credit/pool';
import { cumulativePd } from '../../../credit/ratings';
import { groupBy } from '../../../maths/arrays';
import { CappedMeans } from '../../../maths/capped-means';
import { Counts } from '../../../maths/counts';
import type { Outlook } from '../../pool-model';
import { addDefault, forwardPd, latticeTop, recoveryDispersion } from './pricing';
import type { EqualLoanScenarios } from '../../equal-loans/scenarios';

export function publishedToday(
  loans: EqualLoans,
  lossStates: readonly number[],
  assumptions: Assumptions,
): Outlook {
  const lattice = new SurvivorLattice(loans.count, lossStates, assumptions);
  return {
    time: 0,
    poolLoss: new Float64Array(1),
    fillCappedLosses(date, caps, results) {
      lattice.setPool(loans.count, Math.max(...caps));
      lattice.setDefaultProbability(cumulativePd(loans.pd, date));
      caps.forEach((cap, c) => (results[c][0] = lattice.cappedLoss(cap)));
    },
  };
}

export function publishedAtHorizon(
  { loans, horizon, states, poolLoss }: EqualLoanScenarios,
  lossStates: readonly number[],
  assumptions: Assumptions,
): Outlook {
  const lattice = new SurvivorLattice(loans.count, lossStates, assumptions);
  const statesByDefaults = groupBy(states, (state) => state.defaults);
  return {
    time: horizon,
    poolLoss,
    fillCappedLosses(date, caps, results) {
      const forward = forwardPd(loans.pd, loans.correlation, horizon, date);
      const highestCap = Math.max(...caps);

      for (const [defaults, group] of statesByDefaults) {
        lattice.setPool(loans.count - defaults, highestCap);
        for (const { node, start, end } of group) {
          if (poolLoss[start] < highestCap) lattice.setDefaultProbability(forward(node.factor));
          for (let c = 0; c < caps.length; c++) {
            const cap = caps[c];
            const result = results[c];
            for (let j = start; j < end; j++) {
              const loss = poolLoss[j];
              result[j] = loss < cap ? loss + lattice.cappedLoss(cap - loss) : cap;
            }
          }
        }
      }
    },
  };
}

/** The future loss of independent survivors, on equal steps from 0 to their notional. */
class SurvivorLattice {
  private readonly steps: number;
  private readonly defaults: Counts;
  private readonly oneDefault: Counts;
  private readonly mixture: Counts;
  private readonly cappedMeans: CappedMeans;
  /** The loss of 0, 1, 2, … defaults. The first `summed` are up to date. */
  private readonly sums: Counts[] = [];
  private summed = 0;
  private dispersion = NaN;
  private survivors = 0;
  private step = 0;
  private top = 0;

  constructor(
    private readonly poolSize: number,
    private readonly lossStates: readonly number[],
    private readonly assumptions: Assumptions,
  ) {
    this.steps = assumptions.loss_steps;
    this.defaults = new Counts(poolSize);
    this.oneDefault = new Counts(this.steps);
    this.mixture = new Counts(this.steps);
    this.cappedMeans = new CappedMeans(this.steps);
  }

  setPool(survivors: number, highestCap: number): void {
    this.survivors = survivors;
    this.step = Math.max(survivors, 1) / this.poolSize / this.steps;
    this.top = latticeTop(this.steps, this.step, highestCap);
    this.dispersion = NaN;
  }

  setDefaultProbability(probability: number): void {
    const { defaults, mixture } = this;
    this.setDispersion(recoveryDispersion(this.assumptions, probability));
    defaults.setBinomial(this.survivors, probability);
    mixture.clear();
    for (let count = defaults.first; count <= defaults.last; count++) {
      mixture.addScaled(this.lossOf(count), defaults.mass[count]);
    }
    this.cappedMeans.set(mixture);
  }

  /** E[min(future loss, cap)], both as fractions of the whole pool. */
  cappedLoss(cap: number): number {
    return this.step * this.cappedMeans.at(cap / this.step);
  }

  private setDispersion(dispersion: number): void {
    if (dispersion === this.dispersion) return;
    this.dispersion = dispersion;
    this.summed = 0;
    this.oneDefault.clear();
    const notionalInSteps = this.steps / Math.max(this.survivors, 1);
    addDefault(this.oneDefault, 1, notionalInSteps, this.lossStates, dispersion);
  }

  private lossOf(count: number): Counts {
    for (; this.summed <= count; this.summed++) {
      const sum = (this.sums[this.summed] ??= new Counts(this.steps));
      if (this.summed === 0) sum.setCertain(0);
      else sum.setSum(this.sums[this.summed - 1], this.oneDefault, this.top);
    }
    return this.sums[count];
  }
}
