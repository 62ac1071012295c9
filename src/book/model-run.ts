/** A book under one model. Plain data goes in and comes out, so a thread can run it. */
import { type StressReturn, stressReturns } from '../risk/models/market/stress-returns';
import type { Stress } from '../risk/models/market/stresses';
import { type PortfolioRisk, portfolioVar, type Position } from './portfolio-var';

export interface ModelTask {
  readonly positions: readonly Position[];
  /** None, unless the positions are in the model that has stresses. */
  readonly stresses: readonly Stress[];
  /** See `tabulatedOutlook`. */
  readonly tolerance: number;
  /** With the distribution of the return, and the marginal VaRs. */
  readonly detailed?: boolean;
}

export interface ModelRun {
  readonly risk: PortfolioRisk;
  /** By position, then by stress. */
  readonly stressed: (StressReturn | null)[][];
}

export function runModel({ positions, stresses, tolerance, detailed }: ModelTask): ModelRun {
  const risk = portfolioVar(positions, { tolerance, detailed });
  const requests = positions.map(({ request }) => request);
  return {
    risk,
    stressed: stressReturns(requests, stresses, { today: risk.standalone, tolerance }),
  };
}
