/** A book under one model. Plain data goes in and comes out, so a thread can run it. */
import { type StressReturn, stressReturns } from '../risk/models/market/stress-returns';
import type { Stress } from '../risk/models/market/stresses';
import { type PortfolioRisk, portfolioVar, type Position } from './portfolio-var';
import { type StressSurvey, surveyStresses } from './stresses/survey';

export interface ModelTask {
  readonly positions: readonly Position[];
  /** None, unless the positions are in the model that has stresses. */
  readonly stresses: readonly Stress[];
  /** Asks for the stress map, and the reverse stress of this loss or else of the run's VaR. */
  readonly survey?: { readonly loss?: number };
  /** See `tabulatedOutlook`. */
  readonly tolerance: number;
  /** With the distribution of the return, and the marginal VaRs. */
  readonly detailed?: boolean;
}

export interface ModelRun {
  readonly risk: PortfolioRisk;
  /** By position, then by stress. */
  readonly stressed: (StressReturn | null)[][];
  readonly survey?: StressSurvey;
}

export function runModel({
  positions,
  stresses,
  survey,
  tolerance,
  detailed,
}: ModelTask): ModelRun {
  const risk = portfolioVar(positions, { tolerance, detailed });
  const requests = positions.map(({ request }) => request);
  return {
    risk,
    stressed: stressReturns(requests, stresses, { today: risk.standalone, tolerance }),
    survey:
      survey &&
      surveyStresses(positions, risk.standalone, { ...survey, portfolioVar: risk.portfolio_var }),
  };
}
