/**
 * The first period of a pool of equal loans, without sampling: nodes of the factor × the binomial
 * default count × equally likely strata of the summed loss, each at its mean.
 */
import { factorStep } from '../../credit/factor-model';
import { type FactorState, factorStates } from '../../credit/factor-states';
import type { EqualLoans } from '../../credit/pool';
import { groupBy } from '../../maths/arrays';
import { Counts } from '../../maths/counts';
import type { IndependentSums } from '../../maths/independent-sums';
import { solveIncreasing } from '../../maths/roots';
import type { Detail } from '../pool-model';
import { type Dependence, firstThreshold } from '../thresholds';

/** The scenarios that share a factor and a default count, and so share their survivors' future. */
export interface State {
  readonly node: FactorState;
  readonly defaults: number;
  readonly weight: number;
  /** Its scenarios are start ≤ j < end, by rising loss. */
  readonly start: number;
  readonly end: number;
}

export interface EqualLoanScenarios {
  readonly loans: EqualLoans;
  readonly dependence: Dependence;
  readonly horizon: number;
  readonly losses: IndependentSums;
  /** By rising factor, then rising default count. */
  readonly states: readonly State[];
  readonly weights: Float64Array;
  readonly poolLoss: Float64Array;
}

interface Resolution extends Detail {
  /** One less the confidence. */
  readonly tailProbability: number;
}

type Outcome = Pick<State, 'node' | 'defaults' | 'weight'>;

const ANY_FACTOR: FactorState = { regime: 1, score: 0, factor: 0, weight: 1 };
const NEGLIGIBLE_OUTCOME = 1e-10;
/** For a state as likely as the whole tail. The count goes with the cube root of the weight. */
const STRATA = 48;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

export function equalLoanScenarios(
  loans: EqualLoans,
  dependence: Dependence,
  losses: IndependentSums,
  horizon: number,
  { tailProbability, refinement, keepFactor }: Resolution,
): EqualLoanScenarios {
  const outcomes = defaultOutcomes(loans, dependence, horizon);
  const weights: number[] = [];
  const poolLoss: number[] = [];
  const states = (keepFactor ? outcomes : withoutFactor(outcomes)).map((outcome) => {
    const { node, defaults, weight } = outcome;
    const start = weights.length;
    const strata = refinement * STRATA * Math.cbrt(weight / tailProbability);
    if (strata <= 1 || losses.lowest(defaults) === losses.highest(defaults)) {
      weights.push(weight);
      poolLoss.push((defaults * losses.mean) / loans.count);
    } else {
      // Each state's edges are shifted differently. Their strata then interleave, and a thin
      // tranche sees finer steps than any one state has.
      const shift = 0.1 + 0.9 * ((start * GOLDEN_RATIO) % 1);
      const sum = losses.of(defaults);
      for (let edge = 0, from = 0, meanSoFar = 0; from < 1; edge++) {
        const to = edge + shift < strata - 0.05 ? (edge + shift) / strata : 1;
        const partialMean = sum.partialMean(to);
        weights.push(weight * (to - from));
        poolLoss.push(Math.max(0, partialMean - meanSoFar) / (to - from) / loans.count);
        from = to;
        meanSoFar = partialMean;
      }
    }
    return { node, defaults, weight, start, end: weights.length };
  });
  return {
    loans,
    dependence,
    horizon,
    losses,
    states,
    weights: new Float64Array(weights),
    poolLoss: new Float64Array(poolLoss),
  };
}

function defaultOutcomes(loans: EqualLoans, dependence: Dependence, horizon: number): Outcome[] {
  const { copula, regimes } = dependence;
  const { correlation, count } = loans;
  const threshold = firstThreshold(dependence, loans, horizon);
  const counts = new Counts(count);
  const outcomes: Outcome[] = [];
  for (const node of factorStates(
    copula,
    regimes,
    factorStep(copula.steepness(correlation), count),
  )) {
    counts.setBinomial(
      count,
      copula.conditionalPd(node.regime * threshold, correlation, node.factor),
    );
    for (let defaults = counts.first; defaults <= counts.last; defaults++) {
      const weight = node.weight * counts.mass[defaults];
      if (weight >= NEGLIGIBLE_OUTCOME) outcomes.push({ node, defaults, weight });
    }
  }
  const total = totalWeight(outcomes);
  return outcomes.map(({ node, defaults, weight }) => ({ node, defaults, weight: weight / total }));
}

function withoutFactor(outcomes: readonly Outcome[]): Outcome[] {
  return [...groupBy(outcomes, (outcome) => outcome.defaults)]
    .map(([defaults, group]) => ({ node: ANY_FACTOR, defaults, weight: totalWeight(group) }))
    .sort((a, b) => a.defaults - b.defaults);
}

function totalWeight(outcomes: readonly Outcome[]): number {
  return outcomes.reduce((sum, outcome) => sum + outcome.weight, 0);
}

/** Solved on the continuous mixture over default counts, not on the strata. */
export function poolLossQuantile(
  { loans, losses, states }: EqualLoanScenarios,
  probability: number,
): number {
  const mixture = withoutFactor(states);
  const excess = (sum: number): number =>
    mixture.reduce((total, { defaults, weight }) => {
      if (sum >= losses.highest(defaults)) return total + weight;
      return sum <= losses.lowest(defaults) ? total : total + weight * losses.of(defaults).cdf(sum);
    }, -probability);
  return solveIncreasing(excess, 0, loans.count, 1e-11) / loans.count;
}
