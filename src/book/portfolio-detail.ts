/** What else a portfolio's scenarios show: the spread of its return, and its VaR without each position. */
import { clamp, sum } from '../maths/arrays';
import { histogramOf, type ReturnDistribution } from '../risk/return-distribution';
import { scenarioTail } from '../risk/scenario-tail';
import type { JointScenarios } from './joint-scenarios';

/** In money. The lists follow the positions. */
export interface ValuedScenarios {
  readonly joint: JointScenarios;
  /** The portfolio's return in each joint scenario, before a normal term of deviation `shock`. */
  readonly total: Float64Array;
  readonly shock: number;
  /** One less the confidence level, and the return that has this probability below it. */
  readonly probability: number;
  readonly quantile: number;
  /** No position's return varies by more than this over the scenarios. */
  readonly widestRange: number;
  readonly values: readonly number[];
  /** Each position's mean loss at the quantile, and the same once capped at its value. */
  readonly losses: readonly number[];
  readonly contributions: readonly number[];
}

export interface BookDistribution extends ReturnDistribution {
  /** The probabilities beyond the first bin and the last. With the bins' own, they sum to 1. */
  readonly below: number;
  readonly above: number;
}

export interface PortfolioDetail {
  readonly distribution: BookDistribution;
  /** The fall in the VaR if each position alone were sold whole. */
  readonly marginalVars: readonly number[];
}

export function portfolioDetail(scenarios: ValuedScenarios): PortfolioDetail {
  return { distribution: distributionOf(scenarios), marginalVars: marginalVarsOf(scenarios) };
}

/** Where capping positions at their values lowers the VaR, all losses shrink in that proportion. */
function distributionOf(scenarios: ValuedScenarios): BookDistribution {
  const { joint, total, shock, quantile, values, contributions } = scenarios;
  const tail = scenarioTail(joint, total, shock);
  const shrinkage = (quantile < 0 && Math.min(1, sum(contributions) / -quantile)) || 1;
  const shrunk = (amount: number): number => (amount < 0 ? amount * shrinkage : amount);
  const probabilityBelow = (amount: number): number =>
    tail.probabilityBelow(amount < 0 ? amount / shrinkage : amount);
  const histogram = histogramOf(
    { quantileAt: (level) => shrunk(tail.lowerTail(level).quantile), probabilityBelow },
    shrunk(quantile),
    sum(values),
  );
  const below = probabilityBelow(histogram.bins[0].from);
  const within = sum(histogram.bins.map(({ probability }) => probability));
  return { ...histogram, below, above: Math.max(0, 1 - below - within) };
}

function marginalVarsOf(scenarios: ValuedScenarios): number[] {
  const { joint, total, shock, probability, values, losses, contributions } = scenarios;
  const [whole, worth] = [sum(contributions), sum(values)];
  if (values.length === 1) return [whole];
  // What the caps take off the other positions' losses is taken to stay as it is.
  const cuts = losses.map((loss, position) => Math.max(0, loss - values[position]));
  const allCuts = sum(cuts);

  const { near, wanted, weightBelow } = contenders(scenarios);
  const weights = Float64Array.from(near, (j) => joint.weights[j]);
  const rest = new Float64Array(near.length);
  const marginals: number[] = [];
  joint.forEach(({ position, shock: own }, returns) => {
    for (let k = 0; k < near.length; k++) rest[k] = total[near[k]] - returns[near[k]];
    const tail = scenarioTail({ ...joint, weights }, rest, Math.max(0, shock - own));
    const loss = -tail.lowerTail(probability - weightBelow).quantile - (allCuts - cuts[position]);
    marginals[position] = whole - clamp(loss, 0, worth - values[position]);
  }, wanted);
  return marginals;
}

/**
 * The scenarios that could cross the quantile when one position goes: in a large portfolio, few.
 * With a normal term or strands, every scenario has a say.
 */
function contenders({ joint, total, shock, quantile, widestRange }: ValuedScenarios): {
  near: Int32Array;
  /** 1 for those that are near, and 0 for the others. */
  wanted: Float64Array;
  /** Of the scenarios that stay below the quantile, whichever position goes. */
  weightBelow: number;
} {
  const isPlain = shock === 0 && joint.strands === null && widestRange > 0;
  const reach = isPlain ? 1.01 * widestRange + 1e-6 * (1 + Math.abs(quantile)) : Infinity;
  const wanted = total.map((each) => Number(Math.abs(each - quantile) <= reach));
  return {
    near: Int32Array.from(total.keys()).filter((j) => wanted[j] === 1),
    wanted,
    weightBelow: total.reduce(
      (all, each, j) => (wanted[j] === 0 && each < quantile ? all + joint.weights[j] : all),
      0,
    ),
  };
}
