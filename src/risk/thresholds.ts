/** Default thresholds for two periods whose factors are correlated. */
import { type Copula, GAUSSIAN } from '../credit/copulas';
import { factorStep } from '../credit/factor-model';
import {
  coarsestStep,
  defaultThreshold,
  type FactorState,
  factorStates,
  scoreNodes,
  solveThreshold,
} from '../credit/factor-states';
import { cumulativePd } from '../credit/ratings';
import type { QuadratureNode } from '../maths/quadrature';

/** How a pool's defaults hang together. */
export interface Dependence {
  readonly copula: Copula;
  readonly regimes: readonly QuadratureNode[];
}

export const GAUSSIAN_DEPENDENCE: Dependence = { copula: GAUSSIAN, regimes: GAUSSIAN.regimes(1) };

export interface Borrower {
  readonly pd: number;
  readonly pdShape: number;
  readonly correlation: number;
}

/** In loans. */
const SMALL_POOL = 16;
/** In deviations of the second period's news. */
const COARSEST_NEWS_STEP = 0.8;

/** One loan's PD needs no more resolution than a small pool's. */
const stepForOne = (copula: Copula, correlation: number): number =>
  Math.min(coarsestStep(copula), 2 * factorStep(copula.steepness(correlation), SMALL_POOL));

export function firstThreshold(dependence: Dependence, loan: Borrower, horizon: number): number {
  const { copula } = dependence;
  const states = copula.threshold ? [] : loanStates(dependence, loan);
  return defaultThreshold(
    copula,
    states,
    loan.correlation,
    cumulativePd(loan.pd, horizon, loan.pdShape),
  );
}

/** The states of one loan's factor in a period, whoever has defaulted. */
export function loanStates(
  { copula, regimes }: Dependence,
  { correlation }: Borrower,
): FactorState[] {
  return factorStates(copula, regimes, stepForOne(copula, correlation));
}

/** The second period's states, each weighted also by the loan's chance to have survived the first. */
export function survivorStates(
  dependence: Dependence,
  loan: Borrower,
  persistence: number,
  horizon: number,
): FactorState[] {
  const { copula } = dependence;
  const early = firstThreshold(dependence, loan, horizon);
  const news = Math.sqrt(1 - persistence ** 2);
  const newsStep = Math.min(COARSEST_NEWS_STEP, stepForOne(copula, loan.correlation) / news);
  // Y given Z has the same law as Z given Y.
  return loanStates(dependence, loan).map((state) => {
    let survival = 1;
    for (const { x, weight } of scoreNodes(copula, newsStep, persistence * state.score, news)) {
      survival -=
        weight * copula.conditionalPd(state.regime * early, loan.correlation, copula.factorAt(x));
    }
    return { ...state, weight: state.weight * Math.max(0, survival) };
  });
}

/**
 * For each date, the threshold c for default after the horizon that keeps the loan's unconditional
 * PD: P(survives the first period, and falls under c) = PD(t) − PD(u). Under the Gaussian copula
 * the left side is Φ(c) − Φ₂(Φ⁻¹(PD(u)), c; ρφ).
 */
export function forwardThresholds(
  dependence: Dependence,
  loan: Borrower,
  persistence: number,
  horizon: number,
  survivors = survivorStates(dependence, loan, persistence, horizon),
): (date: number) => number {
  const { pd, pdShape, correlation } = loan;
  return (date) => {
    const target = cumulativePd(pd, date, pdShape) - cumulativePd(pd, horizon, pdShape);
    return target > 0
      ? solveThreshold(dependence.copula, survivors, correlation, target)
      : -Infinity;
  };
}
