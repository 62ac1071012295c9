/** The part of a pool's model that comes before any repricing, where recoveries ignore the year. */
import type { Assumptions } from '../../credit/assumptions';
import { copulaOf } from '../../credit/copulas';
import { regimeNodes } from '../../credit/factor-states';
import type { EqualLoans } from '../../credit/pool';
import { cumulativePd } from '../../credit/ratings';
import { summedLosses } from '../../credit/recovery';
import { clamp, groupBy } from '../../maths/arrays';
import type { TrancheScale } from '../models/model';
import type { Detail, PoolModel } from '../pool-model';
import { type EqualLoanScenarios, equalLoanScenarios, poolLossQuantile } from './scenarios';

/**
 * A stratum of pool loss is a larger step in a thinner tranche's return, so it gets more of them.
 * Years of later losses smooth the steps, and so does the spread shock.
 * Refinement goes in powers of four, so that few sets of scenarios serve a whole grid.
 */
export function detailFor({ thickness, yearsLeft }: TrancheScale, spreadShock: number): Detail {
  const keepFactor = yearsLeft > 0;
  const smoothings = [yearsLeft >= 1, spreadShock >= 0.005, yearsLeft >= 2 && spreadShock >= 0.02];
  const resolvedThickness = 0.16 / 4 ** (keepFactor ? smoothings.filter(Boolean).length : 0);
  const level = Math.ceil(Math.log2(resolvedThickness / thickness) / 2 - 1e-9);
  return { keepFactor, refinement: 4 ** clamp(level, 0, keepFactor ? 3 : 5) };
}

export function equalLoanFirstPeriod(
  loans: EqualLoans,
  assumptions: Assumptions,
  horizon: number,
  detail: Detail,
): { scenarios: EqualLoanScenarios; firstPeriod: Omit<PoolModel, 'today' | 'atHorizon'> } {
  const { confidence, recovery: mean, recovery_concentration: concentration } = assumptions;
  const losses = summedLosses({ mean, concentration });
  const copula = copulaOf(assumptions.copula);
  const dependence = { copula, regimes: regimeNodes(copula, loans.correlation, loans.count) };
  const scenarios = equalLoanScenarios(loans, dependence, losses, horizon, {
    ...detail,
    tailProbability: 1 - confidence,
  });
  const { weights, states } = scenarios;
  const byFactor = [...groupBy(states, (state) => state.node).values()].map((group) => ({
    first: group[0].start,
    weights: weights.subarray(group[0].start, group[group.length - 1].end),
  }));
  return {
    scenarios,
    firstPeriod: {
      weights,
      byFactor,
      expectedPoolLoss: cumulativePd(loans.pd, horizon) * losses.mean,
      poolLossVar: poolLossQuantile(scenarios, confidence),
      spreadVolatility: loans.spreadVolatility,
      strands: null,
      premium: null,
      sampling: null,
    },
  };
}
