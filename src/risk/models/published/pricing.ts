/**
 * Pricing in the `published` model: Mutikainen, Niinistö, Pallonen and Salonen, "Modelling the
 * Risks of Collateralized Debt Obligations" (2026), as it computed. Loans default independently
 * in pricing, on a coarse lattice. docs/model/methodology.md lists what that gets wrong.
 */
import type { Assumptions } from '../../../credit/assumptions';
import { conditionalPd } from '../../../credit/factor-model';
import { cumulativePd } from '../../../credit/ratings';
import { clamp } from '../../../maths/arrays';
import type { Counts } from '../../../maths/counts';
import { normalQuantile } from '../../../maths/normal';

/** A survivor's probability of default between the horizon and `date`, given the factor. */
export function forwardPd(
  pd: number,
  correlation: number,
  horizon: number,
  date: number,
): (factor: number) => number {
  const early = normalQuantile(cumulativePd(pd, horizon));
  const late = normalQuantile(cumulativePd(pd, date));
  return (factor) => {
    const byHorizon = conditionalPd(early, correlation, factor);
    const byDate = conditionalPd(late, (correlation * horizon) / date, factor);
    return byHorizon < 1 ? clamp((byDate - byHorizon) / (1 - byHorizon), 0, 1) : 0;
  };
}

const DAMPING_STARTS = 0.85;

/** The share of their distance from the mean that recoveries keep, at this default probability. */
export function recoveryDispersion(assumptions: Assumptions, probability: number): number {
  return assumptions.recovery_damping ? Math.min(1, (1 - probability) / (1 - DAMPING_STARTS)) : 1;
}

/** Adds a default of the given probability to a loan's loss distribution, in lattice steps. */
export function addDefault(
  loanLoss: Counts,
  probability: number,
  notionalInSteps: number,
  lossStates: readonly number[],
  dispersion: number,
): void {
  let mean = 0;
  for (const loss of lossStates) mean += loss / lossStates.length;
  for (const loss of lossStates) {
    const damped = clamp(mean + dispersion * (loss - mean), 0, 1);
    loanLoss.addSplit(damped * notionalInSteps, probability / lossStates.length);
  }
}

/** The lattice need not go past the highest cap: nothing beyond it changes a capped loss. */
export function latticeTop(steps: number, step: number, highestCap: number): number {
  return Math.min(steps, Math.ceil(highestCap / step) + 1);
}
