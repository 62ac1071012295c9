/** Every call that a book makes on the engine. The runs are independent, so threads can share them. */
import { MODELS, type Model } from '../credit/models';
import { NAMED_STRESSES, type Stress } from '../risk/models/market/stresses';
import type { StressReturn } from '../risk/models/market/stress-returns';
import type { RiskRequest } from '../risk/request';
import type { PortfolioRisk, Position } from './portfolio-var';

export type Stresses = Readonly<Record<string, Stress>>;

/** The engine's functions, wherever they run. */
export interface BookEngine {
  readonly portfolioVar: (positions: readonly Position[]) => Promise<PortfolioRisk>;
  readonly stressReturns: (
    requests: readonly RiskRequest[],
    stresses: readonly Stress[],
  ) => Promise<(StressReturn | null)[][]>;
}

export interface EngineRuns {
  readonly risk: PortfolioRisk;
  readonly otherModels: Partial<Record<Model, number>>;
  readonly stresses: Stresses;
  /** By position, then by stress. */
  readonly stressed: readonly (readonly (StressReturn | null)[])[];
}

export async function runEngine(
  positions: readonly Position[],
  engine: BookEngine,
  stresses: Stresses = NAMED_STRESSES,
): Promise<EngineRuns> {
  const requests = positions.map(({ request }) => request);
  const varUnder = async (model: Model): Promise<[Model, number]> => {
    const recast = positions.map(({ request, ...position }) => ({
      ...position,
      request: { ...request, assumptions: { ...request.assumptions, model } },
    }));
    return [model, (await engine.portfolioVar(recast)).portfolio_var];
  };
  const [risk, stressed, others] = await Promise.all([
    engine.portfolioVar(positions),
    engine.stressReturns(requests, Object.values(stresses)),
    Promise.all(MODELS.filter((model) => model !== requests[0].assumptions.model).map(varUnder)),
  ]);
  return { risk, otherModels: Object.fromEntries(others), stresses, stressed };
}
