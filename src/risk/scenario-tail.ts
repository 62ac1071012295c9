/** The distribution of a return over a pool's scenarios, however those are arranged. */
import { blurredLowerTail, type LowerTail, weightsAtQuantile } from '../maths/blurred-tail';
import { normalCdf } from '../maths/normal';
import { StrandDistribution } from '../maths/strand-distribution';
import type { PoolModel } from './pool-model';

export interface ScenarioTail {
  lowerTail(probability: number): LowerTail;
  probabilityBelow(value: number): number;
  /** Each scenario's weight in a mean, given that the return came to exactly `value`. */
  weightsAt(value: number): Float64Array;
}

/**
 * `shock` is the standard deviation of a normal term on top of `returns`; a model with strands has
 * none. The result reads `returns` when asked, and keeps no copy.
 */
export function scenarioTail(
  { weights, strands }: Pick<PoolModel, 'weights' | 'strands'>,
  returns: Float64Array,
  shock: number,
): ScenarioTail {
  if (strands) return new StrandDistribution(returns, weights, strands.nodes);
  const blur = Math.max(shock, 1e-12);
  return {
    lowerTail: (probability) => blurredLowerTail(returns, weights, shock, probability),
    probabilityBelow: (value) =>
      returns.reduce((sum, each, j) => sum + weights[j] * normalCdf((value - each) / blur), 0),
    weightsAt: (value) => weightsAtQuantile(returns, weights, shock, value),
  };
}
