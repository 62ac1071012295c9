/**
 * The first period of a pool of equal loans, without sampling: nodes of the factor × the binomial
 * default count × equally likely strata of the summed loss, each at its mean.
 */
import { conditionalPd, FACTOR_REACH, factorStep } from '../../credit/factor-model';
import type { EqualLoans } from '../../credit/pool';
import { cumulativePd } from '../../credit/ratings';
import { groupBy } from '../../maths/arrays';
import { Counts } from '../../maths/counts';
import type { IndependentSums } from '../../maths/independent-sums';
import { normalQuantile } from '../../maths/normal';
import { normalNodes } from '../../maths/quadrature';
import { solveIncreasing } from '../../maths/roots';

/** The scenarios that share a factor and a default count, and so share their survivors' future. */
export interface State {
  readonly factor: number;
  readonly defaults: number;
  readonly weight: number;
  /** Its scenarios are start ≤ j < end, by rising loss. */
  readonly start: number;
  readonly end: number;
}

export interface EqualLoanScenarios {
  readonly loans: EqualLoans;
  readonly horizon: number;
  readonly losses: IndependentSums;
  /** By rising factor, then rising default count. */
  readonly states: readonly State[];
  readonly weights: Float64Array;
  readonly poolLoss: Float64Array;
}

export interface Resolution {
  /** One less the confidence. */
  readonly tailProbability: number;
  /** Multiplies the number of factor nodes. */
  readonly nodes: number;
  /** Multiplies the number of strata. */
  readonly strata: number;
}

const NEGLIGIBLE_STATE = 1e-10;
const STRATA_OF_A_TAIL_SIZED_STATE = 48;

/**
 * Likelier states get more strata. As neighbouring nodes then get different numbers, their
 * strata interleave, and a thin tranche sees far finer steps than any one state has.
 */
function strataFor(weight: number, { tailProbability, strata }: Resolution): number {
  return Math.ceil(strata * STRATA_OF_A_TAIL_SIZED_STATE * Math.cbrt(weight / tailProbability));
}

export function equalLoanScenarios(
  loans: EqualLoans,
  losses: IndependentSums,
  horizon: number,
  resolution: Resolution,
): EqualLoanScenarios {
  const threshold = normalQuantile(cumulativePd(loans.pd, horizon));
  const step = factorStep(loans.correlation, loans.count) / resolution.nodes;
  const counts = new Counts(loans.count);
  const states: State[] = [];
  const weights: number[] = [];
  const poolLoss: number[] = [];

  for (const node of normalNodes(step, FACTOR_REACH)) {
    counts.setBinomial(loans.count, conditionalPd(threshold, loans.correlation, node.x));
    for (let defaults = counts.first; defaults <= counts.last; defaults++) {
      const weight = node.weight * counts.mass[defaults];
      if (weight < NEGLIGIBLE_STATE) continue;
      const strata = strataFor(weight, resolution);
      const sums = strata > 1 ? losses.of(defaults).strataMeans(strata) : [defaults * losses.mean];
      const start = weights.length;
      for (const sum of sums) {
        weights.push(weight / sums.length);
        poolLoss.push(Math.max(0, sum) / loans.count);
      }
      states.push({ factor: node.x, defaults, weight, start, end: weights.length });
    }
  }
  const total = states.reduce((sum, state) => sum + state.weight, 0);
  return {
    loans,
    horizon,
    losses,
    states,
    weights: new Float64Array(weights).map((weight) => weight / total),
    poolLoss: new Float64Array(poolLoss),
  };
}

/** Solved on the continuous mixture over default counts, not on the strata. */
export function poolLossQuantile(
  { loans, losses, states }: EqualLoanScenarios,
  probability: number,
): number {
  const mixture = [...groupBy(states, (state) => state.defaults)].map(([defaults, group]) => ({
    defaults,
    weight: group.reduce((sum, state) => sum + state.weight, 0),
  }));
  const excess = (sum: number): number =>
    mixture.reduce((total, { defaults, weight }) => {
      if (sum >= losses.highest(defaults)) return total + weight;
      return sum <= losses.lowest(defaults) ? total : total + weight * losses.of(defaults).cdf(sum);
    }, -probability);
  return solveIncreasing(excess, 0, loans.count, 1e-11) / loans.count;
}
