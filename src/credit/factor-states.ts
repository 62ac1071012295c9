/** Quadrature over a copula's state of the world, and the default thresholds that go with it. */
import { normalNodes, type QuadratureNode, splitNormalNodes } from '../maths/quadrature';
import { solveIncreasing } from '../maths/roots';
import type { Copula } from './copulas';
import { FACTOR_REACH } from './factor-model';

export interface FactorState {
  readonly regime: number;
  readonly score: number;
  readonly factor: number;
  readonly weight: number;
}

/** Nodes of the score, which is normal with this mean and deviation. `step` is in deviations. */
export function scoreNodes(
  copula: Copula,
  step: number,
  mean = 0,
  deviation = 1,
): QuadratureNode[] {
  const nodes =
    copula.jump === null
      ? normalNodes(step, FACTOR_REACH)
      : splitNormalNodes(step, FACTOR_REACH, (copula.jump - mean) / deviation);
  return nodes.map(({ x, weight }) => ({ x: mean + deviation * x, weight }));
}

/** The normal density itself needs the first. A heavy tail, where small PDs come from, needs less. */
export function coarsestStep(copula: Copula): number {
  return copula.threshold ? 0.6 : 0.12;
}

/** Fine enough that a step shifts thresholds by less than the factor and granularity blur them. */
export function regimeNodes(
  copula: Copula,
  correlation: number,
  loans: number,
): readonly QuadratureNode[] {
  return copula.regimes(0.45 * Math.sqrt(correlation + 2 / Math.max(loans, 8)));
}

/** By regime, then by rising score. */
export function factorStates(
  copula: Copula,
  regimes: readonly QuadratureNode[],
  step: number,
): FactorState[] {
  const scores = scoreNodes(copula, step);
  const factors = scores.map(({ x }) => copula.factorAt(x));
  return regimes.flatMap(({ x: regime, weight: likelihood }) =>
    scores.map(({ x, weight }, k) => ({
      regime,
      score: x,
      factor: factors[k],
      weight: likelihood * weight,
    })),
  );
}

/** The threshold under which a loan defaults with probability `pd`. */
export function defaultThreshold(
  copula: Copula,
  states: readonly FactorState[],
  correlation: number,
  pd: number,
): number {
  if (pd <= 0 || pd >= 1) return pd <= 0 ? -Infinity : Infinity;
  return copula.threshold?.(pd) ?? solveThreshold(copula, states, correlation, pd);
}

/** The threshold at which the states' weights times their conditional PDs sum to `target`. */
export function solveThreshold(
  copula: Copula,
  states: readonly FactorState[],
  correlation: number,
  target: number,
): number {
  // On these scales the equation is nearly linear, whether the tails are light or heavy.
  const excess = (stretched: number): number => {
    const threshold = Math.sinh(stretched);
    let sum = 0;
    for (const { regime, factor, weight } of states) {
      sum += weight * copula.conditionalPd(regime * threshold, correlation, factor);
    }
    return Math.log((sum + Number.MIN_VALUE) / target);
  };
  const isUsual = excess(-2.2) < 0 && excess(1) > 0;
  return Math.sinh(
    isUsual ? solveIncreasing(excess, -2.2, 1, 1e-11) : solveIncreasing(excess, -16, 16, 1e-11),
  );
}
