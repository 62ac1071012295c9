import type { Assumptions } from '../../credit/assumptions';
import type { EqualLoans } from '../../credit/pool';
import { cumulativePd } from '../../credit/ratings';
import { lossStates, summedLosses } from '../../credit/recovery';
import type { PoolModel } from '../pool-model';
import { correlatedAtHorizon } from './correlated';
import { publishedAtHorizon, publishedToday } from './published';
import { equalLoanScenarios, poolLossQuantile, type Resolution } from './scenarios';

export type Refinement = Pick<Resolution, 'nodes' | 'strata'>;

export function equalLoanModel(
  loans: EqualLoans,
  assumptions: Assumptions,
  horizon: number,
  refinement: Refinement,
): PoolModel {
  const { confidence, persistence } = assumptions;
  const recovery = { mean: assumptions.recovery, concentration: assumptions.recovery_concentration };
  const losses = summedLosses(recovery);
  const scenarios = equalLoanScenarios(loans, losses, horizon, {
    ...refinement,
    tailProbability: 1 - confidence,
  });
  const firstPeriod = {
    weights: scenarios.weights,
    expectedPoolLoss: cumulativePd(loans.pd, horizon) * losses.mean,
    poolLossVar: poolLossQuantile(scenarios, confidence),
    spreadVolatility: loans.spreadVolatility,
  };
  if (assumptions.model === 'correlated') {
    return { ...firstPeriod, today: null, atHorizon: correlatedAtHorizon(scenarios, persistence) };
  }
  const states = lossStates(recovery, assumptions.recovery_states);
  return {
    ...firstPeriod,
    today: publishedToday(loans, states, assumptions),
    atHorizon: publishedAtHorizon(scenarios, states, assumptions),
  };
}
