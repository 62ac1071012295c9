/**
 * The rules of the `correlated` model. After the horizon, survivors share a second factor whose
 * normal score is Z ~ N(φ·Y, 1 − φ²), where Y is the first period's and φ the persistence. The
 * copula, and its regime, are the same in both periods.
 */
import type { Assumptions } from '../credit/assumptions';
import { type Copula, copulaOf, GAUSSIAN } from '../credit/copulas';
import { factorStep } from '../credit/factor-model';
import {
  coarsestStep,
  defaultThreshold,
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

/** The published model knows only the Gaussian. */
export function riskCopula({ model, copula }: Assumptions): Copula {
  return model === 'correlated' ? copulaOf(copula) : GAUSSIAN;
}

export interface Borrower {
  readonly pd: number;
  readonly correlation: number;
}

/** One loan's PD needs no more resolution than a small pool's. */
const stepForOne = (copula: Copula, correlation: number): number =>
  Math.min(coarsestStep(copula), 2 * factorStep(copula.steepness(correlation), 16));

export function firstThreshold(
  { copula, regimes }: Dependence,
  loan: Borrower,
  horizon: number,
): number {
  const states = copula.threshold
    ? []
    : factorStates(copula, regimes, stepForOne(copula, loan.correlation));
  return defaultThreshold(copula, states, loan.correlation, cumulativePd(loan.pd, horizon));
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
): (date: number) => number {
  const { copula, regimes } = dependence;
  const { pd, correlation } = loan;
  const early = firstThreshold(dependence, loan, horizon);
  const step = stepForOne(copula, correlation);
  const news = Math.sqrt(1 - persistence ** 2);
  // Y given Z has the same law as Z given Y.
  const survivors = factorStates(copula, regimes, step).map((state) => {
    let survival = 1;
    for (const { x, weight } of scoreNodes(
      copula,
      Math.min(0.8, step / news),
      persistence * state.score,
      news,
    )) {
      survival -=
        weight * copula.conditionalPd(state.regime * early, correlation, copula.factorAt(x));
    }
    return { ...state, weight: state.weight * Math.max(0, survival) };
  });
  return (date) => {
    const target = cumulativePd(pd, date) - cumulativePd(pd, horizon);
    return target > 0 ? solveThreshold(copula, survivors, correlation, target) : -Infinity;
  };
}
