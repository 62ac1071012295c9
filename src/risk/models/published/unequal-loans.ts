/** The `published` model for unequal loans: the survivors' loss is built loan by loan. */
import type { Assumptions } from '../../../credit/assumptions';
import type { Exposure } from '../../../credit/exposures';
import { cumulativePd } from '../../../credit/ratings';
import { lossStates } from '../../../credit/recovery';
import { CappedMeans } from '../../../maths/capped-means';
import { Counts } from '../../../maths/counts';
import { memo } from '../../../maths/memo';
import type { Outlook } from '../../pool-model';
import { addDefault, forwardPd, latticeTop, recoveryDispersion } from './pricing';
import type { Path } from '../../unequal-loans/paths';
import { riskClasses } from '../../unequal-loans/risk-classes';

export function publishedToday(exposures: readonly Exposure[], assumptions: Assumptions): Outlook {
  const lattice = new LoanLattice(exposures, assumptions);
  const pds = new Float64Array(exposures.length);
  return {
    time: 0,
    poolLoss: new Float64Array(1),
    fillCappedLosses(date, caps, results) {
      exposures.forEach(({ pd }, obligor) => (pds[obligor] = cumulativePd(pd, date)));
      lattice.build(pds, 1, Math.max(...caps));
      caps.forEach((cap, c) => (results[c][0] = lattice.cappedLoss(cap)));
    },
  };
}

export function publishedAtHorizon(
  exposures: readonly Exposure[],
  paths: readonly Path[],
  horizon: number,
  assumptions: Assumptions,
): Outlook {
  const lattice = new LoanLattice(exposures, assumptions);
  const classes = riskClasses(exposures);
  const pds = new Float64Array(exposures.length);
  return {
    time: horizon,
    poolLoss: Float64Array.from(paths, (path) => path.poolLoss),
    fillCappedLosses(date, caps, results) {
      const forwards = classes.map(({ pd, correlation }) =>
        forwardPd(pd, correlation, horizon, date),
      );
      const highestCap = Math.max(...caps);
      paths.forEach(({ factor, sectorFactors, defaulters, poolLoss }, j) => {
        if (poolLoss < highestCap) {
          classes.forEach(({ members, sector, factor: combine }, k) => {
            const pd = forwards[k](combine(factor, sector === null ? 0 : sectorFactors[sector]));
            for (const obligor of members) pds[obligor] = pd;
          });
          let surviving = 1;
          for (const obligor of defaulters) {
            pds[obligor] = 0;
            surviving -= exposures[obligor].share;
          }
          lattice.build(pds, surviving, highestCap - poolLoss);
        }
        caps.forEach((cap, c) => {
          results[c][j] = poolLoss < cap ? poolLoss + lattice.cappedLoss(cap - poolLoss) : cap;
        });
      });
    },
  };
}

/** The loss of independent loans, on equal steps from 0 to their notional. */
class LoanLattice {
  private readonly states: number[][];
  private readonly cappedMeans: CappedMeans;
  private readonly loan: Counts;
  private total: Counts;
  private spare: Counts;
  private step = 0;

  constructor(
    private readonly exposures: readonly Exposure[],
    private readonly assumptions: Assumptions,
  ) {
    const {
      loss_steps: steps,
      recovery_states,
      recovery_concentration: concentration,
    } = assumptions;
    const statesOf = memo((mean: number) => lossStates({ mean, concentration }, recovery_states));
    this.states = exposures.map(({ recovery }) => statesOf(recovery));
    this.cappedMeans = new CappedMeans(steps);
    this.loan = new Counts(steps);
    this.total = new Counts(steps);
    this.spare = new Counts(steps);
  }

  /** `notional` is that of the loans still alive; the others have a PD of 0. */
  build(pds: Float64Array, notional: number, highestCap: number): void {
    const steps = this.assumptions.loss_steps;
    this.step = Math.max(notional, 1e-9) / steps;
    const top = latticeTop(steps, this.step, highestCap);
    this.total.setCertain(0);
    for (let obligor = 0; obligor < pds.length; obligor++) {
      if (pds[obligor] > 0) this.addLoan(obligor, pds[obligor], top);
    }
    this.cappedMeans.set(this.total);
  }

  cappedLoss(cap: number): number {
    return this.step * this.cappedMeans.at(cap / this.step);
  }

  private addLoan(obligor: number, pd: number, top: number): void {
    const { loan, total, spare, assumptions } = this;
    const { share, recovery } = this.exposures[obligor];
    const states = this.states[obligor];
    const inSteps = Math.min(assumptions.loss_steps, share / this.step);
    // A loan whose worst loss is within one step splits between that step and none.
    if (inSteps * states[states.length - 1] <= 1)
      return total.addTrial(pd * inSteps * (1 - recovery), top);

    loan.clear();
    loan.addSplit(0, 1 - pd);
    addDefault(loan, pd, inSteps, states, recoveryDispersion(assumptions, pd));
    spare.setSum(total, loan, top);
    this.total = spare;
    this.spare = total;
  }
}
