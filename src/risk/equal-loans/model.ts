import type { Assumptions } from '../../credit/assumptions';
import { regimeNodes } from '../../credit/factor-states';
import type { EqualLoans } from '../../credit/pool';
import { cumulativePd } from '../../credit/ratings';
import { lossStates, summedLosses } from '../../credit/recovery';
import { clamp, groupBy } from '../../maths/arrays';
import { riskCopula } from '../thresholds';
import type { PoolModel } from '../pool-model';
import { correlatedAtHorizon } from '../models/correlated/equal-loans';
import { publishedAtHorizon, publishedToday } from '../models/published/equal-loans';
import { equalLoanScenarios, poolLossQuantile, type Resolution } from './scenarios';

/** What a tranche asks of the scenarios. Tranches that ask the same can share them. */
export type Detail = Omit<Resolution, 'tailProbability'>;

/**
 * A stratum of pool loss is a larger step in a thinner tranche's return, so it gets more of them.
 * Years of later losses smooth the steps, and so does the spread shock.
 * Refinement goes in powers of four, so that few sets of scenarios serve a whole grid.
 */
export function detailFor(thickness: number, yearsLeft: number, spreadShock: number): Detail {
  const keepFactor = yearsLeft > 0;
  const smoothings = [yearsLeft >= 1, spreadShock >= 0.005, yearsLeft >= 2 && spreadShock >= 0.02];
  const resolvedThickness = 0.16 / 4 ** (keepFactor ? smoothings.filter(Boolean).length : 0);
  const level = Math.ceil(Math.log2(resolvedThickness / thickness) / 2 - 1e-9);
  return { keepFactor, refinement: 4 ** clamp(level, 0, keepFactor ? 3 : 5) };
}

export function equalLoanModel(
  loans: EqualLoans,
  assumptions: Assumptions,
  horizon: number,
  detail: Detail,
): PoolModel {
  const { confidence, persistence } = assumptions;
  const recovery = {
    mean: assumptions.recovery,
    concentration: assumptions.recovery_concentration,
  };
  const losses = summedLosses(recovery);
  const copula = riskCopula(assumptions);
  const dependence = { copula, regimes: regimeNodes(copula, loans.correlation, loans.count) };
  const scenarios = equalLoanScenarios(loans, dependence, losses, horizon, {
    ...detail,
    tailProbability: 1 - confidence,
  });
  const firstPeriod = {
    weights: scenarios.weights,
    factorNodes: [
      0,
      ...[...groupBy(scenarios.states, (state) => state.node).values()].map(
        (states) => states[states.length - 1].end,
      ),
    ],
    expectedPoolLoss: cumulativePd(loans.pd, horizon) * losses.mean,
    poolLossVar: poolLossQuantile(scenarios, confidence),
    spreadVolatility: loans.spreadVolatility,
    sampling: null,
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
